namespace OrderFilters;

/// <summary>Whether a background is lighter or darker than what lies on it.</summary>
public enum BackgroundTone
{
    /// <summary>Dark details on a light ground, such as ink on paper. The image is divided by it.</summary>
    Light,

    /// <summary>Bright details on a dark ground, such as stars or stained cells. It is subtracted.</summary>
    Dark,
}

/// <summary>How a background is estimated.</summary>
public enum BackgroundMethod
{
    /// <summary>The closing for a light background, and the opening for a dark one.</summary>
    Morphology,

    /// <summary>The median, which suits details that cover less than half of the window.</summary>
    Median,

    /// <summary>The power-mean max for a light background, and the power-mean min for a dark one. The window must be a box.</summary>
    PowerMean,
}
