using OrderFilters.Filters.Colors;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>
/// Filters that treat a pixel's colour as one vector, as set out by Celebi, Kingravi, Lukac and Celiker in "Cost-Effective
/// Implementation of Order-Statistics Based Vector Filters Using Minimax Approximations". A tie goes to the centre pixel,
/// then to the first in row order. A pixel with a NaN is missing, and stays as it is. Alpha passes through. By default
/// the border is replicated.
/// </summary>
public static class VectorFilter
{
    internal const double DefaultKappa = 0.33;

    private const int MaximumSide = 15;
    private const double HighestKappa = 10;

    // A strip's sums should stay in the second-level cache.
    private const int BytesOfSums = 1 << 19;
    private const int NarrowestStrip = 64;
    private const int WidestStrip = 512;

    /// <summary>Replaces each pixel with the one in its window that has the least sum of distances to the others.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A box with odd sides up to 15.</param>
    /// <param name="distance">How colours are compared.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Median(FilterImage image, FilterWindow window, ColorDistance distance = default, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        Setting.RequireDefined(distance, "Distance");

        // The two agree on grey, where city blocks are cheaper.
        bool isEuclidean = distance == ColorDistance.Euclidean && image.ColorChannels > 1;
        return Apply(image, window, new MedianMaker(), isEuclidean, needsDoubles: false, options);
    }

    /// <summary>Replaces each pixel with the one in its window that has the least sum of angles to the others (BVDF). Black is at right angles to every colour.</summary>
    /// <param name="image">The source, in colour.</param>
    /// <param name="window">A box with odd sides up to 15.</param>
    /// <param name="precision">How arccos is evaluated.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Directional(FilterImage image, FilterWindow window, FilterPrecision precision = default, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        return image.ColorChannels > 1
            ? Apply(image, window, new DirectionalMaker(), precision, options)
            : throw new UnsuitableImageException(
                Unsuitability.GreyImage, "The directional filter compares the directions of colours, but this image is grey, and all greys point the same way.");
    }

    /// <summary>Replaces each pixel with a mean of its window in which outlying colours weigh little (AMNF).</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A box with odd sides up to 15.</param>
    /// <param name="kernel">How weights fall with the distance from the centre's colour.</param>
    /// <param name="kappa">From 0 to 10. The higher it is, the narrower the kernel and the less is smoothed.</param>
    /// <param name="precision">How exp is evaluated.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Adaptive(
        FilterImage image, FilterWindow window, AdaptiveKernel kernel = default, double kappa = DefaultKappa, FilterPrecision precision = default, FilterOptions? options = null)
    {
        Setting.RequireDefined(kernel, "Kernel");
        RequireKappa(kappa);
        return Apply(image, window, new WeightingMaker(kernel, kappa), precision, options);
    }

    /// <summary>Replaces just the pixels that stand out from their window, by its entropy, with the vector median (EVMF).</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A box with odd sides up to 15.</param>
    /// <param name="precision">How z log z is evaluated.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Entropy(FilterImage image, FilterWindow window, FilterPrecision precision = default, FilterOptions? options = null) =>
        Apply(image, window, new EntropyMaker(), precision, options);

    internal static void RequireSides(int width, int height)
    {
        if (width % 2 != 1 || height % 2 != 1 || Math.Max(width, height) > MaximumSide)
        {
            throw new ArgumentException($"Size is {width} x {height}, but the vector filters take odd sides from 1 to {MaximumSide}.");
        }
    }

    internal static void RequireKappa(double kappa) => Setting.RequireWithin(kappa, 0, HighestKappa, "Kappa");

    private static void RequireWindow(FilterWindow window)
    {
        ArgumentNullException.ThrowIfNull(window);
        RequireSides(window.Width, window.Height);
        if (!window.IsBox || window.Depth > 1 || window.Left != -(window.Width / 2) || window.Top != -(window.Height / 2))
        {
            throw new ArgumentException($"The vector filters take a centred box within one frame, but this is a {window.Describe()}.");
        }
    }

    private static FilterImage Apply(FilterImage image, FilterWindow window, IColorKernelMaker maker, FilterPrecision precision, FilterOptions? options)
    {
        Setting.RequireDefined(precision, "Precision");
        bool isExact = precision == FilterPrecision.Exact;
        return Apply(image, window, maker, variant: isExact, needsDoubles: isExact, options);
    }

    private static FilterImage Apply(FilterImage image, FilterWindow window, IColorKernelMaker maker, bool variant, bool needsDoubles, FilterOptions? options)
    {
        RequireWindow(window);
        return MissingValues.Around(image, options, (present, given) => Filter(present, window, maker, variant, needsDoubles, given));
    }

    private static FilterImage Filter(FilterImage image, FilterWindow window, IColorKernelMaker maker, bool variant, bool needsDoubles, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Replicate);
        return run.MapColors((sources, targets) =>
        {
            if (sources.Length == 1 && maker is DirectionalMaker)
            {
                run.Warn("The image's band of data has no direction, so it stays as it is.");
                sources[0].CopyTo(targets[0]);
                return;
            }

            SampleSurvey survey = SampleSurvey.Of(sources, run);
            bool inDoubles = needsDoubles || !SquaresFitSingle(survey);
            bool hasGaps = survey.HasNaN || run.Border.IsIgnored;
            run.Explain($"Shared pair distances, in {(inDoubles ? "doubles" : "floats")}, over a {window.Describe()}");

            int widest = BytesOfSums / ((int)window.Count * (window.Height + 1) * (inDoubles ? sizeof(double) : sizeof(float)));
            int strip = Tiling.EvenPiece(sources[0].Width, Math.Clamp(widest, NarrowestStrip, WidestStrip), Block.Alignment / sizeof(float));
            FreshPages.Touch(targets, run);
            var job = new VectorJob(sources, targets, window, strip, run);
            run.ForEach(
                Tiling.Bands(sources[0], strip, window.Height - 1, run.Threads),
                scratch => run.ForReals(inDoubles, new ColorKernelFactory(maker, variant, hasGaps, job, scratch)));
        });
    }

    private static bool SquaresFitSingle(SampleSurvey survey) => !survey.HasInfinity && Math.Max(-survey.Lowest, survey.Highest) is > 1e-6 and < 1e15;
}
