using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Bands;

/// <summary>Fills tiles whose footprint is large or deep, band by band. Each pixel is written once, by the band that holds its answer.</summary>
internal sealed unsafe class BandKernel<T, TV, TBytes> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly OrdinalPlan plan;
    private readonly FootprintReader<T, TV> reader;
    private readonly uint* row;
    private readonly SortedBand sorted;
    private readonly BandGuess? guess;
    private readonly TileSearch<T, TV, TBytes> search;
    private Tile tile;

    public BandKernel(OrdinalPlan plan, RankFrames frames, Tiling tiling, Scratch scratch)
    {
        this.plan = plan;
        reader = new FootprintReader<T, TV>(plan, frames.Slabs, scratch);
        row = scratch.Take<uint>(plan.Footprint.Width);
        sorted = new SortedBand(plan, scratch);
        guess = plan.GuessesBands ? new BandGuess(plan, scratch) : null;
        search = new TileSearch<T, TV, TBytes>(plan, sorted, frames, tiling, scratch);
    }

    public void Fill(Tile tile)
    {
        this.tile = tile;
        reader.MoveTo(tile);
        if (guess is null)
        {
            Settle(Band.All);
        }
        else
        {
            SettleFromGuess(guess);
        }

        search.Decode(tile);
    }

    private void SettleFromGuess(BandGuess guess)
    {
        guess.Start();
        int lines = reader.Height * reader.Frames;
        for (int square = 0; square < lines; square += guess.Spacing)
        {
            (int y, int frame) = Math.DivRem(Math.Min(square + guess.Jitter(), lines - 1), reader.Frames);
            reader.Read(y, frame, row);
            guess.AddRow(row, reader.Width, y, frame);
        }

        (int first, int end) = guess.Guess(tile.Width, tile.Height);
        Misses misses = Settle(guess.Between(first, end));
        int firstSpan = guess.Widen((end - first) / 8);
        for (int span = firstSpan; misses.HasFlag(Misses.Above); end += span, span = guess.Widen(span))
        {
            misses &= Settle(guess.Between(end, end + span)) | Misses.Below;
        }

        for (int span = firstSpan; misses.HasFlag(Misses.Below); first -= span, span = guess.Widen(span))
        {
            misses &= Settle(guess.Between(first - span, first));
        }
    }

    /// <summary>Writes the answers that lie in a band, and tells where the others are.</summary>
    [MethodImpl(Hot)]
    private Misses Settle(Band band)
    {
        if (!TryCollect(band))
        {
            ulong middle = sorted.FindMiddle();
            Misses lower = Settle(band with { End = middle });
            return lower.HasFlag(Misses.Above) ? (lower & Misses.Below) | (Settle(band with { Start = middle }) & Misses.Above) : lower;
        }

        if (sorted.Lowest == sorted.Highest && !sorted.HasMissing)
        {
            search.FillWith(tile, sorted.Lowest);
            return Misses.None;
        }

        sorted.Sort();
        return search.Search(tile, sorted.HasMissing);
    }

    [MethodImpl(Hot)]
    private bool TryCollect(Band band)
    {
        sorted.Start(band);
        int width = reader.Width, height = reader.Height;
        for (int y = 0; y < height; y++)
        {
            plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
            for (int frame = 0; frame < reader.Frames; frame++)
            {
                reader.Read(y, frame, row);
                sorted.AddRow(row, width, y, frame);
                if (sorted.Count > plan.Capacity)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
