using OrderFilters.Filters.Pages.Cells;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>How much darker than its paper each pixel is, from 0 to 255 for black, whatever the light.</summary>
internal sealed unsafe class Darkness : IDisposable
{
    private const int MostSmoothings = 2;

    private int smoothings;

    public Darkness(Sheet page, PageRun run)
    {
        using Sheet calm = Smoothing.Apply(page, Smoothing.Light, run);
        using Sheet paper = run.Paper(calm);
        Cells = new CellGrid(paper);
        using Sheet smooth = Measure(calm, paper, run);
        Sharp = Measure(page, paper, run);
        Smooth = smooth.Share();
    }

    private interface IRowKernel
    {
        void Fill(byte* page, byte* paper, float floor, byte* target, nint count);
    }

    /// <summary>Gets the darkness that edges are found in.</summary>
    public Sheet Smooth { get; private set; }

    /// <summary>Gets the darkness one smoothing earlier, which holds the fine detail.</summary>
    public Sheet Sharp { get; private set; }

    /// <summary>Gets the level of the paper in each cell.</summary>
    public CellGrid Cells { get; }

    /// <summary>Gets the share of the full light that a pixel has. Its noise has been raised by the inverse.</summary>
    [MethodImpl(Inline)]
    public float LightAt(int x, int y) => Math.Clamp(Cells.Levels[Cells.CellAt(x, y)], Cells.Dimmest, Cells.Brightness) / Cells.Brightness;

    /// <summary>Smooths further, each time twice as much, unless strokes would suffer.</summary>
    public bool TrySmoothMore(PageRun run)
    {
        if (smoothings == MostSmoothings)
        {
            return false;
        }

        smoothings++;
        for (int pass = 0; pass < smoothings; pass++)
        {
            Sheet smoother = Smoothing.Apply(Smooth, Smoothing.Full, run);
            Sharp.Dispose();
            Sharp = Smooth;
            Smooth = smoother;
        }

        return true;
    }

    public void Dispose()
    {
        Smooth.Dispose();
        Sharp.Dispose();
    }

    private Sheet Measure(Sheet page, Sheet paper, PageRun run)
    {
        IRowKernel kernel = run.Create(new Factory());
        return run.Make(page.Width, page.Height, (target, y) => kernel.Fill(page.Row(y), paper.Row(y), Cells.Dimmest, target.Row(y), page.Width));
    }

    private sealed class Factory : INumberKernelFactory<IRowKernel>
    {
        IRowKernel INumberKernelFactory<IRowKernel>.Create<T, TV>() => new Kernel<T, TV>();
    }

    private sealed class Kernel<T, TV> : IRowKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public void Fill(byte* page, byte* paper, float floor, byte* target, nint count)
        {
            TV zero = Lanes<T, TV>.Of(0);
            TV half = Lanes<T, TV>.Of(0.5);
            TV black = Lanes<T, TV>.Of(byte.MaxValue);
            TV dimmest = Lanes<T, TV>.Of(floor);
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV light = TV.LoadFrom(paper + x);
                TV absorbed = TV.Max(light - TV.LoadFrom(page + x), zero);
                TV.StoreAs(black * absorbed / TV.Max(light, dimmest) + half, target + x);
            }
        }
    }
}
