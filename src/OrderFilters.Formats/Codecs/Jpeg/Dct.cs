using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector128<int>;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>
/// The 8 x 8 cosine transform of Loeffler, Ligtenberg and Moschytz in 13-bit fixed point, four columns at a time.
/// Constants and rounding are those of the common "accurate integer" method, so pixels agree with other programs' exactly.
/// </summary>
internal static unsafe class Dct
{
    private const int Precision = 13;
    private const int SpareBits = 2;

    /// <summary>Turns dequantised coefficients into samples, and leaves the coefficients zero for the next block.</summary>
    [MethodImpl(Hot)]
    public static void Inverse(int* block, byte* samples, nint stride)
    {
        int* middle = stackalloc int[JpegTables.BlockLength];
        for (int half = 0; half < 2; half++)
        {
            InverseColumns((Lanes*)block + half, (Lanes*)middle + 8 * half, Precision - SpareBits);
        }

        for (int half = 0; half < 2; half++)
        {
            InverseColumns((Lanes*)middle + half, (Lanes*)block + 8 * half, Precision + SpareBits + 3);
        }

        for (Lanes* row = (Lanes*)block; row < block + JpegTables.BlockLength; row += 2, samples += stride)
        {
            Vector128<short> words = Vector128.NarrowWithSaturation(row[0], row[1]);
            *(long*)samples = Vector128.NarrowWithSaturation(words, words).AsInt64().ToScalar() ^ unchecked((long)0x8080808080808080);
            row[0] = row[1] = default;
        }
    }

    /// <summary>Turns samples into coefficients, scaled up by 8.</summary>
    [MethodImpl(Hot)]
    public static void Forward(byte* samples, nint stride, int* block)
    {
        int* middle = stackalloc int[JpegTables.BlockLength];
        for (Lanes* row = (Lanes*)middle; row < middle + JpegTables.BlockLength; row += 2, samples += stride)
        {
            Vector128<short> words = Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(long*)samples ^ unchecked((long)0x8080808080808080)).AsSByte());
            row[0] = Vector128.WidenLower(words);
            row[1] = Vector128.WidenUpper(words);
        }

        for (int half = 0; half < 2; half++)
        {
            ForwardRows((Lanes*)middle + 8 * half, (Lanes*)block + half, Precision - SpareBits);
        }

        for (int half = 0; half < 2; half++)
        {
            ForwardRows((Lanes*)block + 8 * half, (Lanes*)middle + half, Precision + SpareBits);
        }

        Unsafe.CopyBlockUnaligned(block, middle, sizeof(int) * JpegTables.BlockLength);
    }

    // Four columns in, four rows out.
    [MethodImpl(Hot)]
    private static void InverseColumns(Lanes* columns, Lanes* rows, int shift)
    {
        Lanes rounded = (columns[0] << Precision) + Vector128.Create(1 << (shift - 1)), fourth = columns[8] << Precision;
        Lanes shared = (columns[4] + columns[12]) * 4433, outer = shared + columns[4] * 6270, inner = shared - columns[12] * 15137;
        Lanes even0 = rounded + fourth + outer, even3 = rounded + fourth - outer, even1 = rounded - fourth + inner, even2 = rounded - fourth - inner;
        Lanes odd0 = columns[2], odd1 = columns[6], odd2 = columns[10], odd3 = columns[14];
        RotateOdd(ref odd0, ref odd1, ref odd2, ref odd3);
        Transpose((even0 + odd0) >> shift, (even1 + odd1) >> shift, (even2 + odd2) >> shift, (even3 + odd3) >> shift, out rows[0], out rows[2], out rows[4], out rows[6]);
        Transpose((even3 - odd3) >> shift, (even2 - odd2) >> shift, (even1 - odd1) >> shift, (even0 - odd0) >> shift, out rows[1], out rows[3], out rows[5], out rows[7]);
    }

    // Four rows in, four columns out.
    [MethodImpl(Hot)]
    private static void ForwardRows(Lanes* rows, Lanes* columns, int shift)
    {
        Transpose(rows[0], rows[2], rows[4], rows[6], out Lanes x0, out Lanes x1, out Lanes x2, out Lanes x3);
        Transpose(rows[1], rows[3], rows[5], rows[7], out Lanes x4, out Lanes x5, out Lanes x6, out Lanes x7);
        Lanes half = Vector128.Create(1 << (shift - 1)), sum0 = x0 + x7, sum1 = x1 + x6, sum2 = x2 + x5, sum3 = x3 + x4;
        Lanes outer = sum0 - sum3, inner = sum1 - sum2, shared = (outer + inner) * 4433 + half;
        columns[0] = (((sum0 + sum3 + sum1 + sum2) << Precision) + half) >> shift;
        columns[8] = (((sum0 + sum3 - sum1 - sum2) << Precision) + half) >> shift;
        columns[4] = (shared + outer * 6270) >> shift;
        columns[12] = (shared - inner * 15137) >> shift;
        Lanes odd0 = x0 - x7, odd1 = x1 - x6, odd2 = x2 - x5, odd3 = x3 - x4;
        RotateOdd(ref odd0, ref odd1, ref odd2, ref odd3);
        columns[2] = (odd0 + half) >> shift;
        columns[6] = (odd1 + half) >> shift;
        columns[10] = (odd2 + half) >> shift;
        columns[14] = (odd3 + half) >> shift;
    }

    // The matrix of the odd frequencies is symmetric, so this serves both directions.
    [MethodImpl(Inline)]
    private static void RotateOdd(ref Lanes a, ref Lanes b, ref Lanes c, ref Lanes d)
    {
        Lanes all = (a + c + (b + d)) * 9633, ac = all - (a + c) * 3196, bd = all - (b + d) * 16069, ad = (a + d) * 7373, bc = (b + c) * 20995;
        a = a * 12299 - ad + ac;
        b = b * 25172 - bc + bd;
        c = c * 16819 - bc + ac;
        d = d * 2446 - ad + bd;
    }

    [MethodImpl(Inline)]
    private static void Transpose(Lanes a, Lanes b, Lanes c, Lanes d, out Lanes first, out Lanes second, out Lanes third, out Lanes fourth)
    {
        Lanes lowAc = ZipLow(a, c), lowBd = ZipLow(b, d), highAc = ZipHigh(a, c), highBd = ZipHigh(b, d);
        first = ZipLow(lowAc, lowBd);
        second = ZipHigh(lowAc, lowBd);
        third = ZipLow(highAc, highBd);
        fourth = ZipHigh(highAc, highBd);
    }

    [MethodImpl(Inline)]
    private static Lanes ZipLow(Lanes a, Lanes b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(a, b) : Vector128.Create(a[0], b[0], a[1], b[1]);

    [MethodImpl(Inline)]
    private static Lanes ZipHigh(Lanes a, Lanes b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(a, b) : Vector128.Create(a[2], b[2], a[3], b[3]);
}
