using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>
/// A stretch of one side on its way from sRGB under D65 to CIE L*a*b*. It holds X, Y and Z after their cube roots, of which
/// L*, a* and b* are plain differences. Each step is a short loop of its own, so that its constants stay in registers.
/// </summary>
internal sealed unsafe class LabRow<T, TV>(Side side, int colorChannels, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;
    private const double WhiteX = 0.95047;
    private const double WhiteZ = 1.08883;

    // Below this share of white, a line takes the place of the cube root.
    private const double Knee = 0.008856;

    public T* X { get; } = scratch.Take<T>(3 * Length);

    public T* Y => X + Length;

    public T* Z => X + 2 * Length;

    /// <summary>Loads a stretch. A pixel with a missing sample gets NaN.</summary>
    [MethodImpl(Hot)]
    public void Load(int x, int y, int count)
    {
        for (int channel = 0; channel < colorChannels; channel++)
        {
            LoadLinear(side.Planes[channel], x, y, count, X + channel * Length);
        }

        if (colorChannels == 1)
        {
            CompressGrey(count);
            return;
        }

        MixPrimaries(count);
        Compress(X, count);
        Compress(Y, count);
        Compress(Z, count);
    }

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);

    [MethodImpl(Inline)]
    private static TV Compressed(TV share, TV cubeRoot) => TV.IfLess(Of(Knee), share, cubeRoot, Of(7.787) * share + Of(16.0 / 116));

    [MethodImpl(Hot)]
    private static void Compress(T* shares, int count)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV share = TV.Load(shares + i);
            TV.Store(Compressed(share, Roots<T, TV>.CubeRoot(share)), shares + i);
        }
    }

    [MethodImpl(Hot)]
    private static void LookUp<TSample>(TSample* samples, int count, double[] table, double* light)
        where TSample : unmanaged, IBinaryInteger<TSample>
    {
        fixed (double* levels = table)
        {
            // Rows are padded, so a few samples past the end do no harm.
            for (nint i = 0; i < count; i += 4)
            {
                light[i] = levels[nint.CreateTruncating(samples[i])];
                light[i + 1] = levels[nint.CreateTruncating(samples[i + 1])];
                light[i + 2] = levels[nint.CreateTruncating(samples[i + 2])];
                light[i + 3] = levels[nint.CreateTruncating(samples[i + 3])];
            }
        }
    }

    [MethodImpl(Hot)]
    private static void UndoGamma(float* samples, int count, T* light)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV value = TV.LoadFrom(samples + i);
            TV curved = Roots<T, TV>.GammaPower((value + Of(0.055)) * Of(1 / 1.055));
            TV.Store(TV.IfLess(Of(0.04045), value, curved, value * Of(1 / 12.92)), light + i);
        }
    }

    [MethodImpl(Hot)]
    private void LoadLinear(Plane plane, int x, int y, int count, T* light)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                LookUp(plane.Row<byte>(y) + x, count, LinearLight.Of(SampleType.Byte), (double*)light);
                break;
            case SampleType.UInt16:
                LookUp(plane.Row<ushort>(y) + x, count, LinearLight.Of(SampleType.UInt16), (double*)light);
                break;
            default:
                UndoGamma(plane.Row<float>(y) + x, count, light);
                break;
        }

        if (side.NoData is double noData)
        {
            T* samples = stackalloc T[Length];
            Stretches<T, TV>.Load(plane, x, y, count, samples);
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV.Store(Stretches<T, TV>.IfEqual(TV.Load(samples + i), Of(noData), Of(double.NaN), TV.Load(light + i)), light + i);
            }
        }
    }

    // From red, green and blue to X, Y and Z, as shares of white's.
    [MethodImpl(Hot)]
    private void MixPrimaries(int count)
    {
        for (T* at = X, end = X + count; at < end; at += TV.Count)
        {
            TV red = TV.Load(at);
            TV green = TV.Load(at + Length);
            TV blue = TV.Load(at + 2 * Length);
            TV.Store(Of(0.412453 / WhiteX) * red + Of(0.357580 / WhiteX) * green + Of(0.180423 / WhiteX) * blue, at);
            TV.Store(Of(0.212671) * red + Of(0.715160) * green + Of(0.072169) * blue, at + Length);
            TV.Store(Of(0.019334 / WhiteZ) * red + Of(0.119193 / WhiteZ) * green + Of(0.950227 / WhiteZ) * blue, at + 2 * Length);
        }
    }

    // A grey's X and Z are fixed multiples of its Y, so one cube root serves all three.
    [MethodImpl(Hot)]
    private void CompressGrey(int count)
    {
        const double ShareOfX = (0.412453 + 0.357580 + 0.180423) / WhiteX;
        const double ShareOfZ = (0.019334 + 0.119193 + 0.950227) / WhiteZ;
        TV rootOfX = Of(Math.Cbrt(ShareOfX));
        TV rootOfZ = Of(Math.Cbrt(ShareOfZ));
        for (T* at = X, end = X + count; at < end; at += TV.Count)
        {
            TV grey = TV.Load(at);
            TV root = Roots<T, TV>.CubeRoot(grey);
            TV.Store(Compressed(grey * Of(ShareOfX), root * rootOfX), at);
            TV.Store(Compressed(grey, root), at + Length);
            TV.Store(Compressed(grey * Of(ShareOfZ), root * rootOfZ), at + 2 * Length);
        }
    }
}

/// <summary>The light that each integer level of sRGB stands for.</summary>
internal static class LinearLight
{
    private static readonly double[]?[] Tables = new double[]?[2];

    [MethodImpl(Inline)]
    public static double[] Of(SampleType type) => Tables[(int)type] ??= Tabulate(type.FullScale());

    private static double[] Tabulate(double white) =>
    [
        .. Enumerable.Range(0, (int)white + 1)
            .Select(level => level / white)
            .Select(value => value > 0.04045 ? Math.Pow((value + 0.055) / 1.055, 2.4) : value / 12.92),
    ];
}
