using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;

namespace OrderFilters.Filters.Means;

/// <summary>An infinity has no place on a scale from 0 to 1. So wherever the exact min or max is infinite, a power mean takes that.</summary>
internal static class Infinities
{
    public static void Restore(MeanBox box, FilterWindow window, bool isMin, FilterRun run)
    {
        Plane target = box.Target;
        using var exact = new Plane(target.Width, target.Height, SampleType.Single);
        using var ofSlice = new Plane(target.Width, target.Height, SampleType.Single);
        Merge(exact, exact, (_, _) => float.NaN, run);
        Func<float, float, float> pick = isMin ? float.MinNumber : float.MaxNumber;
        foreach (Visit slice in box.Slices)
        {
            if (slice.Index == Border.Outside)
            {
                Merge(exact, exact, (best, _) => pick(best, (float)box.Border.Value), run);
            }
            else
            {
                Extremum.OverBox(box.Stack[slice.Index], ofSlice, window, isMin, run);
                Merge(exact, ofSlice, pick, run);
            }
        }

        Merge(target, exact, (mean, extreme) => float.IsInfinity(extreme) ? extreme : mean, run);
    }

    private static void Merge(Plane target, Plane other, Func<float, float, float> merge, FilterRun run) => Workers.Run(
        target.Height,
        run.Threads,
        _ => y =>
        {
            Span<float> row = target.RowSpan<float>(y), with = other.RowSpan<float>(y);
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = merge(row[x], with[x]);
            }
        },
        null,
        run.Cancellation);
}
