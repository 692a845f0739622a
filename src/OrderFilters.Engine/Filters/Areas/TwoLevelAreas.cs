using OrderFilters.Ground.Components;

namespace OrderFilters.Filters.Areas;

/// <summary>The area filter of a plane with only two values, such as a black-and-white page. It costs by the run, not by the pixel.</summary>
internal static class TwoLevelAreas
{
    /// <summary>Filters a plane, unless it has a third value or a missing sample.</summary>
    public static bool TryFilter(Plane source, Plane target, AreaJob job)
    {
        (double first, double second) = source.SampleType switch
        {
            SampleType.Byte => FirstTwoValues<byte>(source),
            SampleType.UInt16 => FirstTwoValues<ushort>(source),
            _ => FirstTwoValues<float>(source),
        };
        double low = Math.Min(first, second);
        double high = Math.Max(first, second);
        using BitPlane? bits = BitPacking.OfTwoLevels(source, low, high, job.Run);
        if (bits is null)
        {
            return false;
        }

        job.Run.Explain("Union-find over the runs of two levels");

        // An area that fills the plane has no surroundings to take its level from. So after the dark specks, a plane that is all bright stays so.
        int area = (int)Math.Min(job.Area, (long)source.Width * source.Height);
        if (job.RemovesDark)
        {
            bits.Invert();
            RemoveSmall(bits, area, job);
            bits.Invert();
        }

        if (job.RemovesBright)
        {
            RemoveSmall(bits, area, job);
        }

        BitPacking.Unpack(bits, target, low, high, job.Run);
        return true;
    }

    private static void RemoveSmall(BitPlane bits, int area, AreaJob job)
    {
        using var components = new RunComponents(bits, job.Connectivity, job.Run);
        components.RemoveSmallerThan(area);
    }

    private static (double First, double Second) FirstTwoValues<T>(Plane plane)
        where T : unmanaged, INumber<T>
    {
        T first = plane.RowSpan<T>(0)[0];
        for (int y = 0; y < plane.Height; y++)
        {
            Span<T> row = plane.RowSpan<T>(y);
            if (row.IndexOfAnyExcept(first) is int x and >= 0)
            {
                return (double.CreateTruncating(first), double.CreateTruncating(row[x]));
            }
        }

        return (double.CreateTruncating(first), double.CreateTruncating(first));
    }
}
