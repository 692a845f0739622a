using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Disk;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Formats;

/// <summary>Reads and writes image files. Safe to call from many threads.</summary>
internal static class ImageFile
{
    /// <summary>Reads a file of any supported format, whatever its extension.</summary>
    /// <exception cref="ImageFileException">The content is refused.</exception>
    public static FilterImage Read(string fullPath, ReadOptions options)
    {
        using FileStream stream = Open(fullPath) ?? throw new ImageFileException(ImageFileError.NotAnImage, "The file is empty.");
        return Read(stream, fullPath, options);
    }

    /// <summary>Reads a file's content. The image keeps no hold on the array.</summary>
    /// <exception cref="ImageFileException">The content is refused.</exception>
    public static FilterImage Read(byte[] content, ReadOptions options) => Read(new MemoryStream(content, writable: false), null, options);

    /// <summary>Reads a file's content from a stream's position to its end, and leaves the stream open.</summary>
    /// <exception cref="ImageFileException">The content is refused.</exception>
    public static FilterImage Read(Stream content, ReadOptions options)
    {
        if (content is { CanSeek: true, Position: 0 })
        {
            return Read(content, null, options);
        }

        var copy = new MemoryStream();
        content.CopyToAsync(copy, options.Cancellation).GetAwaiter().GetResult();
        return Read(copy, null, options);
    }

    /// <summary>Tells whether a file starts as an image does.</summary>
    public static bool HasImageContent(string fullPath)
    {
        using FileStream? stream = Open(fullPath);
        return stream is not null && FileFormats.ReaderFor(new ByteSource(stream)) is not null;
    }

    public static bool CanWrite(string extension) => FileFormats.WriterFor(extension) is not null;

    /// <summary>Writes a file, whole or not at all, in the format that its extension names.</summary>
    /// <exception cref="ImageFileException">The file exists, or the format is unknown or cannot hold the image.</exception>
    public static void Write(FilterImage image, string fullPath, WriteOptions options)
    {
        string extension = Path.GetExtension(fullPath);
        Action<WriteJob> write = WriterFor(extension);
        options.Cancellation.ThrowIfCancellationRequested();
        using var file = new PendingFile(fullPath, options.Overwrite, options.Warn, options.Cancellation);
        try
        {
            Write(image, file.Open(), write, extension, options);
            options.Cancellation.ThrowIfCancellationRequested();
            file.Commit();
        }
        catch (Exception exception) when (file.Reword(exception) is { } reworded)
        {
            throw reworded;
        }
    }

    /// <summary>Writes a file's content to an empty stream that can seek, in the format that an extension names.</summary>
    /// <exception cref="ImageFileException">The format is unknown or cannot hold the image.</exception>
    public static void Write(FilterImage image, Stream output, string extension, WriteOptions options) =>
        Write(image, output, WriterFor(extension), extension, options);

    // Null for an empty file. Pipes and devices have no length either, and opening one could wait for ever.
    private static FileStream? Open(string fullPath) => Links.Follow(fullPath) is { Exists: true, Length: 0 }
        ? null
        : new FileStream(fullPath, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);

    private static FilterImage Read(Stream stream, string? path, ReadOptions options)
    {
        using CodecThreads.Scope threads = CodecThreads.Limit(options.Threads);
        using var job = new ReadJob(options);
        try
        {
            FileFormats.Read(new ByteSource(stream), job);
            return job.Finish(path);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }
    }

    private static Action<WriteJob> WriterFor(string extension) => FileFormats.WriterFor(extension) ?? throw new ImageFileException(
        ImageFileError.UnknownExtension,
        $"The extension '{extension}' names no format that can be written. Use .png, .tif, .jpg, .bmp, .gif, .webp, .pnm or .pdf.");

    private static void Write(FilterImage image, Stream output, Action<WriteJob> write, string extension, WriteOptions options)
    {
        using CodecThreads.Scope threads = CodecThreads.Limit(options.Threads);
        using var job = new WriteJob(image, output, options);
        try
        {
            write(job);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }

        job.Report(FileFormats.NameOf(extension));
    }
}
