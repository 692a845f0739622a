using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>
/// For a disk over bytes. Each pixel starts from the answer above it, corrects its counts by the disk's upper and lower
/// edge, and steps from level to level until they fit. A step counts the samples of one level that lie in the disk.
/// </summary>
internal sealed class DiskPlan : KeyTilePlan
{
    // The answers of a smaller disk jump over too many levels.
    private const int SmallestRadius = 8;

    // Beyond this, a tile's lists take more than a thread's fair share of memory.
    private const int LargestRadius = 1200;

    public DiskPlan(RankJob job)
        : base(job)
    {
        Radius = job.Window.Width / 2;
        SquaredRadius = SquaredReach(job.Window);
        HalfWidths = new int[2 * Radius + 1];
        for (int i = 0; i < HalfWidths.Length; i++)
        {
            HalfWidths[i] = HalfWidth(SquaredRadius, i - Radius);
        }
    }

    /// <summary>Gets the whole pixels from the centre to the edge.</summary>
    public int Radius { get; }

    /// <summary>Gets the largest squared distance from the centre that lies in the disk.</summary>
    public int SquaredRadius { get; }

    /// <summary>Gets how far each row reaches to either side of the centre, and so each column too.</summary>
    public int[] HalfWidths { get; }

    /// <summary>Tells whether the samples are bytes, and the window holds all offsets up to some distance and no others.</summary>
    public static bool Suits(FilterWindow window, SampleType type)
    {
        int radius = window.Width / 2;
        if (type != SampleType.Byte || window.Depth > 1 || window.IsWeighted || radius is < SmallestRadius or > LargestRadius
            || window.Bounds != new Patch(-radius, -radius, 2 * radius + 1, 2 * radius + 1))
        {
            return false;
        }

        int squaredRadius = SquaredReach(window);
        long withinReach = 0;
        for (int y = -radius; y <= radius; y++)
        {
            withinReach += 2 * HalfWidth(squaredRadius, y) + 1;
        }

        return withinReach == window.Count && HalfWidth(squaredRadius, 0) == radius;
    }

    // A wider tile has less margin to list, but longer lists to count in.
    public override Tiling Tile(Plane plane) => Even(plane, Math.Clamp(2 * Radius, Block.Alignment, 768), Math.Clamp(16 * Radius, 512, 1536), Block.Alignment);

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) =>
        (IRanker<T>)Specialization.ForSignedBytes(Job.Run.VectorWidth, new RankerFactory(this, tiling, scratch));

    private static int HalfWidth(int squaredRadius, int y) => (int)Math.Sqrt(squaredRadius - y * y);

    private static int SquaredReach(FilterWindow window)
    {
        int reach = 0;
        foreach (Patch patch in window.Patches)
        {
            int across = Math.Max(-patch.X, patch.Right - 1), down = Math.Max(-patch.Y, patch.Bottom - 1);
            reach = Math.Max(reach, across * across + down * down);
        }

        return reach;
    }

    private sealed class RankerFactory(DiskPlan plan, Tiling tiling, Scratch scratch) : ISignedByteKernelFactory<IRanker<byte>>
    {
        IRanker<byte> ISignedByteKernelFactory<IRanker<byte>>.Create<TBytes>() => new DiskRanker<TBytes>(plan, tiling, scratch);
    }
}
