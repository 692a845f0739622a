namespace OrderFilters.Formats.Codecs.Png;

/// <summary>The checksum of PNG chunks, eight bytes a step.</summary>
internal static unsafe class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    // Table k gives the effect of a byte that is followed by k others.
    private static readonly uint[] Tables = MakeTables();

    /// <summary>Continues a checksum, which starts as 0.</summary>
    [MethodImpl(Hot)]
    public static uint Append(uint crc, ReadOnlySpan<byte> bytes)
    {
        crc = ~crc;
        fixed (uint* t = Tables)
        {
            fixed (byte* start = bytes)
            {
                byte* at = start, end = start + bytes.Length;
                for (; at + 8 <= end; at += 8)
                {
                    uint low = *(uint*)at ^ crc;
                    crc = t[768 + at[4]] ^ t[512 + at[5]] ^ t[256 + at[6]] ^ t[at[7]]
                        ^ ((t + 1792)[(byte)low] ^ (t + 1536)[(byte)(low >> 8)]) ^ ((t + 1280)[(byte)(low >> 16)] ^ (t + 1024)[low >> 24]);
                }

                for (; at < end; at++)
                {
                    crc = t[(byte)crc ^ *at] ^ crc >> 8;
                }
            }
        }

        return ~crc;
    }

    private static uint[] MakeTables()
    {
        uint[] tables = new uint[8 * 256];
        for (int k = 0; k < 8; k++)
        {
            // A checksum is linear, so only the entries for single bits need the polynomial.
            for (int bit = 1; bit < 256; bit *= 2)
            {
                uint value = k == 0 ? (uint)bit : tables[256 * (k - 1) + bit];
                for (int shift = 0; shift < 8; shift++)
                {
                    value = value >> 1 ^ (value & 1) * Polynomial;
                }

                AddBit(tables, 256 * k, bit, value);
            }
        }

        return tables;
    }

    private static void AddBit(uint[] tables, int start, int bit, uint value)
    {
        for (int lower = 0; lower < bit; lower++)
        {
            tables[start + bit + lower] = tables[start + lower] ^ value;
        }
    }
}
