using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>What .NET does not tell about a file on Windows.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class WindowsCalls
{
    private const string Library = "kernel32.dll";

    // The prefixes that lift the limit of 260 characters from a path on a drive and on a share.
    private const string LongDrive = @"\\?\";
    private const string LongShare = @"\\?\UNC\";
    private const string Share = @"\\";

    private const uint AlsoFolders = 0x0200_0000;
    private const int IdInformation = 18;
    private const nint NoHandle = -1;

    /// <summary>Gets the path with its links, junctions and mapped drives followed; null if it leads nowhere.</summary>
    public static string? FinalPath(string path)
    {
        using SafeFileHandle file = OpenForAsking(path);
        char[] buffer = new char[file.IsInvalid ? 0 : GetFinalPathNameByHandleW(file, null, 0, 0) + 1];
        int length = buffer.Length > 1 ? GetFinalPathNameByHandleW(file, buffer, buffer.Length, 0) : 0;
        if (length == 0 || length >= buffer.Length)
        {
            return null;
        }

        string final = new(buffer, 0, length);
        return final.StartsWith(LongShare, StringComparison.Ordinal) ? Share + final[LongShare.Length..] : final[LongDrive.Length..];
    }

    public static FileId? IdOf(string path)
    {
        using SafeFileHandle file = OpenForAsking(path);
        if (file.IsInvalid || !GetFileInformationByHandle(file, out Information known))
        {
            return null;
        }

        // ReFS needs the long form, which FAT and older servers lack.
        var birth = new UInt128(known.CreatedHigh, known.CreatedLow);
        return GetFileInformationByHandleEx(file, IdInformation, out LongId id, sizeof(LongId))
            ? new FileId(id.Volume, new UInt128(id.High, id.Low), birth)
            : new FileId(known.Volume, new UInt128(known.NumberHigh, known.NumberLow), birth);
    }

    /// <summary>Lists the streams that a file has beside its content, each as the text to add to its path.</summary>
    public static List<string> NamedStreams(string path)
    {
        List<string> names = [];
        StreamEntry entry;
        nint search = FindFirstStreamW(Long(path), 0, &entry, 0);
        if (search == NoHandle)
        {
            return names;
        }

        do
        {
            names.Add(new string(entry.Name));
        }
        while (FindNextStreamW(search, &entry));

        FindClose(search);
        names.Remove("::$DATA");
        return names;
    }

    // With no access asked for, this works whoever else has the file open.
    private static SafeFileHandle OpenForAsking(string path) => CreateFileW(Long(path), 0, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, AlsoFolders, 0);

    private static string Long(string path) =>
        path.StartsWith(LongDrive, StringComparison.Ordinal) || path.StartsWith(@"\\.\", StringComparison.Ordinal) ? path
        : path.StartsWith(Share, StringComparison.Ordinal) ? LongShare + path[Share.Length..]
        : LongDrive + path;

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    private static partial SafeFileHandle CreateFileW(string path, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    private static partial int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[]? path, int size, uint flags);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetFileInformationByHandleEx(SafeFileHandle file, int kind, out LongId id, int size);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetFileInformationByHandle(SafeFileHandle file, out Information information);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint FindFirstStreamW(string path, int level, StreamEntry* entry, uint flags);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool FindNextStreamW(nint search, StreamEntry* entry);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool FindClose(nint search);

    [StructLayout(LayoutKind.Sequential)]
    private struct LongId
    {
        public ulong Volume;
        public ulong Low;
        public ulong High;
    }

    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private struct Information
    {
        [FieldOffset(4)]
        public uint CreatedLow;

        [FieldOffset(8)]
        public uint CreatedHigh;

        [FieldOffset(28)]
        public uint Volume;

        [FieldOffset(44)]
        public uint NumberHigh;

        [FieldOffset(48)]
        public uint NumberLow;
    }

    [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
    private struct StreamEntry
    {
        public long Size;
        public fixed char Name[296];
    }
}
