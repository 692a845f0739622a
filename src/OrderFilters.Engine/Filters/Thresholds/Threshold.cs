using OrderFilters.Filters.Thresholds;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Wrappers;
using OrderFilters.Tools.Conversion;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>How a threshold is found.</summary>
public enum ThresholdMethod
{
    /// <summary>One level for each frame, which parts its samples best into two classes.</summary>
    Otsu,

    /// <summary>A level for each pixel, from the mean and the deviation around it.</summary>
    Sauvola,
}

/// <summary>
/// Makes an image black and white: one channel of bytes, 255 where the grey value is above a threshold and 0 elsewhere.
/// A missing sample counts for no threshold, and gives 0.
/// </summary>
public static class Threshold
{
    internal const int DefaultSide = 51;
    internal const double DefaultK = 0.2;

    /// <summary>Takes one threshold for the whole image.</summary>
    /// <param name="image">The source.</param>
    /// <param name="level">The threshold, in sample units.</param>
    /// <param name="options">The threads and so on.</param>
    public static FilterImage AtLevel(FilterImage image, double level, FilterOptions? options = null)
    {
        RequireLevel(level);
        return OfGrey(image, options, (grey, _, result, given) => LevelCut.Apply(grey, level, result, given));
    }

    /// <summary>Takes for each frame the lowest level that gives the greatest variance between the two classes. A flat frame takes 0.</summary>
    /// <param name="image">The source.</param>
    /// <param name="options">The threads and so on.</param>
    public static FilterImage Otsu(FilterImage image, FilterOptions? options = null) => OfGrey(image, options, (grey, _, result, given) =>
    {
        double level = grey.SampleType == SampleType.Single
            ? FloatOtsu.LevelOf(grey, given.Cancellation)
            : OtsuLevel(LevelCounts.Of(grey, given.Part(0, 2)));
        given.Explain?.Invoke(Invariant($"Otsu's level is {(float)level}."));
        LevelCut.Apply(grey, level, result, given.Part(1, 2));
    });

    /// <summary>Takes m·(1 + k·(s/(W/2) - 1)), with W for white and the mean m and deviation s of a box around each pixel. The border is mirrored.</summary>
    /// <param name="image">The source.</param>
    /// <param name="width">The width of the box.</param>
    /// <param name="height">The height of the box.</param>
    /// <param name="k">From -1 to 1: by what share of the mean the threshold lies below it where the image is flat.</param>
    /// <param name="options">The threads and so on.</param>
    public static FilterImage Sauvola(FilterImage image, int width = DefaultSide, int height = DefaultSide, double k = DefaultK, FilterOptions? options = null)
    {
        FilterWindow box = SauvolaBox(width, height, k);
        return OfGrey(image, options, (grey, white, result, given) => new SauvolaJob(grey, result, box, k, white).Run(given));
    }

    /// <summary>Gets Otsu's level of a histogram.</summary>
    [MethodImpl(Hot)]
    internal static int OtsuLevel(ReadOnlySpan<long> counts)
    {
        Tally all = default;
        for (int level = 0; level < counts.Length; level++)
        {
            all = all.With(counts[level], (double)level * counts[level]);
        }

        var search = new SplitSearch(all);
        Tally lower = default;
        for (int level = 0; level < counts.Length; level++)
        {
            lower = lower.With(counts[level], (double)level * counts[level]);
            search.Offer(level, lower);
        }

        return (int)search.Level;
    }

    internal static void RequireLevel(double level)
    {
        if (!double.IsFinite(level))
        {
            throw new ArgumentException(Invariant($"Level is {level}, but must be a finite number."));
        }
    }

    internal static FilterWindow SauvolaBox(int width, int height, double k)
    {
        Setting.RequireWithin(k, -1, 1, "K");
        return FilterWindow.Box(width, height);
    }

    /// <summary>Makes a black-and-white image with the source's frames and what still fits of its metadata. The action fills each frame's plane.</summary>
    internal static FilterImage MapToBlackAndWhite(FilterImage image, FilterOptions options, Action<Frame, Plane, FilterOptions> fill)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(options.ThreadCount);
        var change = new ImageChange { Channels = image.Channels == 1 ? null : 1, ChangesType = image.NominalType != SampleType.Byte, ChangesValues = true };
        using FilterImage.Lease lease = image.Use();
        Frame[] sources = lease.Frames;
        Frame[] targets = Array.ConvertAll(sources, frame => frame.With(
            Frame.AllocatePlanes(frame.Width, frame.Height, 1, SampleType.Byte, frame.Planes[0]),
            change.Apply(frame.Metadata) with { IsThresholded = true, Storage = null }));
        var result = new FilterImage(targets, change.Apply(image));
        try
        {
            for (int index = 0; index < sources.Length; index++)
            {
                fill(sources[index], targets[index].Planes[0], options.Part(index, sources.Length));
            }

            return result;
        }
        catch
        {
            result.Dispose();
            throw;
        }
    }

    // The action is given the grey plane, the value of white in it, and the plane to fill.
    private static FilterImage OfGrey(FilterImage image, FilterOptions? options, Action<Plane, double, Plane, FilterOptions> fill)
    {
        ArgumentNullException.ThrowIfNull(image);
        options ??= new FilterOptions();
        if (image.HasAlpha && !IsOpaque(image))
        {
            options.Warn?.Invoke("A threshold sees only the colours, so the transparency is gone. ConvertTo-FilterImage -Background lays the image on a colour first.");
        }

        double white = image.NominalType.FullScale();
        using FilterImage grey = ImageConversion.Apply(image, new ConversionSteps { Channels = 1 }, options with { Progress = null, Warn = null });
        return MissingValues.Around(grey, options, (present, given) =>
            MapToBlackAndWhite(present, given, (frame, result, ofFrame) => fill(frame.Planes[0], white, result, ofFrame)));
    }

    private static bool IsOpaque(FilterImage image)
    {
        using FilterImage.Lease lease = image.Use();
        float white = (float)image.NominalType.FullScale();
        return lease.Frames.Select(frame => frame.Planes[^1]).All(alpha => Enumerable.Range(0, alpha.Height).All(y => alpha.SampleType == SampleType.Single
            ? !alpha.RowSpan<float>(y).ContainsAnyExcept(white)
            : !alpha.RowSpan<byte>(y).ContainsAnyExcept(byte.MaxValue)));
    }
}
