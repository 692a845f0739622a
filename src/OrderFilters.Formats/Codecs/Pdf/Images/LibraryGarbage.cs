namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>The JBIG2 and JPEG 2000 decoders leave whole pages behind as arrays, which the collector would let pile up.</summary>
internal static class LibraryGarbage
{
    private const long MostBytes = 96 << 20;

    private static long bytesLeft;

    /// <summary>Counts arrays that are no longer in use, and has them collected once they are many.</summary>
    public static void Note(long bytes)
    {
        if (Interlocked.Add(ref bytesLeft, bytes) > MostBytes)
        {
            Interlocked.Exchange(ref bytesLeft, 0);
            GC.Collect();
        }
    }
}
