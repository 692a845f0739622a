using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>Sorts what comes down a pipeline into images, files and paths.</summary>
internal static class ImageSource
{
    // What Get-Item, Resolve-Path, a remote listing or a CSV column calls a file's path.
    private static readonly string[] PathProperties = ["FullName", "LiteralPath", "PSPath", "Path"];

    /// <summary>Gets the images, folders and full file paths that an input stands for. A string is a pattern only if no file has that name.</summary>
    public static object[] Resolve(SessionState session, object? input) => Identify(input) switch
    {
        FileInfo file => [file.FullName],
        string path => Paths.Literal(session, path) is var literal && File.Exists(literal) ? [literal] : Paths.Matching(session, path),
        object other => [other],
    };

    /// <summary>Gets a <see cref="FilterImage"/>, a <see cref="FileSystemInfo"/>, a path string or an ImageSharp image.</summary>
    public static object Identify(object? input)
    {
        object? value = input is PSObject wrapper ? wrapper.BaseObject : input;
        if (value is FilterImage or FileSystemInfo or string { Length: > 0 })
        {
            return value;
        }

        if (value is null or string)
        {
            throw new CommandException(ErrorId.UnsupportedInput, "The input is empty, but must be an image, a file or a path.");
        }

        PSObject item = PSObject.AsPSObject(input);

        // This comes first, because the Path of a stored image names its unfiltered source.
        if (StoredFormConverter.Holds(item, typeof(FilterImage)))
        {
            return StoredFormConverter.Restore(item, typeof(FilterImage));
        }

        return Codecs.IsForeignImage(value) ? value : PathOf(item) ?? throw new CommandException(
            ErrorId.UnsupportedInput, $"The input is a {item.TypeNames[0]}, but must be a FilterImage, a file, a path or an ImageSharp image.");
    }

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

    /// <summary>Tells an image, a file or a stream from any other object.</summary>
    public static bool IsImageOrFile(object value) =>
        value is FilterImage or FileSystemInfo or PathInfo or Stream || StoredFormConverter.Holds(value as PSObject, typeof(FilterImage)) || Codecs.IsForeignImage(value);

    private static string? PathOf(PSObject item) => PathProperties
        .Select(name => item.Properties[name]?.Value is { } value ? PSObject.AsPSObject(value).BaseObject as string : null)
        .FirstOrDefault(path => !string.IsNullOrEmpty(path));
}
