using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>Applies an <see cref="IAverage{T, TSample}"/> over a box, to one plane.</summary>
internal sealed class BoxAverage(MeanBox box)
{
    // Keeps the rows of a tall window's scan in the second-level cache.
    private const int StripWidth = 1024;

    private volatile bool spoilt;

    public MeanBox Box { get; } = box;

    /// <summary>Gets whether a further term counts the samples that are not NaN.</summary>
    public bool CountsPresence { get; private set; }

    /// <summary>Gets or sets whether a NaN turned up that nothing was counting.</summary>
    public bool Spoilt { get => spoilt; set => spoilt = value; }

    /// <summary>Cuts the target. Where a scan starts decides how its sums round, so bands start at multiples of the window's height.</summary>
    public Tiling Tile(FilterRun run)
    {
        Tiling tiling = Box.Tile(StripWidth, run.Threads);
        return tiling with { TileHeight = Integers.DivideUp(tiling.TileHeight, Box.Down.Size) * Box.Down.Size };
    }

    /// <summary>Fills the target. Few images hold a NaN, so it tries without the count first.</summary>
    public void Apply(IAverageFormula formula, bool inDoubles, FilterRun run)
    {
        Tiling tiling = Tile(run);
        INumberKernelFactory<Func<Scratch, ITileKernel>> factory = run.SampleType switch
        {
            SampleType.Byte => new Factory<byte>(this, formula, tiling.TileWidth, run.Cancellation),
            SampleType.UInt16 => new Factory<ushort>(this, formula, tiling.TileWidth, run.Cancellation),
            _ => new Factory<float>(this, formula, tiling.TileWidth, run.Cancellation),
        };
        Func<Scratch, ITileKernel> createKernel = run.ForReals(inDoubles, factory);
        FreshPages.Touch([Box.Target], run);
        do
        {
            CountsPresence = Spoilt;
            Spoilt = false;
            run.ForEach(tiling, createKernel);
        }
        while (Spoilt);
    }

    // The threads' kernels share one average, which may hold a table.
    private sealed class Factory<TSample>(BoxAverage job, IAverageFormula formula, int stripWidth, CancellationToken cancellation)
        : INumberKernelFactory<Func<Scratch, ITileKernel>>
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        Func<Scratch, ITileKernel> INumberKernelFactory<Func<Scratch, ITileKernel>>.Create<T, TV>()
        {
            IAverage<T, TSample> average = formula.Create<T, TV, TSample>();
            return scratch => new BoxAverage<T, TV, TSample>(job, average, stripWidth, scratch, cancellation);
        }
    }
}

/// <summary>
/// Sums a formula's terms over a box, for one tile. Nothing is ever subtracted, so a dark area is as accurate
/// beside a bright one as alone, and an infinity stays in its own windows. The rows of all terms lie end to end
/// and go through the column scan as one.
/// </summary>
internal sealed unsafe class BoxAverage<T, TV, TSample> : ColumnScan<T, TV, Sum<T, TV>>, ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    private readonly BoxAverage job;
    private readonly MeanBox box;
    private readonly IAverage<T, TSample> average;
    private readonly TermReader<T, TV, TSample> reader;
    private readonly RowSums<T, TV> rowSums;
    private readonly bool wholeRows;
    private readonly int terms;
    private readonly int stride;

    // Each row is expanded once, into the slot where it will later become a suffix. The last slot is a spare
    // for the rows of a window taller than the image, which are never needed as suffixes.
    private readonly T* ring;
    private readonly int[] rowInSlot;
    private readonly T* line;
    private readonly T* surrounded;
    private readonly T* sums;
    private readonly T* widths;
    private readonly T* shares;
    private Tile tile;
    private int sharesAreFor;

    public BoxAverage(BoxAverage job, IAverage<T, TSample> average, int stripWidth, Scratch scratch, CancellationToken cancellation)
        : base(job.Box.Down.First, job.Box.Down.Size, TermCount(job, average) * Stride(job.Box, stripWidth), scratch, cancellation)
    {
        (this.job, box, this.average) = (job, job.Box, average);
        (wholeRows, terms, stride) = (stripWidth == box.Target.Width, TermCount(job, average), Stride(box, stripWidth));
        reader = new TermReader<T, TV, TSample>(job, average, stride, scratch, cancellation);
        rowSums = new RowSums<T, TV>(box.Across.Size, stripWidth, scratch);
        rowInSlot = new int[Math.Min(box.Down.Size, Math.Max(box.Target.Height, LargestDirect) + 1)];
        ring = scratch.Take<T>((long)rowInSlot.Length * terms * stride);
        line = scratch.Take<T>(terms * stride);
        surrounded = scratch.TakeZeroed<T>(stripWidth + box.Across.Size);
        sums = scratch.Take<T>(terms * stride);
        widths = scratch.TakeZeroed<T>(stride);
        shares = scratch.Take<T>(stride);
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        if (job.Spoilt)
        {
            return;
        }

        (this.tile, sharesAreFor) = (tile, 0);
        BoxSide across = box.Across;
        for (int x = 0; x < tile.Width; x++)
        {
            widths[x] = T.CreateTruncating(across.CountAt(tile.X + x));
        }

        Array.Fill(rowInSlot, int.MinValue);
        Scan(tile.Y, tile.Y + tile.Height, line);
    }

    [MethodImpl(Hot)]
    protected override T* Input(int y)
    {
        int slot = Slot(y - box.Down.First);
        T* row = ring + (long)slot * terms * stride;
        if (rowInSlot[slot] != y)
        {
            rowInSlot[slot] = y;
            reader.Read(y, wholeRows ? 0 : tile.X + box.Across.First, tile.Width + (wholeRows ? 1 : box.Across.Size - 1), row);
        }

        return row;
    }

    [MethodImpl(Hot)]
    protected override T* Suffix(int y) => ring + (long)Slot(y) * terms * stride;

    [MethodImpl(Hot)]
    protected override void Emit(int y)
    {
        for (int term = 0; term < terms; term++)
        {
            T* columns = line + term * stride;
            if (wholeRows)
            {
                T* inside = surrounded - box.Across.First;
                new Span<T>(columns, tile.Width).CopyTo(new Span<T>(inside, tile.Width));
                box.Border.Surround(inside, tile.Width, -box.Across.First, box.Across.Last, outside: columns[tile.Width]);
                columns = surrounded;
            }

            rowSums.Sum(columns, tile.Width, sums + term * stride);
        }

        RowPrefetch.Below(box.Target, y, tile.X, tile.Width);
        UpdateShares(box.CountInColumn(y));
        average.Finish(sums, stride, shares, box.Target.Row<TSample>(y) + tile.X, tile.Width);
    }

    private static int TermCount(BoxAverage job, IAverage<T, TSample> average) => average.Terms + (job.CountsPresence ? 1 : 0);

    // A strip reads its own margins. Whole rows get theirs after the column scan, which is cheaper under a wide
    // window, and read just one column beyond the image to learn its sums.
    private static int Stride(MeanBox box, int stripWidth) => Block.WholeVectors<T>(stripWidth + (stripWidth == box.Target.Width ? 1 : box.Across.Size - 1));

    [MethodImpl(Inline)]
    private int Slot(int y) => Math.Min((y - tile.Y) % box.Down.Size, rowInSlot.Length - 1);

    [MethodImpl(Hot)]
    private void UpdateShares(int inColumn)
    {
        T* counts = sums + (terms - 1) * stride, target = shares;
        TV one = TV.Of(T.One), times = one;
        if (!job.CountsPresence)
        {
            if (inColumn == sharesAreFor)
            {
                return;
            }

            counts = widths;
            times = TV.Of(T.CreateTruncating(sharesAreFor = inColumn));
        }

        for (nint x = 0, count = tile.Width; x < count; x += TV.Count)
        {
            TV.Store(one / (TV.Load(counts + x) * times), target + x);
        }
    }
}
