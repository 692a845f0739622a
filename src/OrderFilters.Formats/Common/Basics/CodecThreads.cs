namespace OrderFilters.Formats.Common.Basics;

/// <summary>How many threads the codecs may use for work that the current thread starts. Files or pages that are coded side by side take one each.</summary>
internal static class CodecThreads
{
    [ThreadStatic]
    private static int limit;

    public static int Count => limit > 0 ? limit : Environment.ProcessorCount;

    /// <summary>Sets the limit until the result is disposed. 0 leaves it as it is.</summary>
    public static Scope Limit(int threads)
    {
        var scope = new Scope(limit);
        limit = threads > 0 ? threads : limit;
        return scope;
    }

    internal readonly struct Scope(int previous) : IDisposable
    {
        public void Dispose() => limit = previous;
    }
}
