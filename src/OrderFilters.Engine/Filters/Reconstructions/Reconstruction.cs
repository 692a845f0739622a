using OrderFilters.Filters.Reconstructions;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Components;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>The filters that are made of a reconstruction.</summary>
public enum ReconstructionOperation
{
    /// <summary>Removes the bright areas that the window fits nowhere in, and keeps the others in their exact shape.</summary>
    Open,

    /// <summary>The same for dark areas.</summary>
    Close,

    /// <summary>Raises the dark areas that the image's edge does not reach.</summary>
    FillHoles,

    /// <summary>Subtracts the bright areas that the image's edge reaches.</summary>
    ClearBorder,
}

/// <summary>
/// Grey-level reconstruction: a marker is dilated under the image until it is stable. Missing samples stay, and nothing spreads through them.
/// Those that join the image's edge count as outside it.
/// </summary>
public static class Reconstruction
{
    /// <summary>Applies an operation to each frame.</summary>
    /// <param name="image">The source.</param>
    /// <param name="operation">What to do.</param>
    /// <param name="window">The window of Open and Close; null takes a 3 x 3 box. The others use none.</param>
    /// <param name="connectivity">8 joins pixels that share a side or a corner, and 4 only those that share a side.</param>
    /// <param name="options">The window's border, threads and so on.</param>
    public static FilterImage Apply(
        FilterImage image, ReconstructionOperation operation, FilterWindow? window = null, int connectivity = 8, FilterOptions? options = null)
    {
        Setting.RequireDefined(operation, "Operation");
        bool joinsCorners = Connectivity.JoinsCorners(connectivity);
        return MissingValues.Around(image, options, (present, given) => operation switch
        {
            ReconstructionOperation.Open => FromExtremes(present, window, growsDark: false, joinsCorners, given),
            ReconstructionOperation.Close => FromExtremes(present, window, growsDark: true, joinsCorners, given),
            ReconstructionOperation.FillHoles => FromEdge(present, growsDark: true, joinsCorners, given),
            _ => FromEdge(present, growsDark: false, joinsCorners, given),
        });
    }

    /// <summary>Dilates a marker under the image until it is stable. Where the marker is above the image, it is first lowered to it.</summary>
    /// <param name="image">The source.</param>
    /// <param name="marker">An image of the same size and kind, with one frame or as many as the source. Nothing grows from its missing samples.</param>
    /// <param name="connectivity">8 joins pixels that share a side or a corner, and 4 only those that share a side.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage FromMarker(FilterImage image, FilterImage marker, int connectivity = 8, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(marker);
        var second = new SecondImage(marker, "marker");
        second.RequireFit(image);
        return FromMarker(image, second, connectivity, options);
    }

    /// <summary>Does the same for an image that the marker fits, or for a page of one.</summary>
    internal static FilterImage FromMarker(FilterImage image, SecondImage marker, int connectivity, FilterOptions? options)
    {
        bool joinsCorners = Connectivity.JoinsCorners(connectivity);
        return MissingValues.Around(image, options, (present, given) => Grow(present, marker, joinsCorners, given));
    }

    private static FilterImage FromExtremes(FilterImage image, FilterWindow? window, bool growsDark, bool joinsCorners, FilterOptions options)
    {
        window ??= FilterWindow.Box(3, 3);
        FilterOptions quiet = options with { Progress = null };
        using FilterImage extremes = growsDark ? Extremum.Max(image, window, quiet) : Extremum.Min(image, window, quiet);
        using FilterImage.Lease lease = extremes.Use();
        FilterRun run = NewRun(image, options);
        int channel = 0;
        return run.MapChannels(asVolume: false, (sources, targets) =>
        {
            for (int frame = 0; frame < sources.Length; frame++)
            {
                new Growth(sources[frame], targets[frame], growsDark, joinsCorners, run) { Marker = lease.Frames[frame].Planes[channel] }.Complete();
                run.FinishStep();
            }

            channel++;
        });
    }

    private static FilterImage Grow(FilterImage image, SecondImage marker, bool joinsCorners, FilterOptions options)
    {
        FilterRun run = NewRun(image, options);
        return marker.MapPlanes(run, options, (source, seeds, noData, target) =>
        {
            if (noData is double missing)
            {
                // Black raises nothing. The target is free to hold the copy, since the marker is read before it is written.
                seeds.CopyTo(target);
                NoDataSamples.Mark(seeds, missing, target, 0, options);
            }

            new Growth(source, target, GrowsDark: false, joinsCorners, run) { Marker = noData is null ? seeds : target }.Complete();
        });
    }

    private static FilterImage FromEdge(FilterImage image, bool growsDark, bool joinsCorners, FilterOptions options)
    {
        FilterRun run = NewRun(image, options);
        return run.MapPlanes((source, target) =>
        {
            new Growth(source, target, growsDark, joinsCorners, run).Complete();
            if (!growsDark)
            {
                Remainder.Leave(source, target, run);
            }
        });
    }

    private static FilterRun NewRun(FilterImage image, FilterOptions options) => new(image, options with { Border = null }, BorderMode.Ignore);
}
