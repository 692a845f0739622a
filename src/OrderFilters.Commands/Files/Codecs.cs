using OrderFilters.Commands.Reporting;
using OrderFilters.Formats;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Disk;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Commands.Files;

/// <summary>The way to the formats assembly, which is loaded only once a command comes here.</summary>
internal static class Codecs
{
    public const long DefaultFramePixels = ReadOptions.DefaultFramePixels;

    /// <summary>Tells whether a path's extension is an image's.</summary>
    public static bool CanWrite(string path) => ImageFile.CanWrite(Path.GetExtension(path));

    /// <summary>Tells whether a file starts as an image does.</summary>
    public static bool HasImageContent(string path) => Explained(path, writing: false, () => ImageFile.HasImageContent(path));

    /// <summary>Tells whether a path has the name that a file bears until it is whole.</summary>
    public static bool IsBeingWritten(string path) => PendingFile.HasTemporaryName(path);

    public static bool IsForeignImage(object value) => ForeignImage.IsImage(value);

    public static FilterImage Read(string path, ReadSettings settings, Action<string> warn, CancellationToken cancellation) =>
        Explained(path, writing: false, () => ImageFile.Read(path, Options(settings, About(path, warn), cancellation)));

    public static FilterImage Read(byte[] content, ReadSettings settings, Action<string> warn, CancellationToken cancellation) =>
        Explained(null, writing: false, () => ImageFile.Read(content, Options(settings, warn, cancellation)));

    /// <summary>Reads from a stream's position to its end, and leaves it open.</summary>
    public static FilterImage Read(Stream content, ReadSettings settings, Action<string> warn, CancellationToken cancellation) =>
        Explained(null, writing: false, () => ImageFile.Read(content, Options(settings, warn, cancellation)));

    public static FilterImage Convert(object foreignImage, ReadSettings settings, Action<string> warn, CancellationToken cancellation) =>
        Explained(null, writing: false, () => ForeignImage.Convert(foreignImage, Options(settings, warn, cancellation)));

    /// <summary>Writes a file whole or not at all, making its folder if need be. If a warning throws, nothing is written.</summary>
    public static void Write(FilterImage image, string path, WriteSettings settings, Action<string> warn, CancellationToken cancellation)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
            ImageFile.Write(image, path, Options(settings, About(path, warn), cancellation));
        }
        catch (Exception exception) when (Explain(exception, path, writing: true) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Gives the content of a file in the format that an extension, with its dot, names.</summary>
    public static byte[] Encode(FilterImage image, string extension, WriteSettings settings, Action<string> warn, CancellationToken cancellation) =>
        Explained(null, writing: true, () =>
        {
            var content = new MemoryStream();
            ImageFile.Write(image, content, extension, Options(settings, warn, cancellation));
            return content.ToArray();
        });

    /// <summary>Words a codec's refusal that came after reading, from a page that was made on demand; null for any other failure.</summary>
    public static CommandException? ExplainLate(Exception exception, string? path) => exception is ImageFileException refusal ? Refusal(refusal, path) : null;

    private static Action<string> About(string path, Action<string> warn) => message => warn($"{path}: {message}");

    private static ReadOptions Options(ReadSettings settings, Action<string> warn, CancellationToken cancellation) => new()
    {
        MaximumPixels = settings.MaximumPixels,
        Raw = settings.Raw,
        NoData = settings.NoData,
        Threads = settings.Threads,
        Warn = warn,
        Cancellation = cancellation,
    };

    private static WriteOptions Options(WriteSettings settings, Action<string> warn, CancellationToken cancellation) => new()
    {
        Quality = settings.Quality,
        Compression = settings.Compression,
        Subsampling = settings.Subsampling switch
        {
            420 => (2, 2),
            422 => (2, 1),
            444 => (1, 1),
            _ => null,
        },
        NoMetadata = settings.NoMetadata,
        Overwrite = settings.Overwrite,
        Threads = settings.Threads,
        Warn = warn,
        Remark = settings.Remark,
        Cancellation = cancellation,
    };

    private static T Explained<T>(string? path, bool writing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (Explain(exception, path, writing) is { } refusal)
        {
            throw refusal;
        }
    }

    private static CommandException? Explain(Exception exception, string? path, bool writing) =>
        ExplainLate(exception, path) ?? (path is null ? null : Errors.OfFileSystem(exception, path, writing));

    private static CommandException Refusal(ImageFileException exception, string? path) =>
        new(Enum.Parse<ErrorId>(exception.Error.ToString()), exception.Message, exception.SourcePath ?? path, exception.InnerException);
}
