using OrderFilters.Ground.Scans;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>What a page says of its own noise, ink and focus. Every later step takes its measures from these. Slopes and darkness are in levels of 255.</summary>
internal sealed class PageSurvey
{
    /// <summary>How far from an edge the paper and the ink on its two sides are looked for.</summary>
    public const int Reach = 3;

    /// <summary>Noise alone hardly ever makes a slope of this many times its median.</summary>
    public const float NoiseCeiling = 3.5f;

    // With hardly any noise to part them from, Otsu's level would part the edges of ink from one another.
    private const float HighestEdgeShare = 0.65f;

    // What is paler than this is no ink, even on a page that has nothing darker.
    private const float PalestInk = 32;

    // Edges are smoothed until they stand this far above the noise. Blurred ones lose little by it, and go further.
    private const float WantedClarity = 5;
    private const float WantedClarityOfBlurred = 20;
    private const float BlurredSharpness = 0.46f;

    private const int MostEdgesLookedAt = 4000;

    public PageSurvey(Darkness darkness, Plane ridges, PageRun run)
    {
        LookAtPaper(darkness);

        // Each ridge counts by its slope, or the many of the noise would outvote the few of a sparse page.
        long[] counts = LevelCounts.Of(ridges, run.Quiet);
        int split = Threshold.OtsuLevel([.. counts.Select((count, slope) => count * slope)]);
        float typicalSlope = MeanAbove(counts, split);
        LookAtEdges(darkness, ridges, split);

        float clear = Math.Min(split > 0 ? split : byte.MaxValue, HighestEdgeShare * typicalSlope);
        EdgeLevel = Math.Max(clear, Math.Max(NoiseCeiling * Noise, PalestInk * Sharpness));
        WantsSmoothing = typicalSlope < Noise * (Sharpness < BlurredSharpness ? WantedClarityOfBlurred : WantedClarity);
    }

    /// <summary>Gets the median slope of bare paper.</summary>
    public float Noise { get; private set; }

    /// <summary>Gets the darkness of bare paper. It is above 0 because a closing follows the brightest of the grain.</summary>
    public int Paper { get; private set; }

    /// <summary>Gets the darkness in the middle of a typical stroke.</summary>
    public int Ink { get; private set; } = byte.MaxValue;

    /// <summary>Gets the slope that parts the edges of ink from all others.</summary>
    public float EdgeLevel { get; }

    /// <summary>Gets the slope of the ink's edges as a share of their height.</summary>
    public float Sharpness { get; private set; } = 0.5f;

    /// <summary>Gets the share of their height that the unsmoothed edges climb within two pixels. No lens gives 1, but a program does.</summary>
    public float Crispness { get; private set; }

    public bool WantsSmoothing { get; }

    private static float MeanAbove(long[] counts, int level)
    {
        long count = 0;
        long sum = 0;
        for (int slope = level + 1; slope < counts.Length; slope++)
        {
            count += counts[slope];
            sum += counts[slope] * slope;
        }

        return (float)sum / Math.Max(1, count);
    }

    [MethodImpl(Hot)]
    private static List<(int X, int Y)> FindEdges(Plane ridges, int split)
    {
        List<(int X, int Y)> edges = [];
        int rowStep = ridges.Height / 400 + 1;
        for (int y = 0; y < ridges.Height && split < byte.MaxValue; y += rowStep)
        {
            ReadOnlySpan<byte> row = ridges.RowSpan<byte>(y);
            for (int x = 0; row[x..].IndexOfAnyInRange((byte)(split + 1), byte.MaxValue) is int ahead and >= 0; x += ahead + 1)
            {
                edges.Add((x + ahead, y));
            }
        }

        return edges;
    }

    [MethodImpl(Hot)]
    private void LookAtPaper(Darkness darkness)
    {
        const int Steps = 8;
        Sheet smooth = darkness.Smooth;
        long[] slopes = new long[Steps * 256];
        long[] levels = new long[256];
        for (int y = 0, step = smooth.SampleStep; y < smooth.Height; y += step)
        {
            for (int x = 0; x < smooth.Width; x += step)
            {
                if (darkness.LightAt(x, y) > 0.5f)
                {
                    slopes[Math.Min((int)(Steps * Ridges.SlopeAt(smooth, x, y)), slopes.Length - 1)]++;
                    levels[smooth[x, y]]++;
                }
            }
        }

        // Even dense text leaves the lowest quarter alone. The slopes of noise follow Rayleigh's distribution, whose median is 1.55 times that.
        Noise = 1.55f * LevelCounts.Quantile(slopes, 0.25) / Steps + 0.5f;
        Paper = LevelCounts.Quantile(levels, 0.4);
    }

    [MethodImpl(Hot)]
    private void LookAtEdges(Darkness darkness, Plane ridges, int split)
    {
        List<(int X, int Y)> edges = FindEdges(ridges, split);
        long[] peaks = new long[256];
        int slopes = 0;
        int heights = 0;
        int sharpSteps = 0;
        int sharpHeights = 0;
        for (int i = 0; i < edges.Count; i += (edges.Count / MostEdgesLookedAt + 1) | 1)
        {
            (int x, int y) = edges[i];
            (int lowest, int highest) = darkness.Smooth.Around(x, y, Reach);
            peaks[highest]++;
            slopes += ridges.RowSpan<byte>(y)[x];
            heights += highest - lowest;
            (lowest, highest) = darkness.Sharp.Around(x, y, 1);
            sharpSteps += highest - lowest;
            (lowest, highest) = darkness.Sharp.Around(x, y, Reach);
            sharpHeights += highest - lowest;
        }

        if (heights > 0)
        {
            Ink = LevelCounts.Quantile(peaks, 0.5);
            Sharpness = (float)slopes / heights;
            Crispness = (float)sharpSteps / Math.Max(1, sharpHeights);
        }
    }
}
