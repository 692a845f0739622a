namespace OrderFilters.Filters.Thresholds;

/// <summary>How many samples a class has, and their sum.</summary>
internal readonly record struct Tally(double Count, double Sum)
{
    [MethodImpl(Inline)]
    public Tally With(double count, double sum) => new(Count + count, Sum + sum);
}

/// <summary>
/// Finds the best of the splits that it is offered from the lowest level up: the one with the greatest variance between
/// its classes. After Otsu, "A Threshold Selection Method from Gray-Level Histograms".
/// </summary>
internal sealed class SplitSearch(Tally all)
{
    // Rounding must not decide a tie, which goes to the lower level.
    private const double Tie = 1 + 1e-13;

    /// <summary>Gets the best level so far, or 0 while no split has parted the samples.</summary>
    public double Level { get; private set; }

    /// <summary>Gets the variance between the classes at that level, times the square of the number of samples.</summary>
    public double Score { get; private set; }

    /// <summary>Offers a level, with the samples at or below it.</summary>
    [MethodImpl(Inline)]
    public void Offer(double level, Tally lower)
    {
        if (lower.Count == 0 || lower.Count == all.Count)
        {
            return;
        }

        double imbalance = Imbalance(lower);
        double score = imbalance * imbalance / Pairs(lower.Count);
        if (score > Score * Tie)
        {
            Score = score;
            Level = level;
        }
    }

    /// <summary>Gets a score that no split can pass which lies between two others, with samples of a given spread between them.</summary>
    [MethodImpl(Inline)]
    public double Ceiling(Tally before, Tally after, double spread)
    {
        double imbalance = Math.Max(Imbalance(before), Imbalance(after)) + all.Count * (after.Count - before.Count) * spread;
        return imbalance * imbalance / Math.Min(Pairs(before.Count + 1), Pairs(after.Count - 1));
    }

    [MethodImpl(Inline)]
    private double Imbalance(Tally lower) => all.Sum * lower.Count - lower.Sum * all.Count;

    [MethodImpl(Inline)]
    private double Pairs(double lowerCount) => lowerCount * (all.Count - lowerCount);
}
