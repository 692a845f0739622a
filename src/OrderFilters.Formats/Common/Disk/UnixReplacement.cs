using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>Makes the file that will replace another on Linux or macOS, with the old one's owner, group, permissions and extended attributes.</summary>
[UnsupportedOSPlatform("windows")]
internal static class UnixReplacement
{
    /// <summary>Makes the file private, so that nobody opens it before it has the old one's permissions.</summary>
    public static void Prepare(FileStreamOptions options) => options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Gives the new file what the old one has beside its content, and returns what could not be given.</summary>
    public static List<string> Inherit(string oldPath, FileStream replacement)
    {
        SafeFileHandle handle = replacement.SafeFileHandle;
        List<string> lost = ExtendedAttributes.Copy(oldPath, handle);
        if (UnixCalls.StatusOf(oldPath) is { } old && UnixCalls.StatusOf(replacement.Name) is { } made)
        {
            // One at a time: only root may give a file away, but anyone may pass it to a group of their own.
            if (old.Group != made.Group && !UnixCalls.TryChangeOwner(handle, UnixCalls.Unchanged, old.Group))
            {
                lost.Add($"group ({old.Group})");
            }

            if (old.Owner != made.Owner && !UnixCalls.TryChangeOwner(handle, old.Owner, UnixCalls.Unchanged))
            {
                lost.Add($"owner ({old.Owner})");
            }
        }

        if (!TryKeepPermissions(oldPath, handle))
        {
            lost.Add("permissions");
        }

        return lost;
    }

    private static bool TryKeepPermissions(string oldPath, SafeFileHandle replacement)
    {
        try
        {
            // Memory cards and some network shares show one mode for all files, and refuse to set it.
            UnixFileMode mode = File.GetUnixFileMode(oldPath);
            if (mode != File.GetUnixFileMode(replacement))
            {
                File.SetUnixFileMode(replacement, mode);
            }

            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
