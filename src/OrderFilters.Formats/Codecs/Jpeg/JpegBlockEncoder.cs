using System.Numerics;
using System.Runtime.Intrinsics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Transforms, quantises and codes the blocks of one channel.</summary>
internal sealed unsafe class JpegBlockEncoder
{
    /// <summary>More than any block can take: a 16-bit code and 11 bits for each coefficient.</summary>
    public const int LongestBlock = 256;

    private const int SixteenZeros = 0xF0;
    private const int EndOfBlock = 0;

    // For each row of a block and each set of its eight coefficients, the same set with its bits in coded order.
    private static readonly ulong[] SharedCodedSets = MakeCodedSets();

    // An instance's field spares the hot loop a check that the class is initialised.
    private readonly ulong[] codedSets = SharedCodedSets;
    private readonly ulong[] dcCodes;
    private readonly ulong[] acCodes;
    private readonly float[] reciprocals = new float[JpegTables.BlockLength];

    /// <summary>Takes quantisation steps in coded order.</summary>
    public JpegBlockEncoder(ushort[] steps, HuffmanTable dc, HuffmanTable ac)
    {
        dcCodes = dc.ForEncoding();
        acCodes = ac.ForEncoding();
        for (int k = 0; k < JpegTables.BlockLength; k++)
        {
            int place = JpegTables.Zigzag[k];
            Steps[k] = (byte)Math.Clamp((int)steps[k], 1, byte.MaxValue);

            // A hair large, so that exact halves round away from zero and nothing else changes sides.
            reciprocals[place] = (float)((1 + 1.0 / (1 << 20)) / (8 * Steps[k]));
        }
    }

    /// <summary>Gets the quantisation steps in coded order.</summary>
    public byte[] Steps { get; } = new byte[JpegTables.BlockLength];

    /// <summary>Codes a block that lies outside the picture in the fewest bits: flat, and like the one before.</summary>
    public void EncodeFiller(ref JpegBitWriter writer)
    {
        writer.Put(dcCodes[0]);
        writer.Put(acCodes[EndOfBlock]);
    }

    [MethodImpl(Hot)]
    public void Encode(byte* samples, nint stride, ref int previousDc, ref JpegBitWriter shared)
    {
        uint* block = stackalloc uint[JpegTables.BlockLength];
        Dct.Forward(samples, stride, (Vector256<int>*)block);
        ulong nonzero = Quantize((Vector256<int>*)block, out int dc);

        // A copy stays in registers.
        JpegBitWriter writer = shared;
        int difference = dc - previousDc;
        int sign = difference >> 31;
        int size = 32 - BitOperations.LeadingZeroCount((uint)((difference ^ sign) - sign));
        writer.Put(dcCodes[size] | (uint)((difference + sign) & ((1 << size) - 1)) << 8);
        previousDc = dc;

        ref ulong codes = ref MemoryMarshal.GetArrayDataReference(acCodes);
        ref byte places = ref MemoryMarshal.GetReference(JpegTables.Zigzag);
        nint previous = 0;
        for (nonzero &= ~1UL; nonzero != 0; nonzero &= nonzero - 1)
        {
            nint k = (nint)ulong.TrailingZeroCount(nonzero);
            nint zeros = k - previous - 1;
            previous = k;
            for (; zeros > 15; zeros -= 16)
            {
                writer.Put(Unsafe.Add(ref codes, SixteenZeros));
            }

            uint value = block[Unsafe.Add(ref places, k)];
            writer.Put(Unsafe.Add(ref codes, 16 * zeros + (byte)value) | value & ~0xFFu);
        }

        if (previous < JpegTables.BlockLength - 1)
        {
            writer.Put(Unsafe.Add(ref codes, EndOfBlock));
        }

        shared = writer;
    }

    private static ulong[] MakeCodedSets()
    {
        ulong[] sets = new ulong[JpegTables.BlockSide << 8];
        for (int k = 0; k < JpegTables.BlockLength; k++)
        {
            (int row, int column) = Math.DivRem((int)JpegTables.Zigzag[k], JpegTables.BlockSide);
            for (int set = 0; set <= byte.MaxValue; set++)
            {
                sets[row << 8 | set] |= (ulong)(set >> column & 1) << k;
            }
        }

        return sets;
    }

    // Replaces each coefficient by the bits that code it, shifted left by 8, and their number. Returns which are not zero, in coded order.
    [MethodImpl(Hot)]
    private ulong Quantize(Vector256<int>* rows, out int dc)
    {
        const int MantissaBits = 23;
        const int ExponentOfHalf = 126;

        // Adding 1.5 x 2^23 rounds to a whole number, which is then the low bits of the float.
        const float Rounder = 12582912f;
        ref float factors = ref MemoryMarshal.GetArrayDataReference(reciprocals);
        ref ulong sets = ref MemoryMarshal.GetArrayDataReference(codedSets);
        dc = BitConverter.SingleToInt32Bits(*(int*)rows * factors + Rounder) - BitConverter.SingleToInt32Bits(Rounder);
        ulong zero = 0;
        for (nuint row = 0; row < JpegTables.BlockSide; row++)
        {
            Vector256<float> shifted = Vector256.ConvertToSingle(rows[row]) * Vector256.LoadUnsafe(ref factors, JpegTables.BlockSide * row) + Vector256.Create(Rounder);
            Vector256<int> value = shifted.AsInt32() - Vector256.Create(Rounder).AsInt32();
            zero |= Unsafe.Add(ref sets, (row << 8) + Vector256.Equals(value, default).ExtractMostSignificantBits());

            // A float's exponent tells its length in bits. A negative value is coded as one less, in that many bits.
            Vector256<int> topBit = (shifted - Vector256.Create(Rounder)).AsInt32() & Vector256.Create(0xFF << MantissaBits);
            Vector256<int> allOnes = (Vector256.ConvertToInt32Native(topBit.AsSingle()) << 1) - Vector256<int>.One;
            rows[row] = (value + (allOnes & value >> 31)) << 8 | (topBit >> MantissaBits) - Vector256.Create(ExponentOfHalf);
        }

        return ~zero;
    }
}
