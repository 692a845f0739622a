using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>Finds how far off each pixel of a stretch is, after all that the options forgive. Each thread has its own.</summary>
internal sealed unsafe class PixelErrors<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;

    private readonly FramePair frames;
    private readonly ImagePair images;
    private readonly Perception<T, TV>? perception;
    private readonly T* actual;
    private readonly T* expected;

    // For each sample of one side, the nearest value that the other side allows.
    private readonly T* allowedForActual;
    private readonly T* allowedForExpected;

    private Tile band;
    private ShiftRange<T, TV>? actualRange;
    private ShiftRange<T, TV>? expectedRange;

    public PixelErrors(FramePair frames, Scratch scratch)
    {
        this.frames = frames;
        images = frames.Images;
        perception = images.Options.Mode == ComparisonMode.Perceptual ? new Perception<T, TV>(frames) : null;
        actual = scratch.Take<T>(images.Channels * Length);
        expected = scratch.Take<T>(images.Channels * Length);
        allowedForActual = Shifts || images.HidesColor ? scratch.Take<T>(images.Channels * Length) : expected;
        allowedForExpected = Shifts ? scratch.Take<T>(images.Channels * Length) : null;
        Largest = scratch.Take<T>(Length);
        LargestInColor = scratch.Take<T>(Length);
        Absolute = scratch.Take<T>(Length);
        Squared = scratch.Take<T>(Length);
    }

    /// <summary>Gets each pixel's largest error. Where that is 0, the pixel matches whatever the other buffers hold.</summary>
    public T* Largest { get; }

    /// <summary>Gets each pixel's largest error outside alpha.</summary>
    public T* LargestInColor { get; }

    /// <summary>Gets the sum of each pixel's errors.</summary>
    public T* Absolute { get; }

    /// <summary>Gets the sum of the squares of each pixel's errors.</summary>
    public T* Squared { get; }

    private bool Shifts => images.Options.MaximumShift > 0;

    public void StartBand(Tile rows) => band = rows;

    public void FinishBand()
    {
        actualRange?.Dispose();
        expectedRange?.Dispose();
        actualRange = null;
        expectedRange = null;
    }

    /// <summary>Fills the buffers for a stretch of the current band, or returns false if it is the same in both frames.</summary>
    [MethodImpl(Hot)]
    public bool Find(int x, int y, int count)
    {
        if (frames.AreIdentical(x, y, count))
        {
            return false;
        }

        Stretches<T, TV>.Load(frames.Actual, images.HasAlpha, x, y, count, actual);
        Stretches<T, TV>.Load(frames.Expected, images.HasAlpha, x, y, count, expected);
        if (Shifts)
        {
            actualRange ??= new ShiftRange<T, TV>(frames, frames.Actual, band);
            expectedRange ??= new ShiftRange<T, TV>(frames, frames.Expected, band);
            expectedRange.FindNearest(x, y, count, actual, allowedForActual);
            actualRange.FindNearest(x, y, count, expected, allowedForExpected);
        }
        else if (images.HidesColor)
        {
            AllowHiddenColor(count);
        }

        if (Shifts || images.MayMissSamples)
        {
            Measure<FlagOn>(count);
        }
        else
        {
            Measure<FlagOff>(count);
        }

        // The lanes past the row's end are ignored too.
        new Span<T>(Largest + count, Length - count).Clear();
        if (frames.Ignored is { } mask)
        {
            Stretches<T, TV>.ClearWhereMarked(Largest, mask.Row<byte>(y) + x, count);
        }

        perception?.Forgive(x, y, count, actual, expected, allowedForActual, allowedForExpected, Largest);
        return true;
    }

    // A missing sample equals another, and is infinitely far from any number.
    [MethodImpl(Inline)]
    private static TV ErrorWithMissing(TV value, TV allowed)
    {
        TV one = Lanes<T, TV>.Of(1);
        TV zero = Lanes<T, TV>.Of(0);
        TV error = Lanes<T, TV>.Abs(value - allowed);
        TV onlyOneIsThere = Lanes<T, TV>.IfPresent(value, one) ^ Lanes<T, TV>.IfPresent(allowed, one);
        return TV.IfAtMost(error, error, error, TV.IfLess(zero, onlyOneIsThere, Lanes<T, TV>.Of(double.PositiveInfinity), zero));
    }

    [MethodImpl(Hot)]
    private void AllowHiddenColor(int count)
    {
        TV zero = Lanes<T, TV>.Of(0);
        nint alpha = images.ColorChannels * Length;
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV expectedAlpha = TV.Load(expected + alpha + i);
            TV opacity = TV.Load(actual + alpha + i) * expectedAlpha;
            for (nint at = i; at < alpha; at += Length)
            {
                TV.Store(Stretches<T, TV>.IfEqual(opacity, zero, TV.Load(actual + at), TV.Load(expected + at)), allowedForActual + at);
            }

            TV.Store(expectedAlpha, allowedForActual + alpha + i);
        }
    }

    // Without TGeneral there is no shift, and no sample can be missing.
    [MethodImpl(Hot)]
    private void Measure<TGeneral>(int count)
        where TGeneral : struct, IFlag
    {
        nint colorEnd = images.ColorChannels * Length;
        nint end = images.Channels * Length;
        T* values = actual;
        T* allowed = allowedForActual;
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV largest = Lanes<T, TV>.Of(0);
            TV absolute = largest;
            TV squared = largest;
            TV largestInColor = largest;
            for (nint at = i; at < end; at += Length)
            {
                TV error = TGeneral.IsSet ? GeneralError(at) : Lanes<T, TV>.Abs(TV.Load(values + at) - TV.Load(allowed + at));
                largest = TV.Max(largest, error);
                absolute += error;
                squared += error * error;
                if (at < colorEnd)
                {
                    largestInColor = largest;
                }
            }

            TV.Store(largest, Largest + i);
            TV.Store(largestInColor, LargestInColor + i);
            TV.Store(absolute, Absolute + i);
            TV.Store(squared, Squared + i);
        }
    }

    [MethodImpl(Inline)]
    private TV GeneralError(nint at)
    {
        TV error = ErrorWithMissing(TV.Load(actual + at), TV.Load(allowedForActual + at));
        return allowedForExpected is null ? error : TV.Max(error, ErrorWithMissing(TV.Load(expected + at), TV.Load(allowedForExpected + at)));
    }
}
