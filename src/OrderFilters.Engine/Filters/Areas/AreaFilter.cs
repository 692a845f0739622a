using OrderFilters.Filters.Areas;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Components;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Which specks an area filter removes.</summary>
public enum AreaTarget
{
    /// <summary>The dark ones, and then the bright ones.</summary>
    Both,

    /// <summary>Those brighter than their surroundings: the area opening.</summary>
    Bright,

    /// <summary>Those darker than their surroundings: the area closing.</summary>
    Dark,
}

/// <summary>Removes specks by their number of pixels, whatever their shape. A missing sample stays, and belongs to no speck.</summary>
public static class AreaFilter
{
    /// <summary>Levels each speck of fewer than <paramref name="area"/> pixels with its surroundings, and changes nothing else.</summary>
    /// <param name="image">The source.</param>
    /// <param name="area">The fewest pixels that stay, from 1 up.</param>
    /// <param name="target">Which specks go.</param>
    /// <param name="connectivity">8 joins pixels that share a side or a corner, and 4 only those that share a side.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage Apply(FilterImage image, int area, AreaTarget target = AreaTarget.Both, int connectivity = 8, FilterOptions? options = null)
    {
        RequireSettings(area, target, connectivity);
        return MissingValues.Around(image, options, (present, given) =>
        {
            var job = new AreaJob(area, target, connectivity, new FilterRun(present, given with { Border = null }, BorderMode.Ignore));
            return job.Run.MapPlanes((source, result) => Filter(source, result, job));
        });
    }

    internal static void RequireSettings(int area, AreaTarget target, int connectivity)
    {
        Setting.RequireWithin(area, 1, int.MaxValue, "Area");
        Setting.RequireDefined(target, "Target");
        Connectivity.JoinsCorners(connectivity);
    }

    private static void Filter(Plane source, Plane target, AreaJob job)
    {
        if (!TwoLevelAreas.TryFilter(source, target, job))
        {
            GreyAreas.Filter(source, target, job);
        }
    }
}
