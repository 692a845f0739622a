using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Vectors;

namespace OrderFilters;

/// <summary>What counts as a difference between two images.</summary>
public enum ComparisonMode
{
    /// <summary>Every sample counts, and the images must agree in channels and sample type.</summary>
    Exact,

    /// <summary>Both are widened to the same channels and depth, and colour under full transparency is ignored.</summary>
    Visible,

    /// <summary>As <see cref="Visible"/>, but anti-aliasing and slight differences of colour are ignored too.</summary>
    Perceptual,
}

/// <summary>The settings of a comparison.</summary>
public sealed record ComparisonOptions
{
    internal const double DefaultThreshold = 0.1;
    internal const int LargestShift = 1000;

    /// <summary>Gets what counts as a difference.</summary>
    public ComparisonMode Mode { get; init; }

    /// <summary>Gets the largest difference of colour that <see cref="ComparisonMode.Perceptual"/> ignores, from 0 to 1.</summary>
    public double Threshold { get; init; } = DefaultThreshold;

    /// <summary>Gets how many pixels away, across and down, a sample may find its match.</summary>
    public int MaximumShift { get; init; }

    /// <summary>Gets the pixels that count for nothing.</summary>
    public FilterRegion? IgnoreRegion { get; init; }

    /// <summary>Gets how far a sample may be off before its pixel is counted as different.</summary>
    internal double Tolerance { get; init; }

    /// <summary>Gets the size from which speed is worth the last digits of the colour difference.</summary>
    internal int FewestPixelsForFloats { get; init; } = 1 << 16;

    internal VectorWidth VectorWidth { get; init; } = Simd.Widest;

    internal void Validate()
    {
        Setting.RequireDefined(Mode, nameof(Mode));
        Setting.RequireWithin(Threshold, 0, 1, nameof(Threshold));
        Setting.RequireWithin(MaximumShift, 0, LargestShift, nameof(MaximumShift));
    }
}
