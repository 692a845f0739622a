using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals.Counts;

/// <summary>For any window. Only a tile's first pixel is counted whole. The others follow from a neighbour and the window's edges.</summary>
internal sealed unsafe class EdgeCounts<TBytes>(OrdinalPlan plan, int tileWidth, Scratch scratch) : WindowCounts(tileWidth, scratch)
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private const int RowsAtOnce = 4;

    private readonly int* changes = scratch.Take<int>(BlockSide * TBytes.Count);
    private readonly sbyte* tallies = scratch.Take<sbyte>(RowsAtOnce * TBytes.Count);
    private readonly int* topCounts = scratch.Take<int>(BlockSide * StrideFor(tileWidth));
    private readonly sbyte* topLimits = scratch.Take<sbyte>(tileWidth);
    private readonly int columns = tileWidth;
    private readonly nint rowStep = plan.Footprint.RowStep;

    [MethodImpl(Hot)]
    public override void Enter(sbyte* grades, int x, sbyte limit)
    {
        SetLimit(x, limit);
        int* before = stackalloc int[BlockSide];
        if (x == 0)
        {
            FindChanges(plan.StepDown, grades, TBytes.Of(limit));
            before[0] = CountWhole(grades, limit);
        }

        for (int row = x == 0 ? 1 : 0; row < BlockSide; row++)
        {
            before[row] = x == 0 ? before[row - 1] + changes[row * TBytes.Count] : Counts[row * Stride + x - 1];
        }

        FindChanges(plan.StepRight, grades + x, TBytes.Of(limit));
        for (int row = 0; row < BlockSide; row++)
        {
            int count = before[row];
            for (int column = 0; column < BlockSide; column++)
            {
                count += x + column == 0 ? 0 : changes[row * TBytes.Count + column];
                Counts[row * Stride + x + column] = count;
            }
        }
    }

    [MethodImpl(Hot)]
    public override void StepDown(sbyte* grades, int width)
    {
        nint stride = Stride;
        for (nint x = 0; x < width; x += TBytes.Count)
        {
            FindChanges(plan.StepDown, grades + x, TBytes.Load(Limits + x));
            for (nint lane = 0; lane < TBytes.Count; lane += Eights.Count)
            {
                int* counts = Counts + x + lane, change = changes + lane;
                Vector256<int> count = Vector256.Load(counts + (BlockSide - 1) * stride);
                for (int row = 0; row < BlockSide; row++, counts += stride, change += TBytes.Count)
                {
                    count += Vector256.Load(change);
                    count.Store(counts);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    public override void KeepTopRow()
    {
        new Span<int>(Counts, BlockSide * (int)Stride).CopyTo(new Span<int>(topCounts, BlockSide * (int)Stride));
        new Span<sbyte>(Limits, columns).CopyTo(new Span<sbyte>(topLimits, columns));
    }

    [MethodImpl(Hot)]
    public override void StepToNextFrame(sbyte* grades, int width)
    {
        new Span<sbyte>(topLimits, columns).CopyTo(new Span<sbyte>(Limits, columns));
        for (nint x = 0; x < width; x += TBytes.Count)
        {
            FindChanges(plan.StepToNextFrame, grades + x, TBytes.Load(Limits + x));
            for (nint row = 0; row < BlockSide; row++)
            {
                for (nint lane = 0, at = row * Stride + x; lane < TBytes.Count; lane += Eights.Count)
                {
                    (Vector256.Load(topCounts + at + lane) + Vector256.Load(changes + row * TBytes.Count + lane)).Store(Counts + at + lane);
                }
            }
        }
    }

    // Four rows share the loading of each offset.
    [MethodImpl(Hot)]
    private static void Tally(int[] offsets, sbyte* first, nint rowStep, TBytes* limits, TBytes* tallies)
    {
        sbyte* second = first + rowStep, third = second + rowStep, fourth = third + rowStep;
        TBytes limit = *limits, a = TBytes.Of(0), b = a, c = a, d = a;
        foreach (nint offset in offsets)
        {
            a = TBytes.CountLess(a, TBytes.Load(first + offset), limit);
            b = TBytes.CountLess(b, TBytes.Load(second + offset), limit);
            c = TBytes.CountLess(c, TBytes.Load(third + offset), limit);
            d = TBytes.CountLess(d, TBytes.Load(fourth + offset), limit);
        }

        tallies[0] = a;
        tallies[1] = b;
        tallies[2] = c;
        tallies[3] = d;
    }

    /// <summary>Finds how one step changes the count, for a vector of columns in each of a block's rows.</summary>
    [MethodImpl(Hot)]
    private void FindChanges(PlaceGroup[] edges, sbyte* corner, TBytes limits)
    {
        plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
        Vector256<int> kept = Vector256<int>.Zero;
        foreach (PlaceGroup group in edges)
        {
            Vector256<int> weight = Vector256.Create(group.Weight);
            for (int row = 0; row < BlockSide; row += RowsAtOnce)
            {
                Tally(group.Offsets, corner + row * rowStep, rowStep, &limits, (TBytes*)tallies);
                int* change = changes + row * TBytes.Count;
                byte* tally = (byte*)tallies;
                for (nint i = 0; i < RowsAtOnce * TBytes.Count; i += Eights.Count)
                {
                    ((Vector256.Load(change + i) & kept) + Eights.Widen(tally + i) * weight).Store(change + i);
                }
            }

            kept = Vector256<int>.AllBitsSet;
        }
    }

    [MethodImpl(Hot)]
    private int CountWhole(sbyte* corner, sbyte limit)
    {
        TBytes limits = TBytes.Of(limit);
        int frames = plan.Job.Window.Depth, total = 0;
        foreach (Patch patch in plan.Patches)
        {
            for (int line = 0; line < patch.Height * frames; line++)
            {
                sbyte* run = corner + (patch.Y + line / frames) * rowStep + line % frames * plan.Footprint.Stride + patch.X;
                for (int x = 0; x < patch.Width; x += TBytes.Count)
                {
                    ulong inRun = ulong.MaxValue >> (64 - Math.Min(64, patch.Width - x));
                    total += patch.Weight * BitOperations.PopCount(TBytes.LessBits(TBytes.Load(run + x), limits) & inRun);
                }
            }
        }

        return total;
    }
}
