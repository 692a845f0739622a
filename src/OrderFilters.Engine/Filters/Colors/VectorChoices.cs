namespace OrderFilters;

/// <summary>How the vector median measures between two colours.</summary>
public enum ColorDistance
{
    /// <summary>The root of the summed squares of the channels' differences.</summary>
    Euclidean,

    /// <summary>The sum of the channels' absolute differences.</summary>
    CityBlock,
}

/// <summary>How a vector filter evaluates arccos, exp and z log z.</summary>
public enum FilterPrecision
{
    /// <summary>Minimax polynomials and rationals, on vectors.</summary>
    Fast,

    /// <summary>The library functions, in doubles.</summary>
    Exact,
}

/// <summary>How a weight of the adaptive filter falls with a pixel's distance from the centre's colour.</summary>
public enum AdaptiveKernel
{
    /// <summary>exp(-d), for the city-block distance d.</summary>
    Exponential,

    /// <summary>exp(-d²/2), for the Euclidean distance d.</summary>
    Gaussian,
}
