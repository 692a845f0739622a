namespace OrderFilters.Formats.Common.Disk;

/// <summary>Asks the file system whether paths lead to the same place. Their spelling cannot tell: links, mounts, letter case and Unicode forms give one file many.</summary>
internal static class FileIdentity
{
    /// <summary>Tells whether two paths lead to one file or folder, or would once it is made.</summary>
    public static bool AreSame(string first, string second)
    {
        if (first == second)
        {
            return true;
        }

        FileId? firstId = FileId.Of(first);
        FileId? secondId = FileId.Of(second);
        if (firstId.HasValue != secondId.HasValue)
        {
            return false;
        }

        // Different numbers prove nothing: some drivers for memory cards and shares give each spelling its own.
        return (firstId.HasValue && firstId == secondId) || NameOnePlace(Resolve(first), Resolve(second));
    }

    /// <summary>Gets the way down from a folder to a path that really lies below it, or null. A link lies where it is, not where it leads.</summary>
    public static string? RouteFrom(string folder, string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return null;
        }

        FileId? folderId = FileId.Of(folder);
        string realFolder = Resolve(folder);
        string route = Path.GetFileName(path);
        for (string? above = Resolve(parent); above is not null; above = Path.GetDirectoryName(above))
        {
            if ((folderId.HasValue && FileId.Of(above) == folderId) || NameOnePlace(above, realFolder))
            {
                return route;
            }

            route = Path.Join(Path.GetFileName(above), route);
        }

        return null;
    }

    /// <summary>Gets a path without links, or the path itself where they lead nowhere. Reading or writing it will report that.</summary>
    public static string Resolve(string path)
    {
        try
        {
            return Links.Resolve(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return path;
        }
    }

    private static bool NameOnePlace(string first, string second)
    {
        if (first == second)
        {
            return true;
        }

        string firstName = Path.GetFileName(first);
        string secondName = Path.GetFileName(second);
        return SimilarNames.Comparer.Equals(firstName, secondName)
            && Path.GetDirectoryName(first) is { } firstFolder
            && Path.GetDirectoryName(second) is { } secondFolder
            && AreSame(firstFolder, secondFolder)
            && (firstName == secondName || SimilarNames.AreOneIn(firstFolder, firstName, secondName));
    }
}
