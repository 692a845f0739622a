using OrderFilters.Filters.Backgrounds;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Estimates an uneven background, and takes it out. The default border is that of the method's own filter. NaN is a missing sample.</summary>
public static class BackgroundFilter
{
    /// <summary>Gives the background itself.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A window that is wider than the details.</param>
    /// <param name="background">Whether the background is lighter or darker than the details.</param>
    /// <param name="method">How to estimate it.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Estimate(
        FilterImage image, FilterWindow window, BackgroundTone background = default, BackgroundMethod method = default, FilterOptions? options = null)
    {
        RequireSettings(window, background, method);
        bool isLight = background == BackgroundTone.Light;
        return method switch
        {
            BackgroundMethod.Morphology => Morphology.Apply(image, window, isLight ? MorphologyOperation.Close : MorphologyOperation.Open, options),
            BackgroundMethod.Median => Ranking.Median(image, window, options),
            _ => isLight ? Mean.PowerMax(image, window, options: options) : Mean.PowerMin(image, window, options: options),
        };
    }

    /// <summary>
    /// Makes the background b flat. With W for white, a light one gives min(W, W·v/b), and W where b is 0 or less.
    /// A dark one gives v - b, where integers stop at 0.
    /// </summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A window that is wider than the details.</param>
    /// <param name="background">Whether the background is lighter or darker than the details.</param>
    /// <param name="method">How to estimate it.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Remove(
        FilterImage image, FilterWindow window, BackgroundTone background = default, BackgroundMethod method = default, FilterOptions? options = null)
    {
        RequireSettings(window, background, method);
        return MissingValues.Around(image, options, (present, given) =>
        {
            using FilterImage estimate = Estimate(present, window, background, method, given);
            return Flattening.Apply(present, estimate, background, given with { Progress = null });
        });
    }

    internal static void RequireSettings(FilterWindow window, BackgroundTone background, BackgroundMethod method)
    {
        ArgumentNullException.ThrowIfNull(window);
        Setting.RequireDefined(background, "Background");
        Setting.RequireDefined(method, "Method");
        if (method == BackgroundMethod.PowerMean)
        {
            Mean.RequireBox(window);
        }
    }
}
