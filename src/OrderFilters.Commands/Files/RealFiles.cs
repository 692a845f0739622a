using OrderFilters.Formats.Common.Disk;

namespace OrderFilters.Commands.Files;

/// <summary>Compares the files that full paths lead to, through links, mounts, letter case and Unicode forms. Every guard against replacing the wrong file asks here.</summary>
internal static class RealFiles
{
    /// <summary>Gets a comparer under which paths without links are equal if they might be one file.</summary>
    public static StringComparer MightBeSame => SimilarNames.Comparer;

    /// <summary>Tells whether two paths lead to one file or folder, or would once it is made. A null path leads to none.</summary>
    public static bool AreSame(string? first, string? second) => IsUsable(first) && IsUsable(second) && FileIdentity.AreSame(first!, second!);

    /// <summary>Tells whether a file or folder really lies somewhere below a folder.</summary>
    public static bool IsInside(string path, string folder) => RouteFrom(folder, path) is not null;

    /// <summary>Gets the relative path from a folder down to what really lies below it, or null. A link lies where it is, not where it leads.</summary>
    public static string? RouteFrom(string folder, string path) => IsUsable(path) ? FileIdentity.RouteFrom(folder, Path.GetFullPath(path)) : null;

    /// <summary>Gets a path to the same place with no link in it. Its last parts need not exist.</summary>
    public static string Resolve(string path) => IsUsable(path) ? FileIdentity.Resolve(path) : path;

    // The path of an image from another machine may hold anything.
    private static bool IsUsable(string? path) => path is not null && Path.IsPathFullyQualified(path) && !path.Contains('\0');
}
