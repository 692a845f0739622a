namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Finds whole JPEG streams among other bytes, without decoding them. Previews and second pictures are stored so.</summary>
internal static class EmbeddedJpegs
{
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;

    public static ReadOnlySpan<byte> Signature => [0xFF, 0xD8, 0xFF];

    /// <summary>Finds the first stream that starts at or after a position; null if there is none.</summary>
    public static Found? Find(ReadOnlySpan<byte> bytes, int from)
    {
        while (bytes[from..].IndexOf(Signature) is >= 0 and int gap)
        {
            int start = from + gap;
            if (Walk(bytes, start, out from) is > 0 and long pixels)
            {
                return new Found(start, from, pixels);
            }
        }

        return null;
    }

    // Gives the pixels of the stream, or 0 if it is none. The end is where to look on, so that no byte is walked twice.
    private static long Walk(ReadOnlySpan<byte> bytes, int start, out int end)
    {
        long pixels = 0;
        bool inScan = false;
        for (end = start + 2; end + 1 < bytes.Length && bytes[end] == 0xFF;)
        {
            byte marker = bytes[end + 1];
            int length = 0;
            if (marker == EndOfImage)
            {
                end += 2;
                return inScan ? pixels : 0;
            }

            // Stuffed bytes, restart markers and fill bytes have no length.
            if (marker is not (0 or 0xFF or (>= 0xD0 and <= 0xD7)))
            {
                length = end + 4 <= bytes.Length ? ReadUInt16BigEndian(bytes[(end + 2)..]) : 0;
                if (marker is < 0xC0 or 0xD8 || length < 2 || length > bytes.Length - end - 2)
                {
                    return 0;
                }
            }

            if (marker is >= 0xC0 and <= 0xC3 && length >= 7)
            {
                pixels = (long)ReadUInt16BigEndian(bytes[(end + 5)..]) * ReadUInt16BigEndian(bytes[(end + 7)..]);
            }

            inScan |= marker == StartOfScan;
            end += marker == 0xFF ? 1 : 2 + length;
            if (inScan)
            {
                int coded = bytes[end..].IndexOf((byte)0xFF);
                end = coded < 0 ? bytes.Length : end + coded;
            }
        }

        return 0;
    }

    internal sealed record Found(int Start, int End, long Pixels);
}
