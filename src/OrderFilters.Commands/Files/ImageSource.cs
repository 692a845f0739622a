using System.Text.RegularExpressions;
using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>Sorts what comes down a pipeline into images, files and paths.</summary>
internal static partial class ImageSource
{
    // What Get-Item, Resolve-Path, a remote listing or a CSV column calls a file's path.
    private static readonly string[] PathProperties = ["FullName", "LiteralPath", "PSPath", "Path"];

    // A copy of an image has all of these, once it has lost its type's name on the way through a file. A user's own list may have some.
    private static readonly string[] ImageProperties = [nameof(FilterImage.SampleType), nameof(FilterImage.FrameCount), nameof(FilterImage.DpiX)];

    /// <summary>Gets the images, contents, folders and full file paths that an input stands for. A string is a pattern only if no file has that name.</summary>
    public static object[] Resolve(SessionState session, object? input) => Identify(input) switch
    {
        FileInfo file => [file.FullName],
        string path => Paths.Literal(session, path) is var literal && File.Exists(literal) ? [literal] : Paths.Matching(session, path),
        object other => [other],
    };

    /// <summary>Gets the same for the text of -Path or -LiteralPath.</summary>
    public static object[] ResolvePath(SessionState session, string text, bool wildcards) => IdentifyText(text) switch
    {
        string path => wildcards ? Paths.Matching(session, path) : [Paths.Literal(session, path)],
        object content => [content],
    };

    /// <summary>Gets a <see cref="FilterImage"/>, a <see cref="FileSystemInfo"/>, a path string, an <see cref="ImageContent"/> or an ImageSharp image.</summary>
    public static object Identify(object? input) => (input is PSObject wrapper ? wrapper.BaseObject : input) switch
    {
        null or "" => throw new CommandException(ErrorId.UnsupportedInput, "The input is empty, but must be an image, a file or a path."),
        (FilterImage or FileSystemInfo or ImageContent) and var known => known,
        string text => IdentifyText(text),
        byte[] bytes => ImageContent.Of(bytes),
        object[] items when AreBytes(items) => ImageContent.Of(Array.ConvertAll(items, item => (byte)Numbers.Unwrap(item)!)),
        Stream stream => ImageContent.Of(stream),
        _ => IdentifyObject(PSObject.AsPSObject(input)),
    };

    /// <summary>Gets what an error may show of an input: itself, unless it is a file's content.</summary>
    public static object? AsTarget(object? input) =>
        Numbers.Unwrap(input) is string text && (ImageContent.IsDataUri(text) || ImageContent.LooksLikeBase64(text)) ? null : input;

    /// <summary>Gets the same for a parameter that names one image, with a file as its full path.</summary>
    public static object OfParameter(SessionState session, object value, string parameter)
    {
        try
        {
            return Identify(value) switch
            {
                FileSystemInfo file => file.FullName,
                string path => Paths.OfParameter(session, path, parameter),
                object other => other,
            };
        }
        catch (CommandException exception) when (exception.Id == ErrorId.UnsupportedInput)
        {
            throw new ArgumentException($"{parameter} must be one image, file or path. {exception.Message}");
        }
    }

    private static bool AreBytes(object[] items) => items.Length > 0 && Array.TrueForAll(items, item => Numbers.Unwrap(item) is byte);

    private static object IdentifyText(string text)
    {
        if (ImageContent.IsDataUri(text))
        {
            return ImageContent.OfText(text);
        }

        if (ImageContent.LooksLikeBase64(text) && !Path.Exists(text))
        {
            throw new CommandException(ErrorId.UnsupportedInput, "The input is base64 text, not a path. Read it with Import-FilterImage -Base64.");
        }

        return text.EndsWith(')') && ImageAsText().IsMatch(text)
            ? throw new CommandException(ErrorId.UnsupportedInput, "This is an image, but it was given as a path. Pipe it in, or give it as -InputObject.")
            : text;
    }

    // An image's Path names its unfiltered source, so that must never stand for the image or for a copy of its properties.
    private static object IdentifyObject(PSObject item)
    {
        if (StoredFormConverter.Holds(item, typeof(FilterImage)))
        {
            return StoredFormConverter.Restore(item, typeof(FilterImage));
        }

        if (IsCopyOfImage(item))
        {
            throw new CommandException(
                ErrorId.UnsupportedInput,
                "The input is a copy of an image's properties, as Select-Object or a CSV or JSON file gives, and has no pixels. Pass the image itself. "
                + "To read its unfiltered source file again, pass its Path as a string.");
        }

        return Codecs.IsForeignImage(item.BaseObject) ? item.BaseObject : PathOf(item) ?? throw new CommandException(
            ErrorId.UnsupportedInput, $"The input is a {item.TypeNames[0]}, but must be a FilterImage, a file, a path, a file's content or an ImageSharp image.");
    }

    private static bool IsCopyOfImage(PSObject item) =>
        item.TypeNames.Any(name => name.EndsWith(typeof(FilterImage).FullName!, StringComparison.Ordinal))
        || Array.TrueForAll(ImageProperties, name => item.Properties[name] is not null);

    // How FilterImage.ToString ends.
    [GeneratedRegex(@" \(\d+ x \d+, \d x (Byte|UInt16|Single)(, \d+ frames)?\)$")]
    private static partial Regex ImageAsText();

    private static string? PathOf(PSObject item) => PathProperties
        .Select(name => item.Properties[name]?.Value is { } value ? PSObject.AsPSObject(value).BaseObject as string : null)
        .FirstOrDefault(path => !string.IsNullOrEmpty(path));
}
