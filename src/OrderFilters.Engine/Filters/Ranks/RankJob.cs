using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Filters.Ranks.Sliding;
using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>One rank filter over one image: what its planes and threads share.</summary>
internal sealed class RankJob
{
    private readonly Func<long, long> index;
    private readonly RankAlgorithm algorithm;
    private readonly bool isOnePass;
    private readonly RankPlan? plan;

    public RankJob(FilterWindow window, Func<long, long> index, RankAlgorithm algorithm, FilterRun run)
    {
        if (RankChoice.Objection(algorithm, window, run.SampleType) is string objection)
        {
            throw new UnsuitableImageException(Unsuitability.AlgorithmUnsuitable, objection);
        }

        (Window, this.index, Run) = (window, index, run);
        this.algorithm = algorithm == RankAlgorithm.Auto ? RankChoice.Fastest(window, run.SampleType, run.VectorWidth) : algorithm;
        isOnePass = this.algorithm == RankAlgorithm.Network && ThreeByThree.Takes(window);
        plan = isOnePass || this.algorithm == RankAlgorithm.Sliding ? null : RankPlan.For(this.algorithm, this);
    }

    /// <summary>Gets what is told the source, the target and each finished piece of it, on the thread that made the piece.</summary>
    public Action<Plane, Plane, Tile>? Finish { get; init; }

    public FilterWindow Window { get; }

    public FilterRun Run { get; }

    /// <summary>Gets the sorted index that is wanted where no sample is missing.</summary>
    public int FullIndex => (int)Index(Window.Count);

    /// <summary>Gets the sorted index that is wanted among so many samples.</summary>
    public long Index(long present) => present == 0 ? 0 : index(present);

    /// <summary>Filters one of the planes. The others serve a window with depth.</summary>
    public void Filter(Plane[] sources, int frame, Plane target)
    {
        Run.Explain($"{algorithm} over a {Window.Describe()}");
        if (isOnePass)
        {
            Tiling bands = ThreeByThree.Tile(target, Run);
            ForEach(bands, Finish is null ? bands.TileHeight : 2, sources[frame], target, scratch => Run.ForKeys(new OnePassFactory(this, sources[frame], target, scratch)));
            return;
        }

        if (plan is null)
        {
            SlidingRanker.Filter(this, sources, frame, target);
            return;
        }

        var slabs = new Plane?[Window.Depth];
        for (int z = 0; z < slabs.Length; z++)
        {
            int mapped = Run.Border.Map(frame + Window.Front + z, sources.Length);
            slabs[z] = mapped == Border.Outside ? null : sources[mapped];
        }

        Tiling tiling = plan.Tile(target);
        Tiling runs = tiling with { TileHeight = tiling.TileHeight * plan.TilesInRun };
        ForEach(runs, tiling.TileHeight, sources[frame], target, scratch => Run.ForKeys(new TileFactory(plan, slabs, target, tiling, scratch)));
    }

    /// <summary>Shares the tiles among the threads, whose kernels get them in pieces of so many rows.</summary>
    public void ForEach(Tiling tiling, int rows, Plane source, Plane target, Func<Scratch, ITileKernel> createKernel) =>
        Run.ForEach(tiling, scratch => new PieceByPiece(createKernel(scratch), rows, source, target, Finish));

    private sealed class PieceByPiece(ITileKernel kernel, int rows, Plane source, Plane target, Action<Plane, Plane, Tile>? finish) : ITileKernel
    {
        public void Fill(Tile tile)
        {
            for (int y = 0; y < tile.Height; y += rows)
            {
                Tile piece = tile with { Y = tile.Y + y, Height = Math.Min(rows, tile.Height - y) };
                kernel.Fill(piece);
                finish?.Invoke(source, target, piece);
            }
        }
    }

    private sealed class OnePassFactory(RankJob job, Plane source, Plane target, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() =>
            ThreeByThree.CreateKernel<T, TV, RankResult<T, TV>>(source, target, default, job.index, job.Run.Border, scratch);
    }

    private sealed class TileFactory(RankPlan plan, Plane?[] slabs, Plane target, Tiling tiling, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => new RankKernel<T, TV>(plan.Job, plan, slabs, target, tiling, scratch);
    }
}
