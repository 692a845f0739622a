namespace OrderFilters.Formats.Common.Disk;

internal static class Links
{
    /// <summary>Gets the file that a path stands for, whether or not that exists.</summary>
    public static FileInfo Follow(string fullPath)
    {
        var file = new FileInfo(fullPath);
        return file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
