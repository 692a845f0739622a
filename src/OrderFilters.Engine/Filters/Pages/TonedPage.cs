using OrderFilters.Filters.Pages.Cells;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages;

/// <summary>Makes the paper white, grain and all, and keeps the tones of whatever is darker.</summary>
internal static unsafe class TonedPage
{
    // What lies within this many standard deviations of the paper's mean is white. From twice as far on, tones are as they were.
    private const float GrainDeviations = 2.75f;

    private interface IRowKernel
    {
        void Fill(int y);
    }

    public static void Make(PageLevels levels, Plane[] targets, PageRun run)
    {
        List<Sheet> papers = [];
        try
        {
            var grids = new CellGrid[targets.Length];
            var grains = new Grain[targets.Length];
            for (int channel = 0; channel < targets.Length; channel++)
            {
                run.Report(0.7 * channel / targets.Length);
                using Sheet page = levels.Read(channel);
                papers.Add(FindPaper(page, run));
                grids[channel] = new CellGrid(papers[channel]);
                grains[channel] = MeasureGrain(page, papers[channel], grids[channel].Brightness / 2);
            }

            var pictures = new Pictures(grids, run);
            for (int channel = 0; channel < targets.Length; channel++)
            {
                run.Report(0.8 + 0.2 * channel / targets.Length);
                Sheet paper = papers[channel];
                CellGrid grid = grids[channel];
                byte[] behind = pictures.PaperBehind(channel);
                IRowKernel kernel = run.Create(new Job(levels, levels.Colors[channel], paper, grains[channel], grid.Dimmest, targets[channel]));
                EachRow.Run(targets[channel], run.Quiet, y =>
                {
                    Raise(paper.RowSpan(y), behind.AsSpan(grid.CellAt(0, y), grid.Columns));
                    kernel.Fill(y);
                });
            }
        }
        finally
        {
            papers.ForEach(paper => paper.Dispose());
        }
    }

    // The smooth page's closing is deaf to grain and to the halos of sharpening. The raw page's follows the edge of a margin exactly.
    private static Sheet FindPaper(Sheet page, PageRun run)
    {
        using Sheet smooth = Smoothing.Apply(page, Smoothing.Full, run);
        using Sheet calm = run.Paper(smooth);
        using Sheet exact = run.Paper(page);
        return run.Make(page.Width, page.Height, (paper, y) => TakeLower(calm.Row(y), exact.Row(y), paper.Row(y), page.Width));
    }

    [MethodImpl(Hot)]
    private static void TakeLower(byte* first, byte* second, byte* target, nint count)
    {
        for (nint x = 0; x < count; x += Vector<byte>.Count)
        {
            Vector.Min(Vector.Load(first + x), Vector.Load(second + x)).Store(target + x);
        }
    }

    /// <summary>Reads the grain from its bright side, where no ink is, and only where the paper is not dim.</summary>
    [MethodImpl(Hot)]
    private static Grain MeasureGrain(Sheet page, Sheet paper, int dim)
    {
        long[] counts = new long[511];
        int step = page.SampleStep;
        for (int y = 0; y < page.Height; y += step)
        {
            for (int x = 0; x < page.Width; x += step)
            {
                counts[byte.MaxValue + paper[x, y] - page[x, y]] += paper[x, y] >= dim ? 1 : 0;
            }
        }

        // Of a normal distribution, these shares lie 1.75 and 0.25 deviations above the mean.
        int bright = LevelCounts.Quantile(counts, 0.04);
        int middling = LevelCounts.Quantile(counts, 0.4);
        float deviation = (middling - bright) / 1.5f;
        float depth = Math.Max(0, middling - byte.MaxValue + 0.25f * deviation);
        return new Grain(Math.Min(depth, dim / 2), Math.Min(GrainDeviations * deviation, dim / 2));
    }

    [MethodImpl(Hot)]
    private static void Raise(Span<byte> paper, ReadOnlySpan<byte> cells)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            for (int x = column * CellGrid.Side; cells[column] > 0 && x < Math.Min(paper.Length, (column + 1) * CellGrid.Side); x++)
            {
                paper[x] = Math.Max(paper[x], cells[column]);
            }
        }
    }

    /// <summary>How far below the closing the mean of bare paper lies, and how far below that its grain reaches.</summary>
    private readonly record struct Grain(float Depth, float Reach);

    private sealed record Job(PageLevels Levels, Plane Source, Sheet Paper, Grain Grain, float Floor, Plane Target) : INumberKernelFactory<IRowKernel>
    {
        IRowKernel INumberKernelFactory<IRowKernel>.Create<T, TV>() => Source.SampleType switch
        {
            SampleType.Byte => new Kernel<T, TV, byte>(this),
            SampleType.UInt16 => new Kernel<T, TV, ushort>(this),
            _ => new Kernel<T, TV, float>(this),
        };
    }

    private sealed class Kernel<T, TV, TSample>(Job job) : IRowKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        [MethodImpl(Hot)]
        public void Fill(int y)
        {
            TSample* samples = job.Source.Row<TSample>(y);
            TSample* results = job.Target.Row<TSample>(y);
            byte* paper = job.Paper.Row(y);
            TV zero = Lanes<T, TV>.Of(0);
            TV white = Lanes<T, TV>.Of(job.Levels.White);
            TV gain = Lanes<T, TV>.Of(job.Levels.LevelsInUnit);
            TV depth = Lanes<T, TV>.Of(job.Grain.Depth);
            TV reach = Lanes<T, TV>.Of(job.Grain.Reach);
            TV floor = Lanes<T, TV>.Of(job.Floor);
            TV rounding = Lanes<T, TV>.Of(typeof(TSample) == typeof(float) ? 0 : 0.5);
            for (nint x = 0; x < job.Source.Width; x += TV.Count)
            {
                TV light = TV.LoadFrom(paper + x) - depth;
                TV absorbed = light - TV.LoadFrom(samples + x) * gain;
                TV beyondGrain = absorbed - reach;
                absorbed = TV.IfLess(beyondGrain, reach, beyondGrain + beyondGrain, absorbed);
                TV result = white - white * absorbed / TV.Max(light, floor);

                // Clamped so that NaN stays.
                result = TV.IfLess(result, zero, zero, TV.IfLess(white, result, white, result));
                TV.StoreAs(result + rounding, results + x);
            }
        }
    }
}
