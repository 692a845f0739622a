using System.IO.Enumeration;
using System.Runtime.Versioning;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>A file that is written under a temporary name, and takes its real one only when it is whole.</summary>
internal sealed class PendingFile : IDisposable
{
    private const string NamePattern = ".orderfilters-*.tmp";

    // File.Move looks for the target and then renames, so two threads could both find it free.
    private static readonly Lock MoveGate = new();

    private readonly string target;
    private readonly string temporary;
    private readonly bool overwrite;
    private FileStream? stream;

    public PendingFile(string fullPath, bool overwrite)
    {
        this.overwrite = overwrite;
        FileInfo file = Links.Follow(fullPath);
        target = file.FullName;
        if (Directory.Exists(target) || (file.Exists && file.Length == 0 && file.DirectoryName == "/dev"))
        {
            throw new IOException("A folder or a device has that name.");
        }

        RefuseToReplace();
        temporary = Path.Join(file.DirectoryName, NamePattern.Replace("*", Path.GetRandomFileName(), StringComparison.Ordinal));
    }

    public static bool HasTemporaryName(string path) => FileSystemName.MatchesSimpleExpression(NamePattern, Path.GetFileName(path));

    public Stream Open()
    {
        stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            KeepPermissions(stream);
        }

        return stream;
    }

    public void Commit()
    {
        // The new bytes must be on the disk before the old ones go, or a power cut could lose both.
        stream!.Flush(flushToDisk: File.Exists(target));
        stream.Dispose();
        lock (MoveGate)
        {
            RefuseToReplace();
            File.Move(temporary, target, overwrite);
        }

        stream = null;
    }

    /// <summary>Rewords a failure that names the temporary file or hides its cause; null for any other.</summary>
    public Exception? Reword(Exception failure)
    {
        if (IsOverSizeLimit(failure))
        {
            return new IOException("The file is larger than the disk's format or a quota allows.", failure);
        }

        string message = failure.Message.Replace(temporary, target, StringComparison.Ordinal);
        return message == failure.Message ? null : failure switch
        {
            UnauthorizedAccessException => new UnauthorizedAccessException(message, failure),
            DirectoryNotFoundException => new DirectoryNotFoundException(message, failure),
            IOException => new IOException(message, failure.HResult),
            _ => null,
        };
    }

    public void Dispose()
    {
        if (stream is null)
        {
            return;
        }

        try
        {
            stream.Dispose();
        }
        catch (Exception exception) when (exception is IOException || IsOverSizeLimit(exception))
        {
            // Closing flushes, and fails again for the reason that is already on its way to the caller.
        }

        File.Delete(temporary);
    }

    // How the runtime reports EFBIG.
    private static bool IsOverSizeLimit(Exception failure) =>
        failure is ArgumentOutOfRangeException && failure.TargetSite?.DeclaringType == typeof(RandomAccess);

    [UnsupportedOSPlatform("windows")]
    private void KeepPermissions(FileStream file)
    {
        try
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Memory cards and some network shares have no permissions to set.
        }
    }

    private void RefuseToReplace()
    {
        if (!overwrite && File.Exists(target))
        {
            throw new ImageFileException(ImageFileError.FileExists, "The file already exists. Use -Force to replace it.");
        }
    }
}
