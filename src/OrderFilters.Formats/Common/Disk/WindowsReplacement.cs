using System.Runtime.Versioning;
using System.Security;
using System.Security.AccessControl;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>
/// Makes the file that will replace another on Windows, with the old one's owner, access list, named streams and creation time.
/// File.Replace would carry most of these, but not the owner, and it can fail half way with neither file under the name.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class WindowsReplacement
{
    private const FileAttributes KeptAttributes = FileAttributes.ReadOnly | FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    /// <summary>Makes the file encrypted if the old one is, which cannot be asked for later.</summary>
    public static void Prepare(string oldPath, FileStreamOptions options)
    {
        if (File.GetAttributes(oldPath).HasFlag(FileAttributes.Encrypted))
        {
            options.Options |= FileOptions.Encrypted;
        }
    }

    /// <summary>Gives the new file what the old one has beside its content, and returns what could not be given.</summary>
    public static List<string> Inherit(string oldPath, FileStream replacement)
    {
        string newPath = replacement.Name;
        List<string> lost = [];
        foreach (string stream in WindowsCalls.NamedStreams(oldPath))
        {
            Keep($"stream {stream.Split(':')[1]}", () => Try(() => CopyStream(oldPath + stream, newPath + stream)));
        }

        Keep("creation time", () => Try(() => File.SetCreationTimeUtc(replacement.SafeFileHandle, File.GetCreationTimeUtc(oldPath))));

        // The owner comes before the list, whose inherited entries may name whoever owns the file.
        Keep("group", () => TryCopySecurity(AccessControlSections.Group));
        Keep("owner", () => TryCopySecurity(AccessControlSections.Owner));
        Keep("access list", () => TryCopySecurity(AccessControlSections.Access));
        return lost;

        void Keep(string what, Func<bool> attempt)
        {
            if (!attempt())
            {
                lost.Add(what);
            }
        }

        bool TryCopySecurity(AccessControlSections part) =>
            Try(() => CopySecurity(oldPath, newPath, part)) || RestorePrivilege.While(() => Try(() => CopySecurity(oldPath, newPath, part)));
    }

    /// <summary>Renames a file over another, which passes on its attributes. Windows itself refuses to replace a read-only file.</summary>
    public static void MoveOver(string newPath, string oldPath)
    {
        FileAttributes old = File.GetAttributes(oldPath);
        bool isReadOnly = old.HasFlag(FileAttributes.ReadOnly);
        if (isReadOnly)
        {
            File.SetAttributes(oldPath, old & ~FileAttributes.ReadOnly);
        }

        try
        {
            File.Move(newPath, oldPath, overwrite: true);
        }
        finally
        {
            // Whichever of the two has the name now.
            if ((old & KeptAttributes) != 0)
            {
                Try(() => File.SetAttributes(oldPath, File.GetAttributes(oldPath) | (old & KeptAttributes)));
            }
        }
    }

    private static void CopyStream(string from, string to)
    {
        using var source = new FileStream(from, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var target = new FileStream(to, FileMode.Create, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        source.CopyTo(target);
    }

    private static void CopySecurity(string oldPath, string newPath, AccessControlSections part)
    {
        var replacement = new FileInfo(newPath);
        FileSecurity security = replacement.GetAccessControl(part);
        string wanted = new FileInfo(oldPath).GetAccessControl(part).GetSecurityDescriptorSddlForm(part);

        // Most files have just what their folder gives, and then no further right is needed.
        if (wanted != security.GetSecurityDescriptorSddlForm(part))
        {
            security.SetSecurityDescriptorSddlForm(wanted, part);
            replacement.SetAccessControl(security);
        }
    }

    private static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (NotSupportedException)
        {
            // The disk keeps no such thing, so the old file had none to lose.
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidOperationException or SecurityException)
        {
            return false;
        }
    }
}
