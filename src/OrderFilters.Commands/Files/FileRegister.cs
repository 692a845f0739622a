namespace OrderFilters.Commands.Files;

/// <summary>The files that one call writes, each with the source of its image. A file is found under any of its spellings, also before it exists.</summary>
internal sealed class FileRegister
{
    // Spelling only narrows the search. The file system decides, when asked: it may give a file's number to another once that is gone.
    private readonly Dictionary<string, List<Entry>> candidates = new(RealFiles.MightBeSame);

    /// <summary>Enters a file and returns null, or returns the entry that the file already has.</summary>
    public Entry? Add(string path, string? source)
    {
        string real = RealFiles.Resolve(path);
        if (FindResolved(real) is { } earlier)
        {
            return earlier;
        }

        candidates.TryAdd(real, new List<Entry>(1));
        candidates[real].Add(new Entry(real, source));
        return null;
    }

    public Entry? Find(string path) => candidates.Count == 0 ? null : FindResolved(RealFiles.Resolve(path));

    public void Remove(string path)
    {
        if (Find(path) is { } entry)
        {
            candidates[entry.RealPath].Remove(entry);
        }
    }

    private Entry? FindResolved(string real) => candidates.GetValueOrDefault(real)?.Find(entry => RealFiles.AreSame(entry.RealPath, real));

    public sealed record Entry(string RealPath, string? Source);
}
