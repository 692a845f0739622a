using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands.Checks;

/// <summary>How many pixels may differ. Each limit that is given must hold, and with neither, none may.</summary>
internal readonly record struct Allowance(long? Pixels, double? Percent)
{
    /// <summary>Gets the most pixels that may differ. In decimals, so that 0.7% of 1,000 is 7.</summary>
    public long MostOf(long countedPixels) => Percent is double percent
        ? Math.Min(Pixels ?? long.MaxValue, (long)((decimal)percent * countedPixels / 100))
        : Pixels ?? 0;

    public bool Admits(Differences found) => found.Pixels <= MostOf(found.CountedPixels);
}
