using OrderFilters.Filters.Ranks.GilWerman;
using OrderFilters.Filters.Ranks.Histograms;
using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Filters.Ranks.Ordinals;
using OrderFilters.Filters.Ranks.Ordinals.Disks;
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
    private readonly RankAlgorithm algorithm;

    public RankJob(FilterWindow window, Func<long, long> index, RankAlgorithm algorithm, FilterRun run)
    {
        if (RankChoice.Objection(algorithm, window, run.SampleType) is string objection)
        {
            throw new UnsuitableImageException(Unsuitability.AlgorithmUnsuitable, objection);
        }

        Window = window;
        Run = run;
        IndexAmong = index;
        this.algorithm = algorithm == RankAlgorithm.Auto ? RankChoice.Fastest(window, run.SampleType, run.VectorWidth) : algorithm;
        Plan = this.algorithm switch
        {
            RankAlgorithm.Network => ThreeByThree.Takes(window) ? new ThreeByThreePlan(this) : new NetworkPlan(this),
            RankAlgorithm.Bitwise => new BitwisePlan(this),
            RankAlgorithm.Histogram => new HistogramPlan(this),
            RankAlgorithm.Ordinal when DiskPlan.Suits(window, run.SampleType) => new DiskPlan(this),
            RankAlgorithm.Ordinal => StripPlan.Suits(window) ? new StripPlan(this) : new OrdinalPlan(this),
            RankAlgorithm.GilWerman => new GilWermanPlan(this),
            _ => null,
        };
    }

    /// <summary>Gets what is told the source, the target and each finished piece of it, on the thread that made the piece.</summary>
    public Action<Plane, Plane, Tile>? Finish { get; init; }

    public FilterWindow Window { get; }

    public FilterRun Run { get; }

    /// <summary>Gets or sets the algorithm's plan. Sliding has none.</summary>
    public RankPlan? Plan { get; set; }

    /// <summary>Gets the sorted index that is wanted among one or more samples.</summary>
    public Func<long, long> IndexAmong { get; }

    /// <summary>Gets the sorted index that is wanted where no sample is missing.</summary>
    public int FullIndex => (int)Index(Window.Count);

    /// <summary>Gets the sorted index that is wanted among so many samples.</summary>
    public long Index(long present) => present == 0 ? 0 : IndexAmong(present);

    /// <summary>Filters the run's image.</summary>
    public FilterImage Apply() => Run.MapChannels(asVolume: Window.Depth > 1, (sources, targets) =>
    {
        int atOnce = Tiling.EvenPiece(sources.Length, Plan?.FramesAtOnce ?? 1);
        for (int first = 0; first < sources.Length; first += atOnce)
        {
            Plane[] made = targets[first..Math.Min(sources.Length, first + atOnce)];
            Filter(sources, first, made);
            Array.ForEach(made, _ => Run.FinishStep());
        }
    });

    /// <summary>Filters the planes from <paramref name="first"/> on, one for each target. The others serve a window with depth.</summary>
    public void Filter(Plane[] sources, int first, Plane[] targets)
    {
        Run.Explain($"{algorithm} over a {Window.Describe()}");
        if (Plan is not RankPlan plan)
        {
            SlidingRanker.Filter(this, sources, first, targets[0]);
            return;
        }

        var slabs = new Plane?[Window.Depth + targets.Length - 1];
        for (int z = 0; z < slabs.Length; z++)
        {
            int mapped = Run.Border.Map(first + Window.Front + z, sources.Length);
            slabs[z] = mapped == Border.Outside ? null : sources[mapped];
        }

        var frames = new RankFrames(slabs, targets, sources[first..(first + targets.Length)]);
        Tiling tiling = plan.Tile(targets[0]);
        Tiling runs = tiling with { TileHeight = tiling.TileHeight * plan.TilesInRun };
        ForEach(runs, plan.RowsAtOnce(tiling), frames, scratch => Run.ForKeys(new KernelFactory(plan, frames, tiling, scratch)));
    }

    /// <summary>Shares the tiles among the threads, whose kernels get them in pieces of so many rows.</summary>
    public void ForEach(Tiling tiling, int rows, RankFrames frames, Func<Scratch, ITileKernel> createKernel) =>
        Run.ForEach(tiling, scratch => new PieceByPiece(createKernel(scratch), rows, frames, Finish));

    private sealed class PieceByPiece(ITileKernel kernel, int rows, RankFrames frames, Action<Plane, Plane, Tile>? finish) : ITileKernel
    {
        public void Fill(Tile tile)
        {
            for (int y = 0; y < tile.Height; y += rows)
            {
                Tile piece = tile with { Y = tile.Y + y, Height = Math.Min(rows, tile.Height - y) };
                kernel.Fill(piece);
                for (int frame = 0; finish is not null && frame < frames.Targets.Length; frame++)
                {
                    finish(frames.Sources[frame], frames.Targets[frame], piece);
                }
            }
        }
    }

    private sealed class KernelFactory(RankPlan plan, RankFrames frames, Tiling tiling, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => plan.CreateKernel<T, TV>(frames, tiling, scratch);
    }
}
