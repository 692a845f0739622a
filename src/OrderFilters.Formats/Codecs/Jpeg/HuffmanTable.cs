using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>One Huffman table of JPEG. A symbol is a run of zeros in its upper half, and a count of value bits in its lower.</summary>
internal sealed unsafe class HuffmanTable
{
    public const int LookupBits = 10;

    private const int LongestCode = 16;

    private readonly byte[] counts;
    private readonly byte[] symbols;

    // For each length: the first code that is not in use, and what takes a code to its symbol's index.
    private readonly int[] codeEnds = new int[1 + LongestCode];
    private readonly int[] symbolOffsets = new int[1 + LongestCode];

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
        for (int length = 1, index = 0; length <= LongestCode; index += counts[length - 1], length++)
        {
            int first = 2 * codeEnds[length - 1];
            codeEnds[length] = first + counts[length - 1];
            symbolOffsets[length] = index - first;
        }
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

    /// <summary>Makes a table from symbol to what <see cref="JpegBitWriter.Put"/> takes: its code, with room after it for the value's bits.</summary>
    public ulong[] ForEncoding()
    {
        ulong[] codes = new ulong[256];
        for (int length = 1, code = 0, index = 0; length <= LongestCode; length++, code *= 2)
        {
            for (int i = 0; i < counts[length - 1]; i++)
            {
                int symbol = symbols[index++];
                int valueBits = symbol & 15;
                codes[symbol] = (ulong)code++ << valueBits << 8 | (uint)(length + valueBits);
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

    /// <summary>Finds the <see cref="Entry"/> for a code at the top of some bits that is too long to look up.</summary>
    /// <remarks>A call here would make the decoding loop keep its bits on the stack.</remarks>
    [MethodImpl(Inline)]
    public int Search(ulong bits)
    {
        for (int length = LookupBits + 1; length <= LongestCode; length++)
        {
            int code = (int)(bits >> (64 - length));
            if (code < codeEnds[length])
            {
                return Entry(symbols[code + symbolOffsets[length]], length);
            }
        }

        throw ImageFileException.Corrupt("its compressed data is invalid");
    }

    /// <summary>Packs a symbol above the length of its code and value together, so that one shift passes both.</summary>
    [MethodImpl(Inline)]
    private static int Entry(int symbol, int codeLength) => symbol << 8 | (codeLength + (symbol & 15));
}
