using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>Sums, in CIE L*a*b*, the distances between two frames' colours and the lengths of the reference's. Each thread has its own.</summary>
internal sealed unsafe class ColorDifference<T, TV>(FramePair frames, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;

    private readonly LabRow<T, TV> actual = new(frames.Actual, frames.Images.ColorChannels, scratch);
    private readonly LabRow<T, TV> expected = new(frames.Expected, frames.Images.ColorChannels, scratch);
    private readonly T* lengths = scratch.Take<T>(Length);
    private readonly T* alpha = scratch.Take<T>(Length);
    private readonly T* lengthSums = scratch.TakeZeroed<T>(Length);
    private readonly T* distanceSums = scratch.TakeZeroed<T>(Length);

    /// <summary>Adds a stretch, given its errors, or null if it has none.</summary>
    [MethodImpl(Hot)]
    public void Add(int x, int y, int count, PixelErrors<T, TV>? errors)
    {
        expected.Load(x, y, count);
        FindLengths(count);
        AddLengths(x, y, count);
        if (errors is not null)
        {
            actual.Load(x, y, count);
            AddDistances(count, errors);
        }
    }

    /// <summary>Gets the sums since the last call.</summary>
    public (double Distance, double Length) TakeSums() => (Stretches<T, TV>.TakeSum(distanceSums), Stretches<T, TV>.TakeSum(lengthSums));

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);

    [MethodImpl(Inline)]
    private static TV LabLength(TV lightness, TV x, TV y, TV z)
    {
        TV a = Of(500) * (x - y);
        TV b = Of(200) * (y - z);
        return TV.Sqrt(lightness * lightness + a * a + b * b);
    }

    // A colour that is missing or infinite has no length.
    [MethodImpl(Hot)]
    private void FindLengths(int count)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV y = TV.Load(expected.Y + i);
            TV length = LabLength(Of(116) * y - Of(16), TV.Load(expected.X + i), y, TV.Load(expected.Z + i));
            TV.Store(TV.IfLess(length, Of(double.PositiveInfinity), length, Of(0)), lengths + i);
        }

        new Span<T>(lengths + count, Length - count).Clear();
    }

    [MethodImpl(Hot)]
    private void AddLengths(int x, int y, int count)
    {
        byte* ignored = frames.Ignored is null ? null : frames.Ignored.Row<byte>(y) + x;
        bool hidesColor = frames.Images.HidesColor;
        if (hidesColor)
        {
            Stretches<T, TV>.Load(frames.Expected.Planes[^1], x, y, count, alpha);
        }

        for (nint i = 0; i < count; i += TV.Count)
        {
            TV length = TV.Load(lengths + i);
            if (ignored is not null)
            {
                length = TV.IfLess(Of(0), TV.LoadFrom(ignored + i), Of(0), length);
            }

            if (hidesColor)
            {
                length = Stretches<T, TV>.IfEqual(TV.Load(alpha + i), Of(0), Of(0), length);
            }

            TV.Store(TV.Load(lengthSums + i) + length, lengthSums + i);
        }
    }

    [MethodImpl(Hot)]
    private void AddDistances(int count, PixelErrors<T, TV> errors)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV x = TV.Load(actual.X + i) - TV.Load(expected.X + i);
            TV y = TV.Load(actual.Y + i) - TV.Load(expected.Y + i);
            TV z = TV.Load(actual.Z + i) - TV.Load(expected.Z + i);
            TV distance = LabLength(Of(116) * y, x, y, z);
            distance = TV.IfAtMost(distance, distance, distance, Of(double.PositiveInfinity));
            TV colorError = TV.Min(TV.Load(errors.Largest + i), TV.Load(errors.LargestInColor + i));
            TV.Store(TV.Load(distanceSums + i) + TV.IfLess(Of(0), colorError, distance, Of(0)), distanceSums + i);
        }
    }
}
