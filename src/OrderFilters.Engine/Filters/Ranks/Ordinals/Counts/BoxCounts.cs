using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals.Counts;

internal static class BoxCounts
{
    // Under a narrower box, counting each place for a whole vector of pixels is faster.
    private const int LeastWidth = 13;

    public static bool Suits(FilterWindow window) => window.IsBox && window.Depth == 1 && window.Width >= LeastWidth;
}

/// <summary>For a wide box. A block's eight windows see the same stretch of a row but for its ends, so it is counted once.</summary>
internal sealed unsafe class BoxCounts<TBytes>(OrdinalPlan plan, int tileWidth, Scratch scratch) : WindowCounts(tileWidth, scratch)
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    // Multiplying by it adds to each byte all those before it.
    private const ulong OneInEachByte = 0x0101_0101_0101_0101;

    // Keeps the bytes of a running sum of changes from going below zero.
    private const int Lift = 2;

    private readonly nint boxWidth = plan.Job.Window.Width;
    private readonly nint rowStep = plan.Footprint.RowStep;
    private readonly nint boxStep = (nint)plan.Job.Window.Height * plan.Footprint.RowStep;
    private readonly ulong inLastVector = ulong.MaxValue >> (63 - (plan.Job.Window.Width - 1) % TBytes.Count);

    [MethodImpl(Hot)]
    public override void Enter(sbyte* grades, int x, sbyte limit)
    {
        SetLimit(x, limit);
        sbyte* corner = grades + x;
        Vector256<int> counts = x == 0 ? Vector256<int>.Zero : Vector256.Create(Counts[x - 1]);
        for (sbyte* row = corner; row < corner + boxStep; row += rowStep)
        {
            // The first block counts from its own first window, and the others from the last one of their neighbour.
            counts += x == 0
                ? Vector256.Create(CountRow(row, TBytes.Of(limit))) + RunningChanges(Ends(row, Vector128.Create(limit)), shift: 8)
                : RunningChanges(Ends(row - 1, Vector128.Create(limit)), shift: 0);
        }

        counts.Store(Counts + x);
        FillRows(corner, x, 1, counts);
    }

    [MethodImpl(Hot)]
    public override void StepDown(sbyte* grades, int width)
    {
        plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
        for (nint x = 0; x < width; x += BlockSide)
        {
            FillRows(grades + x, x, 0, Vector256.Load(Counts + (BlockSide - 1) * Stride + x));
        }
    }

    /// <summary>Adds up eight changes of -2 to 2. Shifted by a byte, each sum leaves out its own.</summary>
    [MethodImpl(Inline)]
    private static Vector256<int> RunningChanges(Vector128<sbyte> changes, int shift)
    {
        ulong lifted = ((changes.AsUInt64() << shift).AsSByte() + Vector128.Create((sbyte)Lift)).AsUInt64().ToScalar();
        return Eights.Widen(lifted * OneInEachByte) - Vector256.Create(Lift, 2 * Lift, 3 * Lift, 4 * Lift, 5 * Lift, 6 * Lift, 7 * Lift, 8 * Lift);
    }

    [MethodImpl(Hot)]
    private void FillRows(sbyte* corner, nint x, nint firstRow, Vector256<int> counts)
    {
        TBytes limits = TBytes.Of(Limits[x]);
        Vector128<sbyte> endLimits = Vector128.Create(Limits[x]);
        for (nint row = firstRow; row < BlockSide; row++)
        {
            sbyte* lost = corner + (row - 1) * rowStep, gained = lost + boxStep;
            counts += Vector256.Create(CountRow(gained, limits) - CountRow(lost, limits));
            counts += RunningChanges(Ends(gained, endLimits) - Ends(lost, endLimits), shift: 8);
            counts.Store(Counts + row * Stride + x);
        }
    }

    /// <summary>Gives what each of eight steps to the right adds to a row's count.</summary>
    [MethodImpl(Inline)]
    private Vector128<sbyte> Ends(sbyte* row, Vector128<sbyte> limits) =>
        Vector128.LessThan(Vector128.Load(row), limits) - Vector128.LessThan(Vector128.Load(row + boxWidth), limits);

    [MethodImpl(Inline)]
    private int CountRow(sbyte* row, TBytes limits)
    {
        int count = 0;
        for (sbyte* last = row + boxWidth - TBytes.Count; row < last; row += TBytes.Count)
        {
            count += BitOperations.PopCount(TBytes.LessBits(TBytes.Load(row), limits));
        }

        return count + BitOperations.PopCount(TBytes.LessBits(TBytes.Load(row), limits) & inLastVector);
    }
}
