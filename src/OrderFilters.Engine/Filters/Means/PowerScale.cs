using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;

namespace OrderFilters.Filters.Means;

/// <summary>Which power mean to take.</summary>
/// <param name="Power">p, from 1 to 64.</param>
/// <param name="IsNegative">Whether the formula takes -p.</param>
/// <param name="IsWeighted">Whether it is Σx^(p+1) / Σx^p.</param>
/// <param name="IsInverted">Whether it works on 1 - x.</param>
internal sealed record PowerFormula(double Power, bool IsNegative, bool IsWeighted, bool IsInverted);

/// <summary>
/// How samples are scaled before they are raised to a power. The formulas do not care about a common factor, so
/// the range is mapped to 0..<see cref="Top"/> instead of 0..1, and the powers use the exponents on both sides of 1.
/// Samples below 1 / <see cref="Top"/> count as 0. That lets most images be summed in floats.
/// </summary>
internal sealed record PowerScale(double Lowest, double Highest, double Top, bool FitsSingle, bool HasInfinity)
{
    // A result need only be right to one part in 2^16, for 16-bit samples and for floats alike.
    private const int ResolvedBits = 16;

    public static PowerScale For(PowerFormula formula, SampleSurvey survey, MeanBox box, SampleType type)
    {
        bool isWithinBlackAndWhite = type != SampleType.Single || (survey.Lowest >= 0 && survey.Highest <= 1);
        (double lowest, double highest) = isWithinBlackAndWhite ? (0, type.FullScale()) : (survey.Lowest, survey.Highest);

        // One float far below the rest still weighs on the result until it is n^(1/p) times smaller again.
        double countBits = Math.Log2(box.Count);
        double neededBits = 1 + (type == SampleType.Single ? ResolvedBits + countBits / formula.Power : 8 * type.Bytes());
        double singleBits = Math.Min(30, Math.Floor((124 - countBits) / (formula.Power + 1)));
        double doubleBits = Math.Min(200, Math.Floor((1020 - countBits) / (formula.Power + 1)));

        // Each addition along a scan may lose half a unit in the last place. The root shrinks that, the quotient doubles it.
        double additions = box.Down.Size + box.Slices.Length + box.Across.Size / 16.0 + 16;
        double error = Math.ScaleB(additions, -24) * (formula.IsWeighted ? 2 : 1 / formula.Power);
        bool fitsSingle = 2 * singleBits >= neededBits
            && error <= (type == SampleType.Single ? 3e-5 : 0.4 / highest)
            && highest - lowest is > 1e-20 and < 1e20;
        return new PowerScale(lowest, highest, Math.ScaleB(1, (int)(fitsSingle ? singleBits : doubleBits)), fitsSingle, survey.HasInfinity);
    }
}
