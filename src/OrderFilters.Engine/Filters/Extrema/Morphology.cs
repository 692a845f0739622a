using OrderFilters.Filters.Extrema;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>The operations of grey-level morphology.</summary>
public enum MorphologyOperation
{
    /// <summary>The minimum over the window.</summary>
    Erode,

    /// <summary>The maximum over the reflected window.</summary>
    Dilate,

    /// <summary>Erode, then dilate: removes bright details that the window does not fit in.</summary>
    Open,

    /// <summary>Dilate, then erode: removes dark details that the window does not fit in.</summary>
    Close,

    /// <summary>The dilation minus the erosion.</summary>
    Gradient,

    /// <summary>The source minus its opening.</summary>
    TopHat,

    /// <summary>The closing minus the source.</summary>
    BlackHat,
}

/// <summary>Grey-level morphology with a flat window.</summary>
public static class Morphology
{
    /// <summary>Applies an operation. By default the window shrinks at the border. A difference of integers stops at 0.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at.</param>
    /// <param name="operation">What to do.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Apply(FilterImage image, FilterWindow window, MorphologyOperation operation, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(window);
        return MissingValues.Around(image, options, (present, given) => Compose(present, window, operation, given));
    }

    private static FilterImage Compose(FilterImage image, FilterWindow window, MorphologyOperation operation, FilterOptions options)
    {
        switch (operation)
        {
            case MorphologyOperation.Erode:
                return Extremum.Min(image, window, options);
            case MorphologyOperation.Dilate:
                return Extremum.Max(image, window.Reflected(), options);
            case MorphologyOperation.Open or MorphologyOperation.Close:
                bool opens = operation == MorphologyOperation.Open;
                using (FilterImage first = Apply(image, window, opens ? MorphologyOperation.Erode : MorphologyOperation.Dilate, options.Part(0, 2)))
                {
                    return Apply(first, window, opens ? MorphologyOperation.Dilate : MorphologyOperation.Erode, options.Part(1, 2));
                }

            case MorphologyOperation.Gradient:
                using (FilterImage dilated = Apply(image, window, MorphologyOperation.Dilate, options.Part(0, 2)), eroded = Extremum.Min(image, window, options.Part(1, 2)))
                {
                    return Subtraction.Apply(dilated, eroded, options);
                }

            case MorphologyOperation.TopHat or MorphologyOperation.BlackHat:
                bool isTop = operation == MorphologyOperation.TopHat;
                using (FilterImage smooth = Apply(image, window, isTop ? MorphologyOperation.Open : MorphologyOperation.Close, options))
                {
                    return isTop ? Subtraction.Apply(image, smooth, options) : Subtraction.Apply(smooth, image, options);
                }

            default:
                throw new ArgumentOutOfRangeException(nameof(operation));
        }
    }
}
