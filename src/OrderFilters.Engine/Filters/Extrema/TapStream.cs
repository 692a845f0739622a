using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;
using OrderFilters.Ground.Windows.Taps;

namespace OrderFilters.Filters.Extrema;

/// <summary>Runs a <see cref="TapPlan"/> down a strip of a plane, and hands out the result row by row.</summary>
internal sealed unsafe class TapStream<T, TV, TIsMin>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    private readonly Plane source;
    private readonly KeyReader<T, TV> reader;
    private readonly CancellationToken cancellation;
    private readonly Stage* stages;
    private readonly int last;
    private readonly T** inputs;
    private Tile tile;
    private int step;

    public TapStream(Plane source, TapSchedule schedule, int stripWidth, FilterRun run, Scratch scratch)
    {
        (this.source, cancellation, last) = (source, run.Cancellation, schedule.Stages.Length - 1);
        reader = new KeyReader<T, TV>(run.Border, TIsMin.IsSet);
        stages = scratch.Take<Stage>(last + 1);
        long samples = 0, tapCount = 0;
        for (int i = 0; i <= last; i++)
        {
            int stride = Block.RowStride(stripWidth + schedule.Reach[i].Width, sizeof(T));
            stages[i] = new Stage { Reach = schedule.Reach[i], Stride = stride, Size = (nint)stride * schedule.RowsKept[i], TapCount = schedule.Stages[i].Length };
            samples += stages[i].Size;
            tapCount += stages[i].TapCount;
        }

        T* rows = scratch.Take<T>(samples);
        Link* links = scratch.Take<Link>(tapCount);
        inputs = (T**)scratch.Take<nint>(tapCount);
        for (int i = 0; i <= last; rows += stages[i++].Size)
        {
            stages[i].Rows = rows;
            stages[i].Taps = links;
            foreach (Tap tap in schedule.Stages[i])
            {
                Stage* from = stages + tap.Stage;
                *links++ = new Link { From = from, Back = schedule.Age(i, tap) * from->Stride, Column = stages[i].Reach.X + tap.X - from->Reach.X };
            }
        }
    }

    /// <summary>Runs the stages up to the tile's first row.</summary>
    public void Start(Tile next)
    {
        tile = next;
        for (step = 1 - stages->Reach.Height; step < 0;)
        {
            Advance();
        }
    }

    /// <summary>Writes the next row of samples, in whole vectors.</summary>
    [MethodImpl(Hot)]
    public void Next(T* target)
    {
        Advance();
        Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOff, FlagOn>(Gather(stages + last), stages[last].TapCount, target, tile.Width);
    }

    [MethodImpl(Hot)]
    private void Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        for (Stage* stage = stages; stage < stages + last; stage++)
        {
            if (stage->Size == 0 || step <= -stage->Reach.Height)
            {
                continue;
            }

            stage->Newest = stage->Newest + stage->Stride == stage->Size ? 0 : stage->Newest + stage->Stride;
            T* row = stage->Rows + stage->Newest;
            int length = tile.Width + stage->Reach.Width - 1;
            if (stage == stages)
            {
                int y = tile.Y + step + stage->Reach.Bottom - 1;
                RowPrefetch.Below(source, y, tile.X, tile.Width);
                reader.Read(source, y, tile.X + stage->Reach.X, length, row);
            }
            else
            {
                Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOff, FlagOff>(Gather(stage), stage->TapCount, row, length);
            }
        }

        step++;
    }

    [MethodImpl(Inline)]
    private T** Gather(Stage* stage)
    {
        T** input = inputs;
        for (Link* tap = stage->Taps, end = tap + stage->TapCount; tap < end; tap++)
        {
            nint row = tap->From->Newest - tap->Back;
            *input++ = tap->From->Rows + row + (tap->From->Size & (row >> 63)) + tap->Column;
        }

        return inputs;
    }

    /// <summary>A stage's ring of rows. Sizes and places are in samples.</summary>
    private struct Stage
    {
        public Patch Reach;
        public T* Rows;
        public nint Stride;
        public nint Size;
        public nint Newest;
        public Link* Taps;
        public int TapCount;
    }

    private struct Link
    {
        public Stage* From;
        public nint Back;
        public nint Column;
    }
}
