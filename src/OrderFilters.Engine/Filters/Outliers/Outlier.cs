using OrderFilters.Filters.Outliers;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Which samples an outlier filter replaces, besides the missing ones.</summary>
public enum OutlierTarget
{
    /// <summary>Those far above their window's median, and those far below it.</summary>
    Both,

    /// <summary>Those far above it, such as hot pixels.</summary>
    Bright,

    /// <summary>Those far below it, such as dead pixels.</summary>
    Dark,

    /// <summary>No others.</summary>
    Missing,
}

/// <summary>A median filter that changes only the samples that need it. By default the border is replicated.</summary>
public static class Outlier
{
    private const int DefaultGapInBytes = 20;

    /// <summary>Takes the window's median where a sample is more than a gap from it, or is missing. All other samples stay.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at, and their weights.</param>
    /// <param name="gap">From 0 up, in sample units; null takes 20/255 of white.</param>
    /// <param name="target">Which samples to replace.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Remove(FilterImage image, FilterWindow window, double? gap = null, OutlierTarget target = OutlierTarget.Both, FilterOptions? options = null)
    {
        RequireSettings(gap, target);
        return MissingValues.Around(image, options, fillsHoles: true, (present, given) =>
        {
            SampleType type = present.NominalType;
            double allowed = gap ?? DefaultGapInBytes * type.FullScale() / byte.MaxValue;
            WarnIfIdle(present, allowed, target, given);
            var rule = OutlierRule.For(present.SampleType, type == SampleType.Single ? allowed : Math.Floor(allowed), target, given.VectorWidth);
            return Ranking.Median(present, window, given, rule.Apply);
        });
    }

    internal static void RequireSettings(double? gap, OutlierTarget target)
    {
        NoisePeak.RequireGap(gap);
        Setting.RequireDefined(target, "Target");
    }

    private static void WarnIfIdle(FilterImage image, double gap, OutlierTarget target, FilterOptions options)
    {
        if (target == OutlierTarget.Missing)
        {
            if (image.SampleType != SampleType.Single)
            {
                options.Warn?.Invoke($"-Target Missing changes nothing, since {image.SampleType} samples are missing only if the image has a NoData value. Import-FilterImage -NoData names one.");
            }
        }
        else if (gap >= image.NominalType.FullScale() && options.Warn is not null && gap >= Spread(image, options))
        {
            options.Warn(FormattableString.Invariant($"-Gap {gap} finds no outlier, since no two samples are farther apart. It is in sample units, and white is {image.NominalType.FullScale()}."));
        }
    }

    private static double Spread(FilterImage image, FilterOptions options)
    {
        using FilterImage.Lease lease = image.Use();
        var survey = SampleSurvey.Of([.. lease.Frames.SelectMany(frame => frame.Planes)], new FilterRun(image, options, BorderMode.Replicate));
        return survey.HasInfinity ? double.PositiveInfinity : survey.Highest - survey.Lowest;
    }
}
