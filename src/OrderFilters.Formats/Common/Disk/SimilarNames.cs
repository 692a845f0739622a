using System.Globalization;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>Names that differ only in letter case or Unicode form. Each disk, and on some each folder, has its own rule for them.</summary>
internal static class SimilarNames
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreKanaType | CompareOptions.IgnoreWidth;

    /// <summary>Gets a comparer that finds all names equal that some file system would, and more.</summary>
    public static StringComparer Comparer { get; } = StringComparer.Create(CultureInfo.InvariantCulture, Loosely);

    /// <summary>Tells whether a folder takes two names as one, by making an empty file under the first for a moment and looking for it under the second.</summary>
    public static bool AreOneIn(string folder, string first, string second)
    {
        // A new folder takes its rule from the one that it is made in.
        while (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            folder = parent;
        }

        string unique = Path.GetRandomFileName();
        try
        {
            using FileStream trial = File.Create(PendingFile.TemporaryPath(folder, unique + first), bufferSize: 1, FileOptions.DeleteOnClose);
            return File.Exists(PendingFile.TemporaryPath(folder, unique + second));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Go by what the platform's disks usually do.
            return !OperatingSystem.IsLinux() && first.Equals(second, StringComparison.OrdinalIgnoreCase);
        }
    }
}
