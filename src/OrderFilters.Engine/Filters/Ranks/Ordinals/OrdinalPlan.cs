using OrderFilters.Filters.Ranks.Ordinals.Bands;
using OrderFilters.Filters.Ranks.Ordinals.Counts;
using OrderFilters.Filters.Ranks.Ordinals.Tables;
using OrderFilters.Filters.Ranks.Ordinals.Whole;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>
/// After Weiss, "Fast Isotropic Median Filtering": a tile is sorted once, and each window keeps count of its samples
/// below a pivot, from where its answer is a short walk through the ranks. Here a block of pixels shares a pivot and
/// walks together, which makes the window's shape a table, and only the band of ranks that holds the answers is sorted.
/// The cost for a pixel grows with the window's perimeter.
/// </summary>
internal sealed class OrdinalPlan : RankPlan
{
    /// <summary>The side of a block of pixels.</summary>
    public const int BlockSide = 8;

    // Counts step down in whole vectors of bytes.
    private const int WidthUnit = 32;

    // Up to this many samples, guessing a band costs more than it saves.
    private const int MostSortedWhole = 36_000;

    // Each takes 16 bytes of a thread's scratch.
    private const int MostInBand = 1 << 19;

    // The most frames of a volume that share a sort, and the most samples that they may add to it.
    private const int MostFrames = 12;
    private const int MostSamplesInFrames = 1 << 19;

    // The table of a larger window would crowd the second-level cache.
    private const int MostPlacesInByteTable = 130 * 130;

    private readonly int tileWidth;
    private readonly int tileHeight;

    /// <summary>Plans for bands of at most about <paramref name="mostInBand"/> samples.</summary>
    public OrdinalPlan(RankJob job, int mostInBand = MostInBand)
        : base(job)
    {
        FilterWindow window = job.Window;
        tileWidth = RoundUp(OutputsFor(window.Width, window.Depth), WidthUnit);
        tileHeight = RoundUp(OutputsFor(window.Height, window.Depth), BlockSide);
        int seenWidth = tileWidth + window.Width - 1, seenHeight = tileHeight + window.Height - 1;
        FramesAtOnce = window.Depth == 1 ? 1 : Math.Clamp(MostSamplesInFrames / seenWidth / seenHeight, 1, MostFrames);
        Footprint = new Footprint(seenWidth, seenHeight, FramesAtOnce + window.Depth - 1, mayBeSmall: (long)seenWidth * seenHeight <= mostInBand);
        GuessesBands = Footprint.Size > Math.Min(MostSortedWhole, mostInBand);

        // Halving a band that overflows needs room for a few rows.
        Capacity = (int)Math.Min(Footprint.Size, Math.Max(mostInBand, 4 * Footprint.Width));
        Patches = Array.ConvertAll(window.Patches, patch => patch with { X = patch.X - window.Left, Y = patch.Y - window.Top });
        StepDown = PlaceGroup.Of(WindowEdges.StepDown(Patches, window.Width, window.Height), Footprint.RowStep, window.Depth, Footprint.Stride);
        StepRight = PlaceGroup.Of(WindowEdges.StepRight(Patches), Footprint.RowStep, window.Depth, Footprint.Stride);
        StepToNextFrame = StepsThroughFrames ? PlaceGroup.Of(WindowEdges.StepToNextFrame(Patches, window.Depth, Footprint.Stride), Footprint.RowStep) : [];
        Table = window.IsWeighted ? new WeightTable(Patches, window.Width, window.Height, Footprint)
            : BoxTable.Suits(window, job.Run.VectorWidth) ? BoxTable.For(window.Width, window.Height, Footprint, job.Run.VectorWidth)
            : Specialization.ForSignedBytes(job.Run.VectorWidth, new TableFactory(Patches, window, Footprint));
    }

    public override int FramesAtOnce { get; }

    /// <summary>Gets the footprint of the largest tile.</summary>
    public Footprint Footprint { get; }

    /// <summary>Gets the last place that a block's windows see, counted from the first.</summary>
    public int Reach => Footprint.Place(Job.Window.Width + BlockSide - 2, Job.Window.Height + BlockSide - 2, Job.Window.Depth - 1);

    public bool GuessesBands { get; }

    /// <summary>Gets the most samples in a band.</summary>
    public int Capacity { get; }

    /// <summary>Gets the window with its corner at (0, 0).</summary>
    public Patch[] Patches { get; }

    public PlaceGroup[] StepDown { get; }

    public PlaceGroup[] StepRight { get; }

    /// <summary>Gets whether a frame's top row of blocks follows from that of the frame before. A window's face must not be much larger than its side.</summary>
    public bool StepsThroughFrames => FramesAtOnce > 1 && Job.Window.Width <= 4 * Job.Window.Depth;

    public PlaceGroup[] StepToNextFrame { get; }

    public WindowTable Table { get; }

    public override Tiling Tile(Plane plane) => Even(plane, tileWidth, tileHeight, WidthUnit, BlockSide);

    public override ITileKernel CreateKernel<T, TV>(RankFrames frames, Tiling tiling, Scratch scratch)
    {
        // The narrowest tiles would fill only half of 512 bits.
        VectorWidth counting = tileWidth == WidthUnit && Job.Run.VectorWidth == VectorWidth.Bits512 ? VectorWidth.Bits256 : Job.Run.VectorWidth;
        return Specialization.ForSignedBytes(counting, new KernelFactory<T, TV>(this, frames, tiling, scratch));
    }

    // A larger tile has less margin to sort, but more ranks that a block's walk must pass by. A volume has margins in depth too.
    private static int OutputsFor(int side, int depth) => Math.Min(side + (depth > 1 ? 7 : 60), Math.Min(88 + 2 * side / 5, 224 + side / 16));

    private static int RoundUp(int value, int unit) => Integers.DivideUp(value, unit) * unit;

    private sealed class TableFactory(Patch[] patches, FilterWindow window, Footprint footprint) : ISignedByteKernelFactory<WindowTable>
    {
        WindowTable ISignedByteKernelFactory<WindowTable>.Create<TBytes>() => window.Width * window.Height <= MostPlacesInByteTable
            ? new ByteTable<TBytes>(patches, window.Width, window.Height, footprint)
            : new BitTable<TBytes>(patches, window.Width, window.Height, footprint);
    }

    private sealed class KernelFactory<T, TV>(OrdinalPlan plan, RankFrames frames, Tiling tiling, Scratch scratch) : ISignedByteKernelFactory<ITileKernel>
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>
    {
        ITileKernel ISignedByteKernelFactory<ITileKernel>.Create<TBytes>() => plan.Footprint.IsSmall
            ? new WholeKernel<T, TV, TBytes>(plan, frames, tiling, scratch)
            : new BandKernel<T, TV, TBytes>(plan, frames, tiling, scratch);
    }
}
