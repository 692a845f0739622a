using System.IO.Enumeration;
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
    private readonly Action<string>? warn;
    private readonly CancellationToken cancellation;
    private FileStream? stream;

    public PendingFile(string fullPath, bool overwrite, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        this.overwrite = overwrite;
        this.warn = warn;
        this.cancellation = cancellation;
        FileInfo file = Links.Follow(fullPath);
        target = file.FullName;
        if (Directory.Exists(target) || (!OperatingSystem.IsWindows() && UnixCalls.StatusOf(target) is { IsRegularFile: false }))
        {
            throw new IOException("A folder or a device has that name.");
        }

        RefuseToReplace();
        temporary = TemporaryPath(file.DirectoryName, Path.GetRandomFileName());
    }

    public static bool HasTemporaryName(string path) => FileSystemName.MatchesSimpleExpression(NamePattern, Path.GetFileName(path));

    public static string TemporaryPath(string? folder, string unique) => Path.Join(folder, NamePattern.Replace("*", unique, StringComparison.Ordinal));

    /// <summary>Makes the file. If it is to replace one, it gets that one's owner, permissions and attributes before any content.</summary>
    public Stream Open()
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.None, BufferSize = 1 << 16 };
        if (!File.Exists(target))
        {
            return stream = new FileStream(temporary, options);
        }

        List<string> lost;
        if (OperatingSystem.IsWindows())
        {
            WindowsReplacement.Prepare(target, options);
            stream = new FileStream(temporary, options);
            lost = WindowsReplacement.Inherit(target, stream);
        }
        else
        {
            UnixReplacement.Prepare(options);
            stream = new FileStream(temporary, options);
            lost = UnixReplacement.Inherit(target, stream);
        }

        if (lost.Count > 0)
        {
            warn?.Invoke($"The system does not let this user give the new file what the old one had: its {string.Join(", ", lost)}.");
        }

        return stream;
    }

    public void Commit()
    {
        // The new bytes must be on the disk before the old ones go, or a power cut could lose both.
        stream!.Flush(flushToDisk: File.Exists(target));
        stream.Dispose();
        BusyFiles.WaitFor(target, TakeName, cancellation);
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

        BusyFiles.WaitFor(temporary, () => File.Delete(temporary), CancellationToken.None);
    }

    // How the runtime reports EFBIG.
    private static bool IsOverSizeLimit(Exception failure) =>
        failure is ArgumentOutOfRangeException && failure.TargetSite?.DeclaringType == typeof(RandomAccess);

    private void TakeName()
    {
        lock (MoveGate)
        {
            RefuseToReplace();
            if (OperatingSystem.IsWindows() && overwrite && File.Exists(target))
            {
                WindowsReplacement.MoveOver(temporary, target);
            }
            else
            {
                File.Move(temporary, target, overwrite);
            }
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
