namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>Puts the codes of <see cref="FaxCodes"/> in a scratch buffer.</summary>
internal unsafe struct FaxBitWriter(byte* start)
{
    private ulong held;
    private int heldBits;

    /// <summary>Gets or sets where the byte goes that is not yet full.</summary>
    public byte* Position { get; set; } = start;

    /// <summary>Gets the end of the data, with its last byte padded by zeros.</summary>
    public readonly byte* End => heldBits > 0 ? Position + 1 : Position;

    [MethodImpl(Inline)]
    public void Put(int code)
    {
        int length = FaxCodes.Length(code);
        held = held << length | (uint)(code ^ 1 << length);
        heldBits += length;

        // A whole word is stored each time, since a test for a full byte could not be predicted.
        WriteUInt64BigEndian(new Span<byte>(Position, sizeof(ulong)), held << (64 - heldBits));
        Position += heldBits >> 3;
        heldBits &= 7;
    }

    /// <summary>Adds zeros until so many more bits would end a byte.</summary>
    public void PadBefore(int bits)
    {
        int zeros = -(heldBits + bits) & 7;
        if (zeros > 0)
        {
            Put(1 << zeros);
        }
    }

    [MethodImpl(Inline)]
    public void PutRun(int run, nint color)
    {
        nint first = color * FaxCodes.RunCodeCount;
        while (run >= FaxCodes.RunStep)
        {
            int steps = Math.Min(run, FaxCodes.LongestRun) / FaxCodes.RunStep;
            Put(FaxCodes.Runs[first + FaxCodes.PlaceOfSteps(steps)]);
            run -= steps * FaxCodes.RunStep;
        }

        Put(FaxCodes.Runs[first + run]);
    }
}
