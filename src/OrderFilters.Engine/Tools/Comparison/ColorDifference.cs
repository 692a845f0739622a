using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>
/// Sums, in CIE L*a*b*, the distances between two frames' colours and the lengths of the reference's. Each thread has its own.
/// The a* and b* of a grey would add less than 1e-8 to either, so grey images are measured by L* alone.
/// </summary>
internal sealed unsafe class ColorDifference<T, TV>(FramePair frames, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;
    private const int WidestRemembered = 1 << 16;

    private readonly ColorStretch<T, TV> actual = new(frames.Actual, frames.Images.ColorChannels, scratch);
    private readonly ColorStretch<T, TV> expected = new(frames.Expected, frames.Images.ColorChannels, scratch);
    private readonly T* measured = scratch.Take<T>(Length);
    private readonly T* alpha = scratch.Take<T>(Length);
    private readonly bool isGrey = frames.Images.ColorChannels == 1;

    // The last length of each column of the frame. Most rows of a screenshot or a page repeat the one above.
    private readonly T* lastLengths = frames.Width <= WidestRemembered ? scratch.Take<T>(frames.Width) : null;

    public ColumnSums<T> Lengths { get; } = new(scratch);

    public ColumnSums<T> Distances { get; } = new(scratch);

    /// <summary>Adds a stretch, given whether the one above it was added by this thread, and its errors, or null if it has none.</summary>
    [MethodImpl(Hot)]
    public void Add(int x, int y, int count, bool followsAbove, PixelErrors<T, TV>? errors)
    {
        var lengths = new Span<T>(measured, count);
        Span<T> remembered = lastLengths is null ? [] : new Span<T>(lastLengths + x, count);
        if (errors is null && followsAbove && !remembered.IsEmpty && frames.Expected.RepeatsRowAbove(x, y, count))
        {
            remembered.CopyTo(lengths);
        }
        else
        {
            expected.Load(x, y, count);
            MeasureLengths(count);
            lengths[..remembered.Length].CopyTo(remembered);
        }

        LeaveOutUncounted(x, y, count);
        AddLengths(count);
        if (errors is not null)
        {
            actual.Load(x, y, count);
            MeasureDistances(count);
            AddDistances(count, errors);
        }
    }

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);

    [MethodImpl(Inline)]
    private static TV Step(T* from, T* to, nint at) => TV.Load(to + at) - TV.Load(from + at);

    [MethodImpl(Hot)]
    private void MeasureLengths(int count)
    {
        T* lengths = measured;
        if (isGrey)
        {
            T* lightness = expected.Light;
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV.Store(Lanes<T, TV>.Abs(TV.Load(lightness + i)), lengths + i);
            }

            return;
        }

        T* colors = expected.Compressed;
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV y = TV.Load(colors + Length + i);
            TV.Store(Lab<T, TV>.Length(Lab<T, TV>.Lightness(y), TV.Load(colors + i), y, TV.Load(colors + 2 * Length + i)), lengths + i);
        }
    }

    // The lanes past the row's end, the ignored pixels, and the hidden colours.
    [MethodImpl(Hot)]
    private void LeaveOutUncounted(int x, int y, int count)
    {
        T* lengths = measured;
        new Span<T>(lengths + count, Length - count).Clear();
        if (frames.Ignored is { } mask)
        {
            Stretches<T, TV>.ClearWhereMarked(lengths, mask.Row<byte>(y) + x, count);
        }

        if (frames.Images.HidesColor)
        {
            Stretches<T, TV>.Load(frames.Expected.Planes[^1], x, y, count, alpha);
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV.Store(Stretches<T, TV>.IfEqual(TV.Load(alpha + i), Of(0), Of(0), TV.Load(lengths + i)), lengths + i);
            }
        }
    }

    // A colour that is missing or infinite has no length.
    [MethodImpl(Hot)]
    private void AddLengths(int count)
    {
        T* lengths = measured;
        T* sums = Lengths.NextColumns();
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV length = TV.Load(lengths + i);
            TV.Store(TV.Load(sums + i) + TV.IfLess(length, Of(double.PositiveInfinity), length, Of(0)), sums + i);
        }
    }

    [MethodImpl(Hot)]
    private void MeasureDistances(int count)
    {
        T* distances = measured;
        T* steps = actual.Light;
        if (isGrey)
        {
            T* lightness = expected.Light;
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV.Store(Lanes<T, TV>.Abs(Step(lightness, steps, i)), distances + i);
            }

            return;
        }

        FindSteps(count, steps);
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV y = TV.Load(steps + Length + i);
            TV.Store(Lab<T, TV>.Length(Of(116) * y, TV.Load(steps + i), y, TV.Load(steps + 2 * Length + i)), distances + i);
        }
    }

    // The steps of the compressed X, Y and Z. They may take the place of the actual light.
    [MethodImpl(Hot)]
    private void FindSteps(int count, T* steps)
    {
        T* from = expected.Compressed;
        T* to = actual.Compressed;
        T* fromLight = expected.Light;
        T* toLight = actual.Light;
        for (nint i = 0; Lanes<T, TV>.AreSingle && i < count; i += TV.Count)
        {
            TV red = Step(fromLight, toLight, i);
            TV green = Step(fromLight, toLight, Length + i);
            TV blue = Step(fromLight, toLight, 2 * Length + i);
            TV.Store(Lab<T, TV>.X(red, green, blue), steps + i);
            TV.Store(Lab<T, TV>.Y(red, green, blue), steps + Length + i);
            TV.Store(Lab<T, TV>.Z(red, green, blue), steps + 2 * Length + i);
        }

        for (nint start = 0; start < 3 * Length; start += Length)
        {
            for (nint at = start; at < start + count; at += TV.Count)
            {
                TV step = Lanes<T, TV>.AreSingle ? Lab<T, TV>.CompressedStep(TV.Load(to + at), TV.Load(from + at), TV.Load(steps + at)) : Step(from, to, at);
                TV.Store(step, steps + at);
            }
        }
    }

    // From a missing colour, any other is infinitely far.
    [MethodImpl(Hot)]
    private void AddDistances(int count, PixelErrors<T, TV> errors)
    {
        T* distances = measured;
        T* largest = errors.Largest;
        T* largestInColor = errors.LargestInColor;
        T* sums = Distances.NextColumns();
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV distance = TV.Load(distances + i);
            distance = TV.IfAtMost(distance, distance, distance, Of(double.PositiveInfinity));
            TV colorError = TV.Min(TV.Load(largest + i), TV.Load(largestInColor + i));
            TV.Store(TV.Load(sums + i) + TV.IfLess(Of(0), colorError, distance, Of(0)), sums + i);
        }
    }
}
