namespace OrderFilters.Formats.Common.Disk;

/// <summary>The numbers by which the system knows a file or folder. They are handed out again once it is gone, so compare them at once and keep none.</summary>
internal readonly record struct FileId(ulong Volume, UInt128 Number)
{
    /// <summary>Gets the id of what a path leads to; null if there is nothing, or the file system numbers no files.</summary>
    public static FileId? Of(string fullPath)
    {
        FileId? id = OperatingSystem.IsWindows() ? WindowsCalls.IdOf(fullPath) : UnixCalls.StatusOf(fullPath)?.Id;

        // Some network drives give every file the number 0.
        return id?.Number == 0 ? null : id;
    }
}
