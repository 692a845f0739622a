using OrderFilters.Ground.Windows;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands.Checks;

/// <summary>Names the parameters that would let a failed check pass. Each is tried or worked out, never guessed.</summary>
internal static class Remedies
{
    private const int FurtherShifts = 2;

    // Ignoring more of a picture than this is no advice.
    private const double LargestRegionShare = 0.25;

    private static readonly double[] LooserThresholds = [0.2, 0.3];

    /// <summary>Gives a sentence for images that cannot be compared, or nothing. Without an allowance, there is no passing to speak of.</summary>
    public static string ForMismatch(ImagePair images, Allowance? allowance, CancellationToken cancellation)
    {
        if (images.With(images.Options with { Mode = ComparisonMode.Visible }).Mismatch is not null)
        {
            return "";
        }

        return allowance is { } allowed && FirstThatPasses(LooserModes(images), images, allowed, 0, cancellation) is { } mode
            ? $" It would pass with {mode}."
            : " -Mode Visible compares them all the same.";
    }

    /// <summary>Gives a sentence for images that differ too much, with the remedies that forgive a kind of difference first.</summary>
    public static string ForDifferences(ImagePair images, Differences found, Allowance allowance, CancellationToken cancellation)
    {
        string?[] candidates =
        [
            FirstThatPasses(LooserModes(images), images, allowance, found.LargestAt.Frame, cancellation),
            FirstThatPasses(WiderShifts(images.Options), images, allowance, found.LargestAt.Frame, cancellation),
            Region(images, found.Bounds),
            double.IsFinite(found.Largest) ? Invariant($"-MaximumError {RoundUp(found.Largest)}") : null,
            Count(found, allowance),
        ];
        string[] remedies = [.. candidates.OfType<string>()];
        return $" It would pass with {(remedies.Length > 1 ? $"{string.Join(", ", remedies[..^1])} or " : "")}{remedies[^1]}.";
    }

    private static IEnumerable<(string Name, ComparisonOptions Options)> LooserModes(ImagePair images)
    {
        ComparisonOptions options = images.Options;
        if (options.Mode == ComparisonMode.Exact && (images.HasAlpha || images.Mismatch is not null))
        {
            yield return ("-Mode Visible", options with { Mode = ComparisonMode.Visible });
        }

        if (options.Mode != ComparisonMode.Perceptual)
        {
            yield return ("-Mode Perceptual", options with { Mode = ComparisonMode.Perceptual });
            yield break;
        }

        foreach (double threshold in LooserThresholds.Where(threshold => threshold > options.Threshold))
        {
            yield return (Invariant($"-Threshold {threshold}"), options with { Threshold = threshold });
        }
    }

    private static IEnumerable<(string Name, ComparisonOptions Options)> WiderShifts(ComparisonOptions options) => Enumerable
        .Range(options.MaximumShift + 1, FurtherShifts)
        .Where(shift => shift <= ComparisonOptions.LargestShift)
        .Select(shift => ($"-MaximumShift {shift}", options with { MaximumShift = shift }));

    private static string? FirstThatPasses(
        IEnumerable<(string Name, ComparisonOptions Options)> trials, ImagePair images, Allowance allowance, int worstFrame, CancellationToken cancellation) =>
        trials.FirstOrDefault(trial => Passes(images.With(trial.Options), allowance, worstFrame, cancellation)).Name;

    private static bool Passes(ImagePair images, Allowance allowance, int worstFrame, CancellationToken cancellation)
    {
        // Most trials fail, and the worst page shows that without making the whole document again.
        if (images.FrameCount > 1)
        {
            images.RequireComparable();
            long pixels = Enumerable.Range(0, images.FrameCount).Select(images.Image.SizeOf).Sum(size => (long)size.Width * size.Height);
            using var frames = new FramePair(images, worstFrame, cancellation);
            if (Differences.Of(frames).Pixels > allowance.MostOf(pixels))
            {
                return false;
            }
        }

        return allowance.Admits(Differences.Of(images, measureColors: false, cancellation));
    }

    private static string? Region(ImagePair images, Patch area)
    {
        bool suitsAllFrames = Enumerable.Range(0, images.FrameCount).Select(images.Image.SizeOf).All(size =>
            area.Right <= size.Width && area.Bottom <= size.Height && (double)area.Width * area.Height <= LargestRegionShare * size.Width * size.Height);
        return images.Options.IgnoreRegion is null && suitsAllFrames ? $"-IgnoreRegion {new PixelRectangle(area.X, area.Y, area.Width, area.Height)}" : null;
    }

    private static string Count(Differences found, Allowance allowance)
    {
        string pixels = $"-MaximumDifferentPixels {found.Pixels}";
        if (allowance.Percent is null || (allowance with { Pixels = null }).Admits(found))
        {
            return pixels;
        }

        string percent = Invariant($"-MaximumDifferentPercent {RoundUp(found.Percent)}");
        return found.Pixels > allowance.Pixels ? $"{pixels} {percent}" : percent;
    }

    // Whole numbers stay, and others get three digits that are not less.
    private static string RoundUp(double value)
    {
        if (double.IsInteger(value))
        {
            return Invariant($"{value}");
        }

        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 2);
        return Invariant($"{(Math.Floor(value / unit + 1e-9) + 1) * unit:G3}");
    }
}
