using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>Answers a row from nothing, with a histogram that slides along it. It is slow, but no content makes it slower.</summary>
internal readonly unsafe struct RowHistogram(DiskPlan plan, RowAnswers answers, Scratch scratch)
{
    private const int TopBit = 0x80;

    private readonly int* counts = scratch.Take<int>(LevelLists.Levels);

    /// <summary>Gets the samples and levels that it visits for a row.</summary>
    public long Cost(int width) => plan.Job.Window.Count + width * (2L * plan.HalfWidths.Length + LevelLists.Levels / 2);

    /// <summary>Answers a row of a tile whose keys have their top bit flipped.</summary>
    [MethodImpl(Hot)]
    public void Answer(in KeyTile<byte> tile, int y)
    {
        byte* top = tile.Keys + y * tile.Stride + plan.Radius;
        CountWhole(top, tile.Stride);
        for (int x = 0; x < tile.Width; x++)
        {
            if (x > 0)
            {
                StepRight(top + x, tile.Stride);
            }

            int level = 0, place = tile.Wanted[y][x];
            while (place >= counts[level ^ TopBit])
            {
                place -= counts[level++ ^ TopBit];
            }

            answers.Levels[x] = (byte)level;
            answers.Places[x] = place;
            answers.Ties[x] = counts[level ^ TopBit];
        }
    }

    [MethodImpl(Hot)]
    private void CountWhole(byte* middle, nint stride)
    {
        int* tally = counts;
        new Span<int>(tally, LevelLists.Levels).Clear();
        foreach (nint half in plan.HalfWidths)
        {
            for (nint x = -half; x <= half; x++)
            {
                tally[middle[x]]++;
            }

            middle += stride;
        }
    }

    [MethodImpl(Hot)]
    private void StepRight(byte* middle, nint stride)
    {
        int* tally = counts;
        foreach (nint half in plan.HalfWidths)
        {
            tally[middle[half]]++;
            tally[middle[-half - 1]]--;
            middle += stride;
        }
    }
}
