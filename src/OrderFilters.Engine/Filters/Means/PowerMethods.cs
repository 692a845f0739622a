namespace OrderFilters;

/// <summary>A smooth stand-in for the maximum, on samples scaled to 0..1.</summary>
public enum PowerMaxMethod
{
    /// <summary>(mean x^p)^(1/p)</summary>
    PowerMean,

    /// <summary>Σx^(p+1) / Σx^p</summary>
    PowerWeighted,
}

/// <summary>A smooth stand-in for the minimum, on samples scaled to 0..1.</summary>
public enum PowerMinMethod
{
    /// <summary>1 - (mean (1 - x)^p)^(1/p)</summary>
    Inverted,

    /// <summary>(mean x^-p)^(-1/p)</summary>
    PowerMean,

    /// <summary>Σx^(1-p) / Σx^-p</summary>
    PowerWeighted,
}
