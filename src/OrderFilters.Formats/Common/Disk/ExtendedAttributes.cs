using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>The named values that Linux and macOS keep beside a file: tags, ratings, security labels and access lists.</summary>
[UnsupportedOSPlatform("windows")]
internal static unsafe partial class ExtendedAttributes
{
    private const string Library = "libc";

    // Linux allows no more for a value, or for the list of names.
    private const int Longest = 65_536;
    private const string AccessList = "system.posix_acl_access";
    private const uint MacAccessListAndAttributes = 1 | 4;

    // These vouch for the old content, and the system itself drops or renews them when a file is written.
    private static readonly string[] TiedToContent = ["security.capability", "security.ima", "security.evm"];

    /// <summary>Gives an open file the attributes of another, and returns those that it could not be given.</summary>
    public static List<string> Copy(string source, SafeFileHandle target) =>
        OperatingSystem.IsLinux() ? CopyOnLinux(source, UnixCalls.Descriptor(target))
        : OperatingSystem.IsMacOS() && !TryCopyOnMac(source, target) ? ["extended attributes"]
        : [];

    /// <summary>Gets a value on Linux; null if the file has none, or it may not be read.</summary>
    public static byte[]? Get(string path, string name)
    {
        nint length = Get(path, name, null, 0);
        byte[] value = new byte[Math.Max(length, 0)];
        return length >= 0 && Get(path, name, value, value.Length) == length ? value : null;
    }

    /// <summary>Sets a value on Linux, and tells whether that was allowed.</summary>
    public static bool TrySet(int file, string name, byte[] value) => Set(file, name, value, value.Length, 0) == 0;

    private static List<string> CopyOnLinux(string source, int target)
    {
        // The new file may have inherited a list from its folder that the old one did not have.
        _ = Remove(target, AccessList);

        // The access list comes last, because it may take away the right to set the others.
        List<string> lost = [];
        foreach (string name in Names(source).Except(TiedToContent).OrderBy(name => name == AccessList))
        {
            if (Get(source, name) is not { } value || !(TrySet(target, name, value) || Has(target, name, value)))
            {
                lost.Add(name == AccessList ? "access list" : $"extended attribute {name}");
            }
        }

        return lost;
    }

    // A share that is mounted with one security label gives it to every file, and lets nobody set it.
    private static bool Has(int file, string name, byte[] value)
    {
        byte[] present = new byte[value.Length];
        return Get(file, name, present, present.Length) == value.Length && present.AsSpan().SequenceEqual(value);
    }

    private static string[] Names(string path)
    {
        if (List(path, null, 0) <= 0)
        {
            return [];
        }

        byte[] names = new byte[Longest];
        int length = (int)Math.Max(List(path, names, names.Length), 0);
        return Encoding.UTF8.GetString(names, 0, length).Split('\0', StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool TryCopyOnMac(string source, SafeFileHandle target)
    {
        try
        {
            using SafeFileHandle old = File.OpenHandle(source, share: FileShare.ReadWrite | FileShare.Delete);
            return CopyFile(UnixCalls.Descriptor(old), UnixCalls.Descriptor(target), null, MacAccessListAndAttributes) == 0;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    [LibraryImport(Library, EntryPoint = "listxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint List(string path, [Out] byte[]? names, nint size);

    [LibraryImport(Library, EntryPoint = "getxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Get(string path, string name, [Out] byte[]? value, nint size);

    [LibraryImport(Library, EntryPoint = "fgetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Get(int file, string name, [Out] byte[] value, nint size);

    [LibraryImport(Library, EntryPoint = "fsetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Set(int file, string name, [In] byte[] value, nint size, int flags);

    [LibraryImport(Library, EntryPoint = "fremovexattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Remove(int file, string name);

    [LibraryImport(Library, EntryPoint = "fcopyfile")]
    private static partial int CopyFile(int source, int target, void* state, uint what);
}
