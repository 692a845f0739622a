using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>Forgives the differences that an eye would pass over: slight ones of colour, and those of anti-aliasing.</summary>
internal sealed unsafe class Perception<T, TV>(FramePair frames)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;

    private readonly AntiAliasing antiAliasing = AntiAliasing.Of(frames);
    private readonly double limit = YiqStep.Longest * frames.Images.Options.Threshold * frames.Images.Options.Threshold;
    private readonly double toLevels = byte.MaxValue / frames.Images.SampleType.FullScale();
    private readonly int colorStep = frames.Images.ColorChannels == 3 ? Length : 0;
    private readonly int lastChannel = frames.Images.ColorChannels * Length;
    private readonly bool hasAlpha = frames.Images.HasAlpha;
    private readonly bool hasDataBand = frames.Images.Channels > frames.Images.ColorChannels && !frames.Images.HasAlpha;

    // Between opaque colours, an error of up to this in every channel is slight, with a margin for the rounding of YIQ's constants.
    private readonly double plainlySlight = 0.999 * frames.Images.Options.Threshold * frames.Images.SampleType.FullScale();

    /// <summary>Clears the errors that it forgives. The buffers are those of <see cref="PixelErrors{T, TV}"/>.</summary>
    [MethodImpl(Hot)]
    public void Forgive(int x, int y, int count, T* actual, T* expected, T* allowedForActual, T* allowedForExpected, T* errors)
    {
        long rowStart = (long)y * frames.Width + x;
        for (int start = 0; start < count; start += TV.Count)
        {
            for (ulong lanes = ForgivePlainlySlight(actual + start, expected + start, errors + start); lanes != 0; lanes &= lanes - 1)
            {
                // No eye judges a missing sample, or a band of data.
                int i = start + BitOperations.TrailingZeroCount(lanes);
                if (T.IsInfinity(errors[i]) || (hasDataBand && !actual[lastChannel + i].Equals(expected[lastChannel + i])))
                {
                    continue;
                }

                long pixel = rowStart + i;
                bool isSlight = IsSlight(actual + i, expected + i, pixel);
                if (!isSlight && allowedForExpected is not null)
                {
                    isSlight = IsSlight(actual + i, allowedForActual + i, pixel) && IsSlight(expected + i, allowedForExpected + i, pixel);
                }

                if (isSlight || antiAliasing.Explains(x + i, y))
                {
                    errors[i] = T.Zero;
                }
            }
        }
    }

    // Gives a bit for each lane that still has an error. An equal alpha only makes a difference of colour smaller.
    [MethodImpl(Inline)]
    private ulong ForgivePlainlySlight(T* actual, T* expected, T* errors)
    {
        TV zero = Lanes<T, TV>.Of(0);
        TV error = TV.Load(errors);
        TV left = TV.IfAtMost(error, Lanes<T, TV>.Of(plainlySlight), zero, error);
        if (hasAlpha || hasDataBand)
        {
            left = Stretches<T, TV>.IfEqual(TV.Load(actual + lastChannel), TV.Load(expected + lastChannel), left, error);
        }

        TV.Store(left, errors);
        return TV.LessBits(zero, left);
    }

    [MethodImpl(Inline)]
    private bool IsSlight(T* first, T* second, long pixel) => YiqStep.Between(ColorAt(first), ColorAt(second), pixel).SquaredLength <= limit;

    [MethodImpl(Inline)]
    private Rgba ColorAt(T* sample) =>
        new(Level(sample[0]), Level(sample[colorStep]), Level(sample[2 * colorStep]), hasAlpha ? Level(sample[lastChannel]) : byte.MaxValue);

    [MethodImpl(Inline)]
    private double Level(T sample) => double.CreateTruncating(sample) * toLevels;
}
