using OrderFilters.Commands.Reporting;
using OrderFilters.Formats;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Disk;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Commands.Files;

/// <summary>The only code that names types of the formats assembly, so that nothing else needs it loaded.</summary>
internal static class Codecs
{
    public const long DefaultMaximumPixels = ReadOptions.DefaultMaximumPixels;

    public static bool CanWrite(string path) => ImageFile.CanWrite(Path.GetExtension(path));

    /// <summary>Tells whether a path has the name that a file bears until it is whole.</summary>
    public static bool IsBeingWritten(string path) => PendingFile.HasTemporaryName(path);

    public static bool IsForeignImage(object value) => ForeignImage.IsImage(value);

    public static FilterImage Read(string path, long maximumPixels, Action<string> warn, CancellationToken cancellation)
    {
        try
        {
            return ImageFile.Read(path, new ReadOptions { MaximumPixels = maximumPixels, Warn = message => warn($"{path}: {message}"), Cancellation = cancellation });
        }
        catch (Exception exception) when (Explain(exception, path, writing: false) is { } refusal)
        {
            throw refusal;
        }
    }

    public static FilterImage Convert(object foreignImage, long maximumPixels, Action<string> warn, CancellationToken cancellation)
    {
        try
        {
            return ForeignImage.Convert(foreignImage, new ReadOptions { MaximumPixels = maximumPixels, Warn = warn, Cancellation = cancellation });
        }
        catch (ImageFileException exception)
        {
            throw Refusal(exception, null);
        }
    }

    /// <summary>Writes a file whole or not at all, making its folder if need be.</summary>
    public static void Write(FilterImage image, string path, int? quality, bool overwrite, Action<string> warn, CancellationToken cancellation)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
            ImageFile.Write(image, path, new WriteOptions { Quality = quality, Overwrite = overwrite, Warn = message => warn($"{path}: {message}"), Cancellation = cancellation });
        }
        catch (Exception exception) when (Explain(exception, path, writing: true) is { } refusal)
        {
            throw refusal;
        }
    }

    private static CommandException? Explain(Exception exception, string path, bool writing) =>
        exception is ImageFileException refusal ? Refusal(refusal, path) : Errors.OfFileSystem(exception, path, writing);

    private static CommandException Refusal(ImageFileException exception, string? path) =>
        new(Enum.Parse<ErrorId>(exception.Error.ToString()), exception.Message, path, exception.InnerException);
}
