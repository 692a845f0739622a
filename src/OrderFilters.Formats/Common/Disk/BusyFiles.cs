using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>Windows renames and deletes no file that is open, and thumbnailers and virus scanners open every new image for a moment.</summary>
internal static class BusyFiles
{
    private const int SharingViolation = unchecked((int)0x8007_0020);
    private const int LockViolation = unchecked((int)0x8007_0021);

    // In milliseconds, two seconds in all.
    private static readonly int[] Pauses = [10, 20, 40, 80, 150, 200, 250, 250, 250, 250, 250, 250];

    /// <summary>Makes a change to a file, and tries it again for a while if another program is in the way.</summary>
    /// <exception cref="ImageFileException">The file is still in use.</exception>
    public static void WaitFor(string path, Action change, CancellationToken cancellation)
    {
        bool wasFree = false;
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                change();
                return;
            }
            catch (Exception exception) when (OperatingSystem.IsWindows() && (IsSharingFault(exception) || exception is UnauthorizedAccessException))
            {
                // A rename onto an open file is reported as denied. One that is free twice running really is.
                bool isFree = !IsSharingFault(exception) && !IsOpen(path);
                if (isFree && (wasFree || attempt == Pauses.Length))
                {
                    throw;
                }

                if (attempt == Pauses.Length)
                {
                    throw new ImageFileException(ImageFileError.FileInUse, "The file is in use by another program, so it was not replaced. Close it there and try again.", exception);
                }

                wasFree = isFree;
            }

            Thread.Sleep(Pauses[attempt]);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private static bool IsSharingFault(Exception exception) => exception is IOException { HResult: SharingViolation or LockViolation };

    private static bool IsOpen(string path)
    {
        try
        {
            File.OpenHandle(path, share: FileShare.None).Dispose();
            return false;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return IsSharingFault(exception);
        }
    }
}
