using System.Runtime.Intrinsics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Transforms, quantises and codes the blocks of one channel.</summary>
internal sealed unsafe class JpegBlockEncoder
{
    /// <summary>More than any block can take: a 16-bit code and 11 bits for each coefficient.</summary>
    public const int LongestBlock = 256;

    private const int SixteenZeros = 15;

    private readonly uint[] dcCodes;
    private readonly uint[] acCodes;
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
        writer.Put(dcCodes[0] >> 8, (byte)dcCodes[0]);
        writer.Put(acCodes[0] >> 8, (byte)acCodes[0]);
    }

    [MethodImpl(Hot)]
    public void Encode(byte* samples, nint stride, ref int previousDc, ref JpegBitWriter shared)
    {
        int* block = stackalloc int[2 * JpegTables.BlockLength], nonzero = block + JpegTables.BlockLength;
        Dct.Forward(samples, stride, block);
        fixed (float* factors = reciprocals)
        {
            // Adding 1.5 x 2^23 rounds to a whole number, which is then the low bits of the float.
            Vector128<float> rounder = Vector128.Create(12582912f);
            for (nint at = 0; at < JpegTables.BlockLength; at += Vector128<int>.Count)
            {
                ((Vector128.ConvertToSingle(Vector128.Load(block + at)) * Vector128.Load(factors + at) + rounder).AsInt32() - rounder.AsInt32()).Store(block + at);
            }
        }

        // Listing the coefficients that are not zero, without a branch, spares the loop below a guess at each one.
        int* end = nonzero;
        ReadOnlySpan<byte> zigzag = JpegTables.Zigzag;
        for (int k = 1; k < JpegTables.BlockLength; k++)
        {
            int value = block[zigzag[k]];
            *end = value << 8 | k;
            end += value != 0 ? 1 : 0;
        }

        JpegBitWriter writer = shared;
        fixed (uint* dc = dcCodes, ac = acCodes)
        {
            writer.Put(dc, 0, block[0] - previousDc);
            previousDc = block[0];
            int next = 1;
            for (; nonzero < end; next = (byte)*nonzero++ + 1)
            {
                int zeros = (byte)*nonzero - next;
                for (; zeros > 15; zeros -= 16)
                {
                    writer.Put(ac, SixteenZeros, 0);
                }

                writer.Put(ac, zeros, *nonzero >> 8);
            }

            if (next < JpegTables.BlockLength)
            {
                writer.Put(ac, 0, 0);
            }
        }

        shared = writer;
    }
}
