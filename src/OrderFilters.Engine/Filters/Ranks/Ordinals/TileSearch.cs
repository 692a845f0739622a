using System.Runtime.Intrinsics;
using OrderFilters.Filters.Ranks.Ordinals.Counts;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>Takes a sorted tile block by block, and writes the answers as keys.</summary>
internal sealed unsafe class TileSearch<T, TV, TBytes>(OrdinalPlan plan, SortedSamples sorted, RankFrames frames, Tiling tiling, Scratch scratch)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly CancellationToken cancellation = plan.Job.Run.Cancellation;
    private readonly BlockSearch block = new(plan, sorted, scratch);
    private readonly WindowCounts belowPivot = WindowCounts.For<TBytes>(plan, tiling.TileWidth, scratch);
    private readonly WindowCounts present = WindowCounts.For<TBytes>(plan, tiling.TileWidth, scratch);
    private readonly IndexCache indices = new(plan.Job, scratch);
    private Tile tile;

    /// <summary>Writes the answers that are among the sorted samples, and tells where the others are.</summary>
    public Misses Search(Tile tile, bool hasMissing)
    {
        this.tile = tile;
        block.Misses = Misses.None;
        for (int frame = 0; frame < frames.Targets.Length; frame++)
        {
            SearchFrame(frame, hasMissing);
        }

        return block.Misses;
    }

    public void FillWith(Tile tile, uint key)
    {
        foreach (Plane target in frames.Targets)
        {
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                new Span<T>(target.Row<T>(y) + tile.X, tile.Width).Fill(T.CreateTruncating(key));
            }
        }
    }

    /// <summary>Turns a finished tile's keys into samples.</summary>
    public void Decode(Tile tile)
    {
        foreach (Plane target in frames.Targets)
        {
            for (int y = tile.Y; Keys<T, TV>.AreFloats && y < tile.Y + tile.Height; y++)
            {
                Keys<T, TV>.Decode(target.Row<T>(y) + tile.X, tile.Width);
            }
        }
    }

    // In the top row, a block inherits its pivot from the left, or from the frame before. Further down, it inherits it from above.
    [MethodImpl(Hot)]
    private void SearchFrame(int frame, bool hasMissing)
    {
        new Span<int>(block.Wanted, BlockSide * BlockSide).Fill(indices.Of((int)plan.Job.Window.Count));
        sbyte* grades = sorted.Grades + (nint)frame * plan.Footprint.Stride;
        for (int y = 0; y < tile.Height; y += BlockSide, grades += (nint)BlockSide * plan.Footprint.RowStep)
        {
            bool enters = y == 0 && (frame == 0 || !plan.StepsThroughFrames);
            if (!enters)
            {
                Step(belowPivot, grades, y);
            }

            if (!enters && hasMissing)
            {
                Step(present, grades, y);
            }

            SearchRow(grades, y, frame, enters, hasMissing);
            if (y == 0 && plan.StepsThroughFrames)
            {
                belowPivot.KeepTopRow();
                present.KeepTopRow();
            }
        }
    }

    [MethodImpl(Inline)]
    private void Step(WindowCounts counts, sbyte* grades, int y)
    {
        if (y == 0)
        {
            counts.StepToNextFrame(grades, tile.Width);
        }
        else
        {
            counts.StepDown(grades, tile.Width);
        }
    }

    [MethodImpl(Hot)]
    private void SearchRow(sbyte* grades, int y, int frame, bool enters, bool hasMissing)
    {
        for (int x = 0; x < tile.Width; x += BlockSide)
        {
            cancellation.ThrowIfCancellationRequested();
            if (enters)
            {
                belowPivot.Enter(grades, x, x == 0 ? SortedSamples.GradeOf(sorted.Chunks / 2) : belowPivot.Limits[x - 1]);
            }

            if (enters && hasMissing)
            {
                present.Enter(grades, x, SortedSamples.Missing);
            }

            if (hasMissing)
            {
                WantAmongPresent(x, y, frame);
            }

            int pivot = block.Search(x, y, frame, SortedSamples.ChunkOf(belowPivot.Limits[x]), belowPivot.Counts + x, belowPivot.Stride);
            belowPivot.SetLimit(x, SortedSamples.GradeOf(pivot));
            WriteBlock(frames.Targets[frame], x, y);
        }
    }

    [MethodImpl(Hot)]
    private void WantAmongPresent(int x, int y, int frame)
    {
        for (int row = 0; row < BlockSide; row++)
        {
            int* counts = present.Counts + row * present.Stride + x, wanted = (int*)(block.Wanted + row);
            if (*counts > 0 && Vector256.Load(counts) == Vector256.Create(*counts))
            {
                block.Wanted[row] = Vector256.Create(indices.Of(*counts));
                continue;
            }

            for (int column = 0; column < BlockSide; column++)
            {
                wanted[column] = counts[column] > 0 ? indices.Of(counts[column]) : BlockSearch.Empty;
                if (counts[column] == 0 && x + column < tile.Width && y + row < tile.Height)
                {
                    WriteEmpty(tile.X + x + column, tile.Y + y + row, frame);
                }
            }
        }
    }

    // The highest key is a NaN. Integers have none, and keep their sample.
    private void WriteEmpty(int x, int y, int frame) =>
        frames.Targets[frame].Row<T>(y)[x] = Keys<T, TV>.AreFloats ? T.AllBitsSet : frames.Sources[frame].Row<T>(y)[x];

    [MethodImpl(Hot)]
    private void WriteBlock(Plane target, int x, int y)
    {
        nint columns = Math.Min(BlockSide, tile.Width - x), rows = Math.Min(BlockSide, tile.Height - y), stride = (nint)target.Stride / sizeof(T);
        T* output = target.Row<T>(tile.Y + y) + tile.X + x;
        uint* positions = (uint*)block.Positions;
        ListedKeys keys = sorted.Keys;
        for (; rows > 0; rows--, positions += BlockSide, output += stride)
        {
            if (columns == BlockSide && Vector256.Load(positions).ExtractMostSignificantBits() == 0)
            {
                output[0] = T.CreateTruncating(keys.At(positions[0]));
                output[1] = T.CreateTruncating(keys.At(positions[1]));
                output[2] = T.CreateTruncating(keys.At(positions[2]));
                output[3] = T.CreateTruncating(keys.At(positions[3]));
                output[4] = T.CreateTruncating(keys.At(positions[4]));
                output[5] = T.CreateTruncating(keys.At(positions[5]));
                output[6] = T.CreateTruncating(keys.At(positions[6]));
                output[7] = T.CreateTruncating(keys.At(positions[7]));
                continue;
            }

            for (nint column = 0; column < columns; column++)
            {
                if ((int)positions[column] >= 0)
                {
                    output[column] = T.CreateTruncating(keys.At(positions[column]));
                }
            }
        }
    }
}
