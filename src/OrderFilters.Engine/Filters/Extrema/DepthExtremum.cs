using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Extrema;

/// <summary>Min or max through the frames of a volume: the column scan, with the same row of each frame as its rows.</summary>
internal sealed unsafe class DepthExtremum<T, TV, TIsMin> : ColumnScan<T, TV, Extreme<T, TV, TIsMin>>, ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    private readonly Plane[] sources;
    private readonly Plane[] targets;
    private readonly Border border;
    private readonly T* outsideRow;
    private readonly T* line;
    private int row;

    public DepthExtremum(Plane[] sources, Plane[] targets, int front, int depth, FilterRun run, Scratch scratch)
        : base(front, depth, sources[0].Width, scratch, run.Cancellation)
    {
        (this.sources, this.targets, border) = (sources, targets, run.Border);
        line = scratch.Take<T>(sources[0].Width);
        outsideRow = scratch.Take<T>(sources[0].Width);
        new Span<T>(outsideRow, sources[0].Width).Fill(border.OutsideSample<T>(TIsMin.IsSet));
    }

    public void Fill(Tile tile)
    {
        for (row = tile.Y; row < tile.Y + tile.Height; row++)
        {
            Scan(0, sources.Length, line);
        }
    }

    protected override T* Input(int y) => (y = border.Map(y, sources.Length)) == Border.Outside ? outsideRow : sources[y].Row<T>(row);

    protected override T* Suffix(int y) => targets[y].Row<T>(row);

    protected override void Emit(int y)
    {
        T* keys = line;
        Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOff, FlagOn>(&keys, 1, Suffix(y), sources[0].Width);
    }
}
