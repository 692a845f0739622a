using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace OrderFilters.Formats.Common.Disk;

internal readonly record struct UnixStatus(FileId Id, uint Owner, uint Group, ushort Mode)
{
    private const int TypeBits = 0xF000;
    private const int RegularType = 0x8000;

    public bool IsRegularFile => (Mode & TypeBits) == RegularType;
}

/// <summary>What .NET does not tell about a file on Linux and macOS, from the system's C library.</summary>
[UnsupportedOSPlatform("windows")]
internal static unsafe partial class UnixCalls
{
    /// <summary>Stands for an owner or group that is to stay as it is.</summary>
    public const uint Unchanged = uint.MaxValue;

    private const string Library = "libc";
    private const int LongestPath = 4096;
    private const int CurrentFolder = -100;
    private const uint BasicFieldsAndBirth = 0xFFF;

    /// <summary>Gets the path with its links followed; null if it leads nowhere.</summary>
    public static string? RealPath(string path)
    {
        byte* buffer = stackalloc byte[LongestPath];
        return Marshal.PtrToStringUTF8(RealPath(path, buffer));
    }

    /// <summary>Gets the status of what a path leads to; null if there is nothing, or the system cannot tell.</summary>
    public static UnixStatus? StatusOf(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() ? LinuxStatusOf(path) : OperatingSystem.IsMacOS() ? MacStatusOf(path) : null;
        }
        catch (EntryPointNotFoundException)
        {
            // statx came with glibc 2.28 and musl 1.2.5.
            return null;
        }
    }

    public static bool TryChangeOwner(SafeFileHandle file, uint owner, uint group) => ChangeOwner(Descriptor(file), owner, group) == 0;

    public static int Descriptor(SafeFileHandle file) => (int)file.DangerousGetHandle();

    // statx, because the layout of stat's result differs from one processor to the next.
    private static UnixStatus? LinuxStatusOf(string path)
    {
        LinuxStatus status;
        int result = Statx(CurrentFolder, path, 0, BasicFieldsAndBirth, &status);
        return result == 0 ? new UnixStatus(new FileId(status.Device, status.Inode, status.Birth), status.Owner, status.Group, status.Mode) : null;
    }

    private static UnixStatus? MacStatusOf(string path)
    {
        MacStatus status;
        int result = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? IntelMacStat(path, &status) : MacStat(path, &status);
        return result == 0 ? new UnixStatus(new FileId(status.Device, status.Inode, status.Birth), status.Owner, status.Group, status.Mode) : null;
    }

    [LibraryImport(Library, EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint RealPath(string path, byte* resolved);

    [LibraryImport(Library, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint fields, LinuxStatus* status);

    [LibraryImport(Library, EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int MacStat(string path, MacStatus* status);

    [LibraryImport(Library, EntryPoint = "stat$INODE64", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int IntelMacStat(string path, MacStatus* status);

    [LibraryImport(Library, EntryPoint = "fchown")]
    private static partial int ChangeOwner(int file, uint owner, uint group);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct LinuxStatus
    {
        [FieldOffset(20)]
        public uint Owner;

        [FieldOffset(24)]
        public uint Group;

        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(32)]
        public ulong Inode;

        [FieldOffset(80)]
        public UInt128 Birth;

        [FieldOffset(136)]
        public ulong Device;
    }

    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct MacStatus
    {
        [FieldOffset(0)]
        public uint Device;

        [FieldOffset(4)]
        public ushort Mode;

        [FieldOffset(8)]
        public ulong Inode;

        [FieldOffset(16)]
        public uint Owner;

        [FieldOffset(20)]
        public uint Group;

        [FieldOffset(80)]
        public UInt128 Birth;
    }
}
