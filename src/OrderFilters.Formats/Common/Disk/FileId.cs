namespace OrderFilters.Formats.Common.Disk;

/// <summary>The numbers by which the system knows a file or folder. They are handed out again once it is gone, so compare them at once and keep none.</summary>
/// <param name="Volume">The disk or share.</param>
/// <param name="Number">The file's number there.</param>
/// <param name="Birth">When the file was made, in the system's own units, since a share that spans several disks repeats their numbers.</param>
internal readonly record struct FileId(ulong Volume, UInt128 Number, UInt128 Birth)
{
    /// <summary>Gets the id of what a path leads to; null if there is nothing, or the file system numbers no files.</summary>
    public static FileId? Of(string fullPath)
    {
        FileId? id = OperatingSystem.IsWindows() ? WindowsCalls.IdOf(fullPath) : UnixCalls.StatusOf(fullPath)?.Id;

        // Some network drives give every file the number 0.
        return id?.Number == 0 ? null : id;
    }
}
