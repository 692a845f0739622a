namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Where coded bits go, before stuffing. Fewer than eight are held back between blocks.</summary>
internal unsafe struct JpegBitWriter(byte* start)
{
    private ulong bits;
    private int count;

    /// <summary>Gets or sets where the next whole byte goes.</summary>
    public byte* Position { readonly get; set; } = start;

    /// <summary>Writes bits that are shifted left by 8, above their number.</summary>
    [MethodImpl(Inline)]
    public void Put(ulong code)
    {
        bits = bits << (int)code | code >> 8;
        count += (byte)code;
        *(ulong*)Position = ReverseEndianness(bits << -count);
        Position += (uint)count >> 3;
        count &= 7;
    }

    public void PadWithOnes()
    {
        int missing = -count & 7;
        Put((ulong)(((1 << missing) - 1) << 8 | missing));
    }
}
