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
        using var job = new ReadJob(options);

        // Pipes and devices have no length either, and opening one could wait for ever.
        if (Links.Follow(fullPath) is { Exists: true, Length: 0 })
        {
            throw new ImageFileException(ImageFileError.NotAnImage, "The file is empty.");
        }

        using var stream = new FileStream(fullPath, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            FileFormats.Read(new ByteSource(stream), job);
            return job.Finish(fullPath);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }
    }

    public static bool CanWrite(string extension) => FileFormats.WriterFor(extension) is not null;

    /// <summary>Writes a file, whole or not at all, in the format that its extension names.</summary>
    /// <exception cref="ImageFileException">The file exists, or the format is unknown or cannot hold the image.</exception>
    public static void Write(FilterImage image, string fullPath, WriteOptions options)
    {
        string extension = Path.GetExtension(fullPath);
        Action<WriteJob> write = FileFormats.WriterFor(extension) ?? throw new ImageFileException(
            ImageFileError.UnknownExtension,
            $"The extension '{extension}' names no format that can be written. Use .png, .tif, .jpg, .bmp, .gif, .webp or .pnm.");
        options.Cancellation.ThrowIfCancellationRequested();
        using var file = new PendingFile(fullPath, options.Overwrite);
        try
        {
            using (var job = new WriteJob(image, file.Open(), options))
            {
                write(job);
            }

            options.Cancellation.ThrowIfCancellationRequested();
            file.Commit();
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }
        catch (Exception exception) when (file.Reword(exception) is { } reworded)
        {
            throw reworded;
        }
    }
}
