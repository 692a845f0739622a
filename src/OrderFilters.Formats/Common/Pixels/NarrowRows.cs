namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Packs rows of stored numbers, which may have fewer bits than a byte.</summary>
internal static unsafe class NarrowRows
{
    /// <summary>Writes a row interleaved and big-endian. Below 8 bits it takes the low bits of each sample, and pads with zeros.</summary>
    public static void Load(Plane[] planes, int y, int bits, byte* packed)
    {
        if (bits >= 8)
        {
            PackedRows.Load(planes, y, bits, bigEndian: true, blackIsOne: false, packed);
            return;
        }

        int length = PackedRows.Bytes(planes[0].Width, bits);
        Pack(planes[0].Row<byte>(y), bits, packed, length);
        packed[length - 1] &= (byte)(0xFF << (-planes[0].Width * bits & 7));
    }

    [MethodImpl(Hot)]
    private static void Pack(byte* samples, int bits, byte* packed, int length)
    {
        // Each product gathers the low bits of its bytes in its top byte, the first sample highest.
        for (nint i = 0; i < length; i++)
        {
            packed[i] = bits switch
            {
                1 => (byte)((((ulong*)samples)[i] & 0x0101010101010101) * 0x8040201008040201 >> 56),
                2 => (byte)((((uint*)samples)[i] & 0x03030303) * 0x40100401 >> 24),
                _ => (byte)((((ushort*)samples)[i] & 0x0F0F) * 0x1001 >> 8),
            };
        }
    }
}
