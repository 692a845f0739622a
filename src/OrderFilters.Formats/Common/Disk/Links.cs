namespace OrderFilters.Formats.Common.Disk;

/// <summary>Follows links as the system does. .NET's own methods join a link's text to the path as it was spelled, so that its ".." can leave the wrong folder.</summary>
internal static class Links
{
    // Linux's own limit.
    private const int MostLinks = 40;

    /// <summary>Gets the file that a path stands for, whether or not that exists.</summary>
    public static FileInfo Follow(string fullPath)
    {
        var file = new FileInfo(fullPath);
        return file.LinkTarget is null ? file : new FileInfo(Resolve(fullPath));
    }

    /// <summary>Gets a path to the same place with no link in it. Its last parts need not exist.</summary>
    /// <exception cref="IOException">The links form a loop, or lead through a folder that does not exist.</exception>
    public static string Resolve(string fullPath) => Resolve(fullPath, MostLinks);

    private static string Resolve(string path, int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if ((OperatingSystem.IsWindows() ? WindowsCalls.FinalPath(path) : UnixCalls.RealPath(path)) is { } real)
        {
            return real;
        }

        if (Path.GetDirectoryName(path) is not { Length: > 0 } parent)
        {
            return path;
        }

        string folder = Resolve(parent, linksLeft);
        string name = Path.GetFileName(path);
        if (name == "..")
        {
            throw new DirectoryNotFoundException($"A link leads through '{folder}', which is not a folder that can be opened.");
        }

        var entry = new FileInfo(Path.Join(folder, name));
        if (entry.LinkTarget is not { } text)
        {
            return entry.FullName;
        }

        return linksLeft > 0
            ? Resolve(OperatingSystem.IsWindows() ? Path.GetFullPath(text, folder) : Path.Combine(folder, text), linksLeft - 1)
            : throw new IOException("Its links lead round in a loop.");
    }
}
