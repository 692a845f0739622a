using OrderFilters.Filters.Extrema;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Windows;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Min and max filters. By default the window shrinks at the border. NaN is a missing sample.</summary>
public static class Extremum
{
    /// <summary>Replaces each sample with the smallest one in its window.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Min(FilterImage image, FilterWindow window, FilterOptions? options = null) => Apply(image, window, isMin: true, options);

    /// <summary>Replaces each sample with the largest one in its window.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Max(FilterImage image, FilterWindow window, FilterOptions? options = null) => Apply(image, window, isMin: false, options);

    private static FilterImage Apply(FilterImage image, FilterWindow window, bool isMin, FilterOptions? options)
    {
        ArgumentNullException.ThrowIfNull(window);
        return MissingValues.Around(image, options, (present, given) => Filter(present, window, isMin, given));
    }

    private static FilterImage Filter(FilterImage image, FilterWindow window, bool isMin, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Ignore);
        if (window.Depth > 1)
        {
            return run.MapChannels(asVolume: true, (sources, targets) => OverVolume(sources, targets, window, isMin, run));
        }

        if (window.IsBox)
        {
            return run.MapPlanes((source, target) => OverBox(source, target, window, isMin, run));
        }

        return run.MapPlanes((source, target) =>
        {
            bool folded = WindowFolding.Overreaches(window.Bounds, source);
            run.Explain($"{(window.Covering is not null && !folded ? "Covering" : "Chords")} over a {window.Describe()}");
            TapSchedule[] passes = folded ? TapSchedule.Of(WindowFolding.Fold(window.Runs, source, run.Border)) : TapSchedule.Of(window);
            for (int pass = 0; pass < passes.Length; pass++)
            {
                var job = new TapPass(source, target, passes[pass], passes[pass].Tile(source, run.Threads), JoinsTarget: pass > 0);
                run.ForEach(job.Tiling, scratch => run.ForKeys(new TapFactory(job, isMin, run, scratch)), pass, passes.Length);
            }
        });
    }

    internal static void OverBox(Plane source, Plane target, FilterWindow window, bool isMin, FilterRun run)
    {
        run.Explain($"Gil-Werman scans over a {window.Describe()}");
        (int left, int width) = WindowFolding.Fold(window.Left, window.Width, source.Width, run.Border);
        (int top, int height) = WindowFolding.Fold(window.Top, window.Height, source.Height, run.Border);
        var box = new Patch(left, top, width, height);
        run.ForEach(
            Tiling.Bands(source, source.Width, height - 1, run.Threads),
            scratch => run.ForKeys(new BoxFactory(source, target, box, isMin, run, scratch)));
    }

    private static void OverVolume(Plane[] sources, Plane[] targets, FilterWindow window, bool isMin, FilterRun run)
    {
        (int front, int depth) = WindowFolding.Fold(window.Front, window.Depth, sources.Length, run.Border);
        run.ForEach(
            new Tiling(sources[0].Width, sources[0].Height, sources[0].Width, 8),
            scratch => run.ForKeys(new DepthFactory(sources, targets, front, depth, isMin, run, scratch)));
        using var copy = new Plane(sources[0].Width, sources[0].Height, run.SampleType);
        foreach (Plane target in targets)
        {
            target.CopyTo(copy);
            OverBox(copy, target, window, isMin, run);
            run.FinishStep();
        }
    }
}
