using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Scans;

/// <summary>Counts how often each level occurs in a plane of integers.</summary>
internal static unsafe class LevelCounts
{
    // Neighbours often have the same level, and adding to one counter twice in a row must wait. So bytes take turns among tables.
    private const int Tables = 8;
    private const int TableLength = 256 + 8;
    private const int SamplesInBand = 1 << 20;

    public static long[] Of(Plane plane, FilterOptions options)
    {
        bool areBytes = plane.SampleType == SampleType.Byte;
        long[] totals = new long[(int)plane.SampleType.FullScale() + 1];
        int length = areBytes ? Tables * TableLength : totals.Length;
        var bands = new Tiling(plane.Width, plane.Height, plane.Width, Math.Max(1, SamplesInBand / plane.Width));
        Action<int> Start(Scratch scratch)
        {
            int* counts = scratch.Take<int>(length);
            return index =>
            {
                new Span<int>(counts, length).Clear();
                Count(plane, bands[index], counts);
                lock (totals)
                {
                    AddUp(counts, areBytes ? Tables : 1, totals);
                }
            };
        }

        Workers.Run(bands.Count, options.Threads, Start, options.Progress, options.Cancellation);
        return totals;
    }

    /// <summary>Gets the lowest level at or below which more than a given share of the counts lie; 0 if there are none.</summary>
    [MethodImpl(Hot)]
    public static int Quantile(ReadOnlySpan<long> counts, double share)
    {
        long total = 0;
        foreach (long count in counts)
        {
            total += count;
        }

        long seen = 0;
        for (int level = 0; level < counts.Length; level++)
        {
            seen += counts[level];
            if (seen > share * total)
            {
                return level;
            }
        }

        return 0;
    }

    [MethodImpl(Hot)]
    private static void Count(Plane plane, Tile band, int* counts)
    {
        for (int y = band.Y; y < band.Y + band.Height; y++)
        {
            if (plane.SampleType == SampleType.Byte)
            {
                CountBytes(plane.Row<byte>(y), plane.Width, counts);
            }
            else
            {
                CountWords(plane.Row<ushort>(y), plane.Width, counts);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void CountBytes(byte* samples, nint count, int* counts)
    {
        byte* end = samples + count;
        for (; samples + Tables <= end; samples += Tables)
        {
            counts[samples[0]]++;
            (counts + TableLength)[samples[1]]++;
            (counts + 2 * TableLength)[samples[2]]++;
            (counts + 3 * TableLength)[samples[3]]++;
            (counts + 4 * TableLength)[samples[4]]++;
            (counts + 5 * TableLength)[samples[5]]++;
            (counts + 6 * TableLength)[samples[6]]++;
            (counts + 7 * TableLength)[samples[7]]++;
        }

        for (; samples < end; samples++)
        {
            counts[*samples]++;
        }
    }

    [MethodImpl(Hot)]
    private static void CountWords(ushort* samples, nint count, int* counts)
    {
        for (nint x = 0; x < count; x++)
        {
            counts[samples[x]]++;
        }
    }

    [MethodImpl(Hot)]
    private static void AddUp(int* counts, int tables, long[] totals)
    {
        for (int table = 0; table < tables; table++)
        {
            for (int level = 0; level < totals.Length; level++)
            {
                totals[level] += counts[table * TableLength + level];
            }
        }
    }
}
