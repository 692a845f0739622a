namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>
/// The start of a lossy frame's header, as RFC 6386 gives it. Its fields are arithmetic-coded at even odds from the coder's first state,
/// where each takes exactly its own bits. So they can be read, and changed, as plain bits.
/// </summary>
internal ref struct Vp8Header
{
    private const int UncodedLength = 10;
    private const int Segments = 4;
    private const int CoarsestQuantizer = 127;

    private readonly Span<byte> bytes;
    private int position;

    private Vp8Header(Span<byte> frame) => bytes = frame[Math.Min(frame.Length, UncodedLength)..];

    /// <summary>
    /// Clears the adjustments to a loop filter that is switched off, which libwebp ignores and our decoder would apply.
    /// Gives the quality at which libwebp would quantise as this frame does.
    /// </summary>
    public static int MendAndRate(Span<byte> frame) => new Vp8Header(frame).Walk();

    // The inverse of libwebp's mapping from quality to quantiser.
    private static int QualityOf(double quantizer)
    {
        double linear = Math.Pow(1 - Math.Clamp(quantizer, 0, CoarsestQuantizer) / CoarsestQuantizer, 3);
        return (int)Math.Clamp(Math.Round(100 * (linear < 0.5 ? 1.5 * linear : (linear + 1) / 2)), 1, 100);
    }

    private int Walk()
    {
        // A colour space other than 0 is reserved, and would leave the coder in another state.
        bool isPlain = Take(2) < 2;
        var adjustments = new List<int>();
        var quantizers = new List<int>();
        bool absolute = Take(1) == 1 && ReadSegments(quantizers, adjustments);
        Take(1);
        int filterLevel = Take(6);
        Take(3);
        bool hasAdjustments = Take(1) == 1 && Take(1) == 1;
        for (int i = 0; hasAdjustments && i < 8; i++)
        {
            TakeAdjustment(adjustments);
        }

        Take(2);
        int quantizer = Take(7);
        if (isPlain && filterLevel == 0)
        {
            foreach (int start in adjustments)
            {
                Clear(start, 6);
            }
        }

        return QualityOf((quantizers.Count == 0 ? 0 : quantizers.Average()) + (absolute ? 0 : quantizer));
    }

    // Tells whether the segments' values replace the frame's, and are not added to them.
    private bool ReadSegments(List<int> quantizers, List<int> adjustments)
    {
        bool hasMap = Take(1) == 1, hasValues = Take(1) == 1;
        bool absolute = hasValues && Take(1) == 1;
        for (int i = 0; hasValues && i < Segments; i++)
        {
            quantizers.Add(Take(1) == 0 ? 0 : Take(7) * (1 - 2 * Take(1)));
        }

        for (int i = 0; hasValues && i < Segments; i++)
        {
            TakeAdjustment(adjustments);
        }

        for (int i = 0; hasMap && i < Segments - 1; i++)
        {
            Take(8 * Take(1));
        }

        return absolute;
    }

    // A flag, then six bits and a sign.
    private void TakeAdjustment(List<int> starts)
    {
        if (Take(1) == 1)
        {
            starts.Add(position);
            Take(7);
        }
    }

    private int Take(int count)
    {
        int value = 0;
        for (int end = position + count; position < end; position++)
        {
            value = value << 1 | (position / 8 < bytes.Length ? bytes[position / 8] >> (7 - position % 8) & 1 : 0);
        }

        return value;
    }

    private readonly void Clear(int start, int count)
    {
        for (int bit = start; bit < start + count && bit / 8 < bytes.Length; bit++)
        {
            bytes[bit / 8] &= (byte)~(0x80 >> (bit % 8));
        }
    }
}
