using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;
using static System.FormattableString;

namespace OrderFilters.Tools.Conversion;

/// <summary>What a conversion did that its caller may not expect, over all the frames that it has seen.</summary>
internal sealed class ConversionNotes
{
    private double lowest = double.PositiveInfinity;
    private double highest = double.NegativeInfinity;
    private bool sawInfinity;

    public bool NaNBecameZero { get; set; }

    public bool LeftUnstretched { get; set; }

    /// <summary>Gets or sets the number of samples that were moved by a step, since they would have equalled NoData.</summary>
    public long MovedOffNoData { get; set; }

    /// <summary>Notes the range of floats that are to become integers.</summary>
    public void Saw(SampleSurvey floats)
    {
        lowest = Math.Min(lowest, floats.Lowest);
        highest = Math.Max(highest, floats.Highest);
        sawInfinity |= floats.HasInfinity;
    }

    public List<string> Warnings(SampleType type)
    {
        List<string> warnings = [];
        if (Clipped(type))
        {
            string range = sawInfinity ? "include infinities" : Invariant($"run from {(float)lowest} to {(float)highest}");
            warnings.Add($"The samples {range}, and those outside 0 to 1 were clipped to black and white on the way to {type}. -Stretch 0,100 fits their range in.");
        }

        if (NaNBecameZero)
        {
            warnings.Add($"{type} has no NaN, so missing samples became 0. Invoke-OutlierFilter -Target Missing fills them first.");
        }

        if (LeftUnstretched)
        {
            warnings.Add("A frame was not stretched, because its two percentiles are the same sample, or not finite.");
        }

        if (MovedOffNoData > 0)
        {
            warnings.Add($"{MovedOffNoData} result(s) equal NoData, and were moved by the smallest step so that they do not count as missing.");
        }

        return warnings;
    }

    /// <summary>Gives what was lost in words that are the same for all pages, so that an export says each once.</summary>
    public IEnumerable<Loss> Losses(SampleType type)
    {
        if (Clipped(type))
        {
            yield return new Loss($"A conversion to {type} clipped samples outside 0 to 1 to black and white.", LossKind.Samples);
        }

        if (NaNBecameZero)
        {
            yield return new Loss($"A conversion to {type} turned NaN into 0.", LossKind.Samples);
        }
    }

    // What would have rounded to black or white anyway is not clipped.
    private bool Clipped(SampleType type) => sawInfinity || lowest * type.FullScale() < -0.5 || (highest - 1) * type.FullScale() >= 0.5;
}
