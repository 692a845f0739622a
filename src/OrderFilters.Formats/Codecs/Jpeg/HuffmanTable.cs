using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>One Huffman table of JPEG. A symbol is a run of zeros in its upper half, and a count of value bits in its lower.</summary>
internal sealed unsafe class HuffmanTable
{
    public const int LookupBits = 10;

    private const int LongestCode = 16;

    private readonly byte[] counts;
    private readonly byte[] symbols;

    /// <summary>Takes one table off the front of a segment.</summary>
    public HuffmanTable(ref ReadOnlySpan<byte> segment)
    {
        int total = 0, unused = 1;
        for (int length = 1; length <= LongestCode && length < segment.Length; length++)
        {
            total += segment[length];
            unused = 2 * unused - segment[length];
        }

        if (unused < 0 || segment.Length < 1 + LongestCode + total || (segment[0] & ~0x13) != 0)
        {
            throw ImageFileException.Corrupt("a Huffman table is invalid");
        }

        Slot = (segment[0] & 3) * 2 + (segment[0] >> 4);
        counts = segment.Slice(1, LongestCode).ToArray();
        symbols = segment.Slice(1 + LongestCode, total).ToArray();
        segment = segment[(1 + LongestCode + total)..];
    }

    /// <summary>Gets twice the table's number, plus one if it is for AC coefficients.</summary>
    public int Slot { get; }

    /// <summary>Puts the tables of a segment into their slots.</summary>
    public static void ReadAll(ReadOnlySpan<byte> segment, HuffmanTable?[] slots)
    {
        while (!segment.IsEmpty)
        {
            var table = new HuffmanTable(ref segment);
            slots[table.Slot] = table;
        }
    }

    /// <summary>Makes a table from symbol to code, shifted left by 8, and length.</summary>
    public uint[] ForEncoding()
    {
        uint[] codes = new uint[256];
        for (int length = 1, code = 0, index = 0; length <= LongestCode; length++, code *= 2)
        {
            for (int i = 0; i < counts[length - 1]; i++)
            {
                codes[symbols[index++]] = (uint)(code++ << 8 | length);
            }
        }

        return codes;
    }

    /// <summary>Fills a table from the next <see cref="LookupBits"/> bits to an <see cref="Entry"/>; 0 where the code is longer.</summary>
    public void ForDecoding(ushort* lookup)
    {
        var rest = new Span<ushort>(lookup, 1 << LookupBits);
        rest.Clear();
        for (int length = 1, index = 0; length <= LookupBits; length++)
        {
            for (int i = 0, share = 1 << (LookupBits - length); i < counts[length - 1]; i++, rest = rest[share..])
            {
                rest[..share].Fill((ushort)Entry(symbols[index++], length));
            }
        }
    }

    /// <summary>Finds the <see cref="Entry"/> for the code at the top of some bits, the slow way.</summary>
    [MethodImpl(Hot)]
    public int Search(ulong bits)
    {
        for (int length = 1, first = 0, index = 0; length <= LongestCode; length++)
        {
            int rank = (int)(bits >> (64 - length)) - first, count = counts[length - 1];
            if (rank < count)
            {
                return Entry(symbols[index + rank], length);
            }

            (first, index) = (2 * (first + count), index + count);
        }

        throw ImageFileException.Corrupt("its compressed data is invalid");
    }

    /// <summary>Packs a symbol above the length of its code and value together, so that one shift passes both.</summary>
    [MethodImpl(Inline)]
    private static int Entry(int symbol, int codeLength) => symbol << 8 | (codeLength + (symbol & 15));
}
