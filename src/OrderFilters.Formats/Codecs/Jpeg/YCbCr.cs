using System.Numerics;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>JFIF's colour conversion in 16-bit fixed point, and its chroma resampling. Rows are worked in whole vectors.</summary>
internal static unsafe class YCbCr
{
    private const int One = 1 << 16;
    private const int Half = One / 2;

    [MethodImpl(Hot)]
    public static void ToRgb(byte* luma, byte* blueness, byte* redness, Plane[] rgb, int y)
    {
        int width = rgb[0].Width;
        if (Avx2.IsSupported)
        {
            PairedYCbCr.ToRgb(luma, blueness, redness, rgb[0].Row<byte>(y), rgb[1].Row<byte>(y), rgb[2].Row<byte>(y), width);
            return;
        }

        Mix(luma, blueness, redness, One, 0, 91881, Half - 128 * 91881, rgb[0].Row<byte>(y), width);
        Mix(luma, blueness, redness, One, -22554, -46802, Half + 128 * (22554 + 46802), rgb[1].Row<byte>(y), width);
        Mix(luma, blueness, redness, One, 116130, 0, Half - 128 * 116130, rgb[2].Row<byte>(y), width);
    }

    [MethodImpl(Hot)]
    public static void FromRgb(Plane[] rgb, int y, byte* luma, byte* blueness, byte* redness)
    {
        byte* red = rgb[0].Row<byte>(y), green = rgb[1].Row<byte>(y), blue = rgb[2].Row<byte>(y);
        if (Avx2.IsSupported)
        {
            PairedYCbCr.FromRgb(red, green, blue, luma, blueness, redness, rgb[0].Width);
            return;
        }

        Mix(red, green, blue, 19595, 38470, 7471, Half, luma, rgb[0].Width);
        Mix(red, green, blue, -11059, -21709, Half, 128 * One + Half - 1, blueness, rgb[0].Width);
        Mix(red, green, blue, Half, -27439, -5329, 128 * One + Half - 1, redness, rgb[0].Width);
    }

    /// <summary>Averages squares of four. Halves round down and up by turns, so that nothing drifts.</summary>
    [MethodImpl(Hot)]
    public static void Halve(byte* upper, byte* lower, byte* target, int targetWidth)
    {
        Vector<ushort> lowByte = new(0xFF), bias = Vector.AsVectorUInt16(new Vector<int>(2 << 16 | 1));
        for (nint at = 0; at < targetWidth; at += Vector<ushort>.Count)
        {
            Vector<ushort> a = *(Vector<ushort>*)(upper + 2 * at), b = *(Vector<ushort>*)(lower + 2 * at);
            Vector<ushort> mean = ((a & lowByte) + (a >> 8) + (b & lowByte) + (b >> 8) + bias) >> 2;
            *(Vector<byte>*)(target + at) = Vector.Narrow(mean, mean);
        }
    }

    /// <summary>Averages two rows.</summary>
    [MethodImpl(Hot)]
    public static void Average(byte* upper, byte* lower, byte* target, int width)
    {
        for (nint at = 0; at < width; at += Vector<byte>.Count)
        {
            Vector<byte> a = *(Vector<byte>*)(upper + at), b = *(Vector<byte>*)(lower + at);
            *(Vector<byte>*)(target + at) = (a & b) + ((a ^ b) >>> 1);
        }
    }

    /// <summary>Weighs the nearer of two rows three times, for interpolation down the columns.</summary>
    [MethodImpl(Hot)]
    public static void Weigh(byte* near, byte* far, ushort* sums, int width)
    {
        for (nint at = 0; at < width; at += Vector<ushort>.Count)
        {
            Vector<ushort> nearer = Vector.WidenLower(*(Vector<byte>*)(near + at));
            *(Vector<ushort>*)(sums + at) = nearer + nearer + nearer + Vector.WidenLower(*(Vector<byte>*)(far + at));
        }
    }

    /// <summary>Doubles the width of a row of <see cref="Weigh"/>, which needs a spare sum on each side.</summary>
    [MethodImpl(Hot)]
    public static void Double(ushort* sums, int width, ushort evenBias, ushort oddBias, byte* target)
    {
        sums[-1] = sums[0];
        sums[width] = sums[width - 1];
        for (nint at = 0; at < width; at += Vector<ushort>.Count)
        {
            Vector<ushort> near = *(Vector<ushort>*)(sums + at) * (ushort)3;
            Vector<ushort> even = (near + *(Vector<ushort>*)(sums + at - 1) + new Vector<ushort>(evenBias)) >> 4;
            Vector<ushort> odd = (near + *(Vector<ushort>*)(sums + at + 1) + new Vector<ushort>(oddBias)) >> 4;
            *(Vector<ushort>*)(target + 2 * at) = even | odd << 8;
        }
    }

    // Takes each byte of a 32-bit lane in turn, which needs no shuffle at any vector width.
    [MethodImpl(Hot)]
    private static void Mix(byte* a, byte* b, byte* c, int weightA, int weightB, int weightC, int bias, byte* target, int width)
    {
        Vector<int> full = new(0xFF), ofA = new(weightA), ofB = new(weightB), ofC = new(weightC), start = new(bias);
        for (nint at = 0; at < width; at += Vector<byte>.Count)
        {
            Vector<int> x = *(Vector<int>*)(a + at), y = *(Vector<int>*)(b + at), z = *(Vector<int>*)(c + at), mixed = default;
            for (int i = 0; i < sizeof(int); i++, x >>= 8, y >>= 8, z >>= 8)
            {
                Vector<int> sum = (x & full) * ofA + (y & full) * ofB + ((z & full) * ofC + start);
                mixed = mixed >>> 8 | Vector.Min(Vector.Max(sum >> 16, default), full) << 24;
            }

            *(Vector<int>*)(target + at) = mixed;
        }
    }
}
