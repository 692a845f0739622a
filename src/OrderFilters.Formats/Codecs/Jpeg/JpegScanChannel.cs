using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>A channel's part in one scan, and the decoding of its blocks.</summary>
internal sealed unsafe class JpegScanChannel
{
    private const int LastCoefficient = JpegTables.BlockLength - 1;
    private const int SixteenZeros = 0xF0;

    private readonly HuffmanTable dcTable;
    private readonly HuffmanTable acTable;
    private readonly ushort* dcLookup;
    private readonly ushort* acLookup;

    // For each coefficient in coded order: its quantisation step, shifted left by 8, and its place in the block.
    private readonly int* placesAndSteps;

    public JpegScanChannel(JpegComponent component, HuffmanTable dcTable, HuffmanTable acTable, Scratch scratch)
    {
        Component = component;
        this.dcTable = dcTable;
        this.acTable = acTable;
        ReadOnlySpan<byte> zigzag = JpegTables.Zigzag;
        dcLookup = (ushort*)scratch.Take<byte>((2 * sizeof(ushort) << HuffmanTable.LookupBits) + sizeof(int) * zigzag.Length);
        acLookup = dcLookup + (1 << HuffmanTable.LookupBits);
        placesAndSteps = (int*)(acLookup + (1 << HuffmanTable.LookupBits));
        dcTable.ForDecoding(dcLookup);
        acTable.ForDecoding(acLookup);
        for (int k = 0; k < zigzag.Length; k++)
        {
            placesAndSteps[k] = component.Quantization![k % JpegTables.BlockLength] << 8 | Dct.PlaceOf(zigzag[k]);
        }
    }

    public JpegComponent Component { get; }

    /// <summary>Decodes a whole block into zeroed memory, dequantised.</summary>
    [MethodImpl(Hot)]
    public void Sequential(ref JpegBitReader shared, ref int previousDc, short* block)
    {
        // A copy stays in registers.
        JpegBitReader reader = shared;
        int* order = placesAndSteps;
        ushort* lookup = acLookup;
        reader.Symbol(dcLookup, dcTable, out int value);
        previousDc += value;
        block[0] = (short)(previousDc * (order[0] >> 8));
        nint k = 0;
        while (k < LastCoefficient)
        {
            int symbol = reader.Symbol(lookup, acTable, out value);
            if (symbol == 0)
            {
                break;
            }

            k += (symbol >> 4) + 1;
            block[(byte)order[k]] = (short)(value * (order[k] >> 8));
        }

        shared = k <= LastCoefficient ? reader : throw Overshoot();
    }

    /// <summary>Decodes what one scan of a progressive file has for a block.</summary>
    /// <param name="reader">The coded data.</param>
    /// <param name="carried">In a DC scan, the last block's value; in an AC scan, how many blocks have no new coefficient.</param>
    /// <param name="block">The coefficients so far, in coded order.</param>
    /// <param name="scan">Which coefficients and bits are coded.</param>
    [MethodImpl(Hot)]
    public void Progressive(ref JpegBitReader reader, ref int carried, short* block, JpegScan scan)
    {
        if (scan.First > 0 && scan.Refines)
        {
            Refine(ref reader, ref carried, block, scan);
        }
        else if (scan.Refines)
        {
            block[0] |= (short)(reader.Take(1) << scan.LowestBit);
        }
        else if (scan.First == 0)
        {
            reader.Symbol(dcLookup, dcTable, out int difference);
            block[0] = (short)((carried += difference) << scan.LowestBit);
        }
        else
        {
            for (int k = scan.First; carried == 0 && k <= scan.Last; k++)
            {
                int symbol = reader.Symbol(acLookup, acTable, out int value);
                if (value == 0 && symbol != SixteenZeros)
                {
                    carried = (1 << (symbol >> 4)) + reader.Take(symbol >> 4);
                    break;
                }

                k += symbol >> 4;
                block[k <= scan.Last ? k : throw Overshoot()] = (short)(value << scan.LowestBit);
            }

            carried -= carried > 0 ? 1 : 0;
        }
    }

    private static ImageFileException Overshoot() => ImageFileException.Corrupt("its compressed data is invalid");

    // A run counts only the coefficients that are still zero. Each other one that it passes gets one more bit.
    [MethodImpl(Hot)]
    private void Refine(ref JpegBitReader shared, ref int emptyBlocks, short* block, JpegScan scan)
    {
        JpegBitReader reader = shared;
        int last = scan.Last, bit = 1 << scan.LowestBit;
        for (int k = scan.First; k <= last; k++)
        {
            int zeros = JpegTables.BlockLength, value = 0;
            if (emptyBlocks == 0)
            {
                int symbol = reader.Symbol(acLookup, acTable, out value);
                if (value == 0 && symbol != SixteenZeros)
                {
                    emptyBlocks = (1 << (symbol >> 4)) + reader.Take(symbol >> 4);
                }
                else
                {
                    zeros = symbol >> 4;
                }
            }

            for (; k <= last && (block[k] != 0 || zeros-- > 0); k++)
            {
                if (block[k] != 0)
                {
                    block[k] += (short)(reader.Take(1) * bit * (block[k] >> 15 | 1));
                }
            }

            if (value != 0)
            {
                block[k <= last && value is 1 or -1 ? k : throw Overshoot()] = (short)(value * bit);
            }
        }

        emptyBlocks -= emptyBlocks > 0 ? 1 : 0;
        shared = reader;
    }
}
