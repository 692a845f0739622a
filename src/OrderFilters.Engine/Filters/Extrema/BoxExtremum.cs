using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Extrema;

/// <summary>
/// Min or max over a box, for a band of rows. Down the columns it is the Gil-Werman scan, with the suffixes
/// parked in the rows they will become, so the scratch is three rows. Along a row, spans of 1, 4, 16, ... are
/// built from one another, which vectorises where a scan does not.
/// </summary>
internal sealed unsafe class BoxExtremum<T, TV, TIsMin> : ColumnScan<T, TV, Extreme<T, TV, TIsMin>>, ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    private const int Radix = 4;

    private readonly Plane source;
    private readonly Plane target;
    private readonly Patch box;
    private readonly Border border;
    private readonly T outsideKey;
    private readonly T* outsideRow;
    private readonly T* line;

    public BoxExtremum(Plane source, Plane target, Patch box, FilterRun run, Scratch scratch)
        : base(box.Y, box.Height, source.Width, scratch, run.Cancellation)
    {
        (this.source, this.target, this.box, border) = (source, target, box, run.Border);
        T outside = border.OutsideSample<T>(TIsMin.IsSet);
        outsideKey = Keys<T, V1<T>>.Encode(new(outside), TIsMin.IsSet).Lane;
        outsideRow = scratch.Take<T>(source.Width);
        new Span<T>(outsideRow, source.Width).Fill(outside);
        int margin = Block.WholeVectors<T>(-box.X);
        line = scratch.Take<T>(margin + source.Width + box.Right) + margin;
    }

    public void Fill(Tile tile) => Scan(tile.Y, tile.Y + tile.Height, line);

    [MethodImpl(Hot)]
    protected override T* Input(int y) => (y = border.Map(y, source.Height)) == Border.Outside ? outsideRow : source.Row<T>(y);

    [MethodImpl(Hot)]
    protected override T* Suffix(int y) => target.Row<T>(y);

    [MethodImpl(Hot)]
    protected override void Emit(int y)
    {
        border.Surround(line, source.Width, -box.X, box.Right - 1, outsideKey);
        T** taps = stackalloc T*[Radix];
        T* spans = line + box.X;
        int span = 1;
        for (; span * Radix < box.Width; span *= Radix)
        {
            for (int i = 0; i < Radix; i++)
            {
                taps[i] = spans + i * span;
            }

            // Moving back to an aligned address makes the stores, and later the longer spans' loads, cheaper.
            spans = (T*)((nint)spans & -Block.Alignment);
            Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOff, FlagOff>(taps, Radix, spans, source.Width + box.Width - span * Radix, span == 1 ? source.Row<T>(y + box.Bottom) : null);
        }

        int count = Integers.DivideUp(box.Width, span);
        for (int i = 0; i < count; i++)
        {
            taps[i] = spans + Math.Min(i * span, box.Width - span);
        }

        Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOff, FlagOn>(taps, count, target.Row<T>(y), source.Width, box.Height > LargestDirect ? target.Row<T>(y + box.Height) : null);
    }
}
