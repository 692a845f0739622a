using OrderFilters.Filters.Extrema;
using OrderFilters.Filters.Peaks;
using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Windows;
using OrderFilters.Ground.Windows.Taps;
using OrderFilters.Ground.Wrappers;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>What takes the place of a noise peak.</summary>
public enum PeakReplacement
{
    /// <summary>The nearest value among its neighbours.</summary>
    Neighbor = 1,

    /// <summary>The mean of its window, itself included.</summary>
    Mean = 2,

    /// <summary>The median of its window, itself included.</summary>
    Median = 3,
}

/// <summary>Imme, "A Noise Peak Elimination Filter": replaces only the samples that stand out from all their neighbours.</summary>
public static class NoisePeak
{
    /// <summary>Replaces each sample that is at least a gap above or below all others in its box. The box shrinks at the border, and NaN stays.</summary>
    /// <param name="image">The source.</param>
    /// <param name="width">The box's columns, at most the image's. An even number is raised by one.</param>
    /// <param name="height">The box's rows, likewise.</param>
    /// <param name="gap">From 0 up, in sample units; null takes 1, or 1/255 for Single.</param>
    /// <param name="replacement">What takes a peak's place.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage Remove(
        FilterImage image, int width = 3, int height = 3, double? gap = null, PeakReplacement replacement = PeakReplacement.Median, FilterOptions? options = null)
    {
        RequireGap(gap);
        Setting.RequireDefined(replacement, "Replacement");
        FilterWindow box = FilterWindow.Box(width | 1, height | 1);
        return MissingValues.Around(image, options, (present, given) => RemoveFrom(present, box, gap, replacement, given));
    }

    internal static void RequireGap(double? gap)
    {
        if (gap is not (null or (>= 0 and < double.PositiveInfinity)))
        {
            throw new ArgumentException(Invariant($"Gap is {gap}, but must be a finite number from 0 up."));
        }
    }

    private static FilterImage RemoveFrom(FilterImage image, FilterWindow box, double? gap, PeakReplacement replacement, FilterOptions options)
    {
        var run = new FilterRun(image, options with { Border = BorderMode.Ignore }, BorderMode.Ignore);
        double least = gap ?? (run.NominalType == SampleType.Single ? 1 / 255.0 : 1);
        bool isOutOfReach = run.NominalType != SampleType.Single && least > run.NominalType.FullScale();
        if (isOutOfReach)
        {
            run.Warn(Invariant($"-Gap {least} is more than {run.NominalType} samples can differ by, so nothing changes."));
        }

        return run.MapPlanes((source, target) =>
        {
            RequireFit(box, source);
            if (box.Count == 1 || isOutOfReach)
            {
                source.CopyTo(target);
            }
            else
            {
                WarnIfBeyondRange(source, least, run);
                Filter(source, target, box, least, replacement, run);
            }
        });
    }

    // A gap meant for bytes, given for floats from 0 to 1. Smaller gaps are not worth a pass over the image.
    private static void WarnIfBeyondRange(Plane source, double gap, FilterRun run)
    {
        if (run.NominalType == SampleType.Single && gap > 1 && SampleSurvey.Of([source], run) is { Lowest: >= 0, Highest: <= 1, HasInfinity: false })
        {
            run.Warn(Invariant($"-Gap {gap} can change nothing in samples from 0 to 1. It is in sample units: try -Gap ({gap} / 255)."));
        }
    }

    private static void Filter(Plane source, Plane target, FilterWindow box, double gap, PeakReplacement replacement, FilterRun run)
    {
        bool inOnePass = ThreeByThree.Takes(box);
        using Plane? means = inOnePass && replacement == PeakReplacement.Mean ? new Plane(source.Width, source.Height, source.SampleType) : null;
        if (replacement == PeakReplacement.Mean)
        {
            Mean.OverBox(source, means ?? target, box, run);
        }

        if (!inOnePass && replacement == PeakReplacement.Median)
        {
            Ranking.Median(source, target, box, run);
        }

        TapSchedule? neighbors = inOnePass ? null : new TapSchedule(Neighbors(box.Bounds));
        Tiling tiling = neighbors?.Tile(source, run.Threads) ?? ThreeByThree.Tile(source, run);
        var job = new PeakJob(source, target, means, neighbors, gap, replacement, run);
        run.ForEach(tiling, scratch => run.ForKeys(new PeakFactory(job, tiling, scratch)));
    }

    // The box without its centre: the row's two halves, and the rows above and below, which double in height from stage to stage.
    private static TapPlan Neighbors(Patch box)
    {
        var plan = new TapPlan();
        List<Tap> taps = box.Width > 1 ? plan.TapsFor([new Patch(box.X, 0, -box.X), new Patch(1, 0, -box.X)]) : [];
        if (box.Height > 1)
        {
            int rows = plan.Add(plan.TapsFor([new Patch(box.X, 0, box.Width)]));
            for (int tall = 1; tall < -box.Y; tall *= 2)
            {
                rows = plan.Add([new Tap(rows, 0, 0), new Tap(rows, 0, Math.Min(tall, -box.Y - tall))]);
            }

            taps.AddRange([new Tap(rows, 0, box.Y), new Tap(rows, 0, 1)]);
        }

        plan.Add(taps);
        return plan;
    }

    private static void RequireFit(FilterWindow box, Plane plane)
    {
        if (box.Width > plane.Width || box.Height > plane.Height)
        {
            throw new UnsuitableImageException(
                Unsuitability.WindowLargerThanImage,
                $"The noise-peak window is {box.Width} x {box.Height}, but can be no wider or taller than the image, which is {plane.Width} x {plane.Height}.");
        }
    }
}
