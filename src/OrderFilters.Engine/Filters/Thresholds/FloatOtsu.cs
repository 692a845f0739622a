using System.Runtime.InteropServices;

namespace OrderFilters.Filters.Thresholds;

/// <summary>
/// Otsu's level of the finite samples in a plane of floats, exactly: any of them can be the level. They are counted in
/// buckets, and only those buckets are sorted in which a split might beat the best one between buckets.
/// </summary>
internal sealed class FloatOtsu
{
    private const int MostBuckets = 1 << 16;

    private readonly Plane plane;
    private readonly CancellationToken cancellation;
    private readonly Bucket[] buckets;

    // Sums are taken from the lowest sample, so that a large offset costs no precision.
    private readonly double origin;
    private readonly double bucketsInUnit;

    private FloatOtsu(Plane plane, float lowest, float highest, CancellationToken cancellation)
    {
        this.plane = plane;
        this.cancellation = cancellation;
        buckets = new Bucket[Math.Min(MostBuckets, (long)plane.Width * plane.Height / 4 + 2)];
        buckets.AsSpan().Fill(new Bucket { Lowest = highest, Highest = lowest });
        origin = lowest;
        bucketsInUnit = (buckets.Length - 1) / (highest - origin);
    }

    [MethodImpl(Hot)]
    public static double LevelOf(Plane plane, CancellationToken cancellation)
    {
        float lowest = float.PositiveInfinity;
        float highest = float.NegativeInfinity;
        for (int y = 0; y < plane.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (float sample in plane.RowSpan<float>(y))
            {
                if ((sample < lowest || sample > highest) && float.IsFinite(sample))
                {
                    lowest = Math.Min(lowest, sample);
                    highest = Math.Max(highest, sample);
                }
            }
        }

        return lowest < highest ? new FloatOtsu(plane, lowest, highest, cancellation).Search() : 0;
    }

    [MethodImpl(Hot)]
    private double Search()
    {
        FillBuckets();
        Bucket[] used = Array.FindAll(buckets, bucket => bucket.Tally.Count > 0);
        var below = new Tally[used.Length + 1];
        for (int i = 0; i < used.Length; i++)
        {
            below[i + 1] = below[i].With(used[i].Tally.Count, used[i].Tally.Sum);
        }

        var coarse = new SplitSearch(below[^1]);
        for (int i = 0; i < used.Length; i++)
        {
            coarse.Offer(used[i].Highest, below[i + 1]);
        }

        bool MightWin(int i) => used[i].Lowest < used[i].Highest && coarse.Ceiling(below[i], below[i + 1], (double)used[i].Highest - used[i].Lowest) >= coarse.Score;
        int[] open = [.. Enumerable.Range(0, used.Length).Where(MightWin)];
        if (open.Length == 0)
        {
            return coarse.Level;
        }

        var exact = new SplitSearch(below[^1]);
        for (int i = 0; i < open[0]; i++)
        {
            exact.Offer(used[i].Highest, below[i + 1]);
        }

        OfferEach(SortedBetween(used[open[0]].Lowest, used[open[^1]].Highest), below[open[0]], exact);
        for (int i = open[^1] + 1; i < used.Length; i++)
        {
            exact.Offer(used[i].Highest, below[i + 1]);
        }

        return exact.Level;
    }

    [MethodImpl(Hot)]
    private void FillBuckets()
    {
        for (int y = 0; y < plane.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (float sample in plane.RowSpan<float>(y))
            {
                if (float.IsFinite(sample))
                {
                    double offset = sample - origin;
                    ref Bucket bucket = ref buckets[double.ConvertToIntegerNative<int>(offset * bucketsInUnit)];
                    bucket.Tally = bucket.Tally.With(1, offset);
                    bucket.Lowest = float.MinNative(bucket.Lowest, sample);
                    bucket.Highest = float.MaxNative(bucket.Highest, sample);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private Span<float> SortedBetween(float lowest, float highest)
    {
        List<float> samples = [];
        for (int y = 0; y < plane.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (float sample in plane.RowSpan<float>(y))
            {
                if (sample >= lowest & sample <= highest)
                {
                    samples.Add(sample);
                }
            }
        }

        samples.Sort();
        return CollectionsMarshal.AsSpan(samples);
    }

    [MethodImpl(Hot)]
    private void OfferEach(ReadOnlySpan<float> sorted, Tally lower, SplitSearch search)
    {
        for (int i = 0; i < sorted.Length; i++)
        {
            lower = lower.With(1, sorted[i] - origin);
            if (i + 1 == sorted.Length || sorted[i + 1] > sorted[i])
            {
                search.Offer(sorted[i], lower);
            }
        }
    }

    private struct Bucket
    {
        public Tally Tally;
        public float Lowest;
        public float Highest;
    }
}
