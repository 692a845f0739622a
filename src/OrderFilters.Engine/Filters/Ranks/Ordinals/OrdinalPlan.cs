using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals;

internal sealed class OrdinalPlan : RankPlan
{
    /// <summary>The ranks that are tested for being in a window at one go. A block is two such groups.</summary>
    public const int GroupSize = 64;

    // Few enough for the numbers of the blocks to fit 16 bits.
    private const int MostSamples = 1 << 22;
    private const int LongestSideForBytes = 160;
    private const int LargestDiskRadius = 180;

    public OrdinalPlan(RankJob job)
        : base(job)
    {
        (StepDown, StepRight) = (Stencil.Changes(0, Stencil.RowStep), Stencil.Changes(1, 0));
        StepFitsShort = StepDown.Sum(place => (long)Math.Max(0, place.Weight)) <= short.MaxValue;
        Outline = job.Window.IsWeighted ? Outline.Table
            : Stencil.Patches.Length == 1 ? (Stencil.Width == Stencil.Height ? Outline.Square : Outline.Box)
            : IsFewRows() ? Outline.Rows
            : IsDisk() ? Outline.Disk
            : Outline.Table;
    }

    public Outline Outline { get; }

    public List<Patch> StepDown { get; }

    public List<Patch> StepRight { get; }

    /// <summary>Gets whether one step down changes a count by little enough for 16-bit lanes.</summary>
    public bool StepFitsShort { get; }

    /// <summary>Gets the largest squared distance from the middle of the window's bounds.</summary>
    public int SquaredRadius { get; private set; }

    // A larger tile shares its sort among more outputs, but thins out each window's ranks, which makes the walks longer.
    public override Tiling Tile(Plane plane)
    {
        static int Outputs(int side) => side <= LongestSideForBytes ? Math.Min(56 + 3 * side / 2, 255 - side) : Math.Min(side, 1024);
        int side = Math.Max(Stencil.Width, Job.Window.Height), width = Outputs(side), height = width;
        while ((long)(width + Stencil.Width) * Stencil.RowsFor(height) > MostSamples || Stencil.RowsFor(height) > ushort.MaxValue)
        {
            (width, height) = (Math.Max(1, width * 7 / 8), Math.Max(1, height * 7 / 8));
        }

        return Even(plane, width, height);
    }

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) =>
        Specialization.ForMixedLanes(Job.Run.VectorWidth, new OrdinalFactory<T, TV>(this, tiling, scratch));

    private bool IsFewRows() => Stencil.Height < (int)Job.Run.VectorWidth && Stencil.Width <= LongestSideForBytes
        && Job.Window.Runs.DistinctBy(run => run.Y).Count() == Job.Window.Runs.Length;

    private bool IsDisk()
    {
        int radius = Stencil.Width / 2, nearestOutside = (radius + 1) * (radius + 1);
        if (Stencil.Width != Stencil.Height || Stencil.Width % 2 == 0 || radius > LargestDiskRadius)
        {
            return false;
        }

        for (int i = 0; i < Stencil.Weights.Length; i++)
        {
            int x = i % Stencil.Width - radius, y = i / Stencil.Width - radius;
            if (Stencil.Weights[i] == 0)
            {
                nearestOutside = Math.Min(nearestOutside, x * x + y * y);
            }
            else
            {
                SquaredRadius = Math.Max(SquaredRadius, x * x + y * y);
            }
        }

        return SquaredRadius < nearestOutside;
    }
}
