using System.Numerics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Where coded bits go, before stuffing. Fewer than eight are held back between blocks.</summary>
internal unsafe struct JpegBitWriter(byte* start)
{
    private ulong bits;
    private int count;

    /// <summary>Gets or sets where the next whole byte goes.</summary>
    public byte* Position { readonly get; set; } = start;

    [MethodImpl(Inline)]
    public void Put(uint value, int length)
    {
        bits = bits << length | value;
        count += length;
        *(ulong*)Position = ReverseEndianness(bits << -count);
        Position += (uint)count >> 3;
        count &= 7;
    }

    /// <summary>Writes a symbol's code from <see cref="HuffmanTable.ForEncoding"/>, and a value after it.</summary>
    [MethodImpl(Inline)]
    public void Put(uint* codes, int zeros, int value)
    {
        int sign = value >> 31, size = 32 - BitOperations.LeadingZeroCount((uint)((value ^ sign) - sign));
        uint code = codes[zeros << 4 | size];
        Put(code >> 8 << size | (uint)((value + sign) & ((1 << size) - 1)), (byte)code + size);
    }

    public void PadWithOnes() => Put(0x7Fu >> (7 - (-count & 7)), -count & 7);
}
