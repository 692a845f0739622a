namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>
/// Reads coded data whose stuffing has been removed. It never checks for the end: callers do that after each block,
/// which cannot take more bytes than a scratch buffer has to spare.
/// </summary>
internal unsafe struct JpegBitReader
{
    private byte* next;
    private ulong bits;
    private int count;

    [MethodImpl(Inline)]
    public JpegBitReader(byte* start)
    {
        next = start;
        Refill();
    }

    /// <summary>Gets the first byte of which no bit has been taken.</summary>
    public readonly byte* Position
    {
        [MethodImpl(Inline)]
        get => next - (count >> 3);
    }

    /// <summary>Reads a symbol and the signed value that follows it.</summary>
    [MethodImpl(Inline)]
    public int Symbol(ushort* lookup, HuffmanTable table, out int value)
    {
        // Enough bits for the look-up are always left, so it need not wait for the refill.
        int entry = lookup[bits >> (64 - HuffmanTable.LookupBits)];
        Refill();
        if (entry == 0)
        {
            entry = table.Search(bits);
        }

        int symbol = entry >> 8, mask = (1 << (symbol & 15)) - 1;
        int magnitude = (int)(bits >> -entry) & mask;
        bits <<= entry;
        count -= (byte)entry;

        // The lower half of the range stands for negative values.
        value = magnitude - (mask & ((2 * magnitude - mask) >> 31));
        return symbol;
    }

    [MethodImpl(Inline)]
    public int Take(int length)
    {
        Refill();
        int value = (int)(bits >> 1 >> (63 - length));
        bits <<= length;
        count -= length;
        return value;
    }

    [MethodImpl(Inline)]
    private void Refill()
    {
        bits |= ReverseEndianness(*(ulong*)next) >> count;
        next += (uint)(63 - count) >> 3;
        count |= 56;
    }
}
