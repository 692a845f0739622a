using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Comparison;

/// <summary>Forgives the differences that an eye would pass over: slight ones of colour, and those of anti-aliasing.</summary>
internal sealed unsafe class Perception(FramePair frames)
{
    private const int Length = Stretches.Length;

    private readonly AntiAliasing antiAliasing = AntiAliasing.Of(frames);
    private readonly double limit = YiqStep.Longest * frames.Images.Options.Threshold * frames.Images.Options.Threshold;
    private readonly double toLevels = byte.MaxValue / frames.Images.SampleType.FullScale();
    private readonly int colorStep = frames.Images.ColorChannels == 3 ? Length : 0;
    private readonly int lastChannel = frames.Images.ColorChannels * Length;
    private readonly bool hasAlpha = frames.Images.HasAlpha;
    private readonly bool hasDataBand = frames.Images.Channels > frames.Images.ColorChannels && !frames.Images.HasAlpha;

    /// <summary>Clears the errors that it forgives. The buffers are those of <see cref="PixelErrors{T, TV}"/>.</summary>
    [MethodImpl(Hot)]
    public void Forgive(int x, int y, int count, double* actual, double* expected, double* allowedForActual, double* allowedForExpected, double* errors)
    {
        long rowStart = (long)y * frames.Width + x;
        for (int i = 0; i < count; i++)
        {
            // No eye judges a missing sample, or a band of data.
            if (errors[i] is 0 or double.PositiveInfinity || (hasDataBand && !actual[lastChannel + i].Equals(expected[lastChannel + i])))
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
                errors[i] = 0;
            }
        }
    }

    [MethodImpl(Inline)]
    private bool IsSlight(double* first, double* second, long pixel) => YiqStep.Between(ColorAt(first), ColorAt(second), pixel).SquaredLength <= limit;

    [MethodImpl(Inline)]
    private Rgba ColorAt(double* sample) =>
        new(sample[0] * toLevels, sample[colorStep] * toLevels, sample[2 * colorStep] * toLevels, hasAlpha ? sample[lastChannel] * toLevels : byte.MaxValue);
}
