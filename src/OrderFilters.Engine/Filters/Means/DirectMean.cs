using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

internal sealed class DirectMeanFactory(BoxAverage job, int stripWidth, Scratch scratch, CancellationToken cancellation) : INumberKernelFactory<ITileKernel>
{
    ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new DirectMean<T, TV>(job, stripWidth, scratch, cancellation);
}

/// <summary>The mean of floats over a small box, added up outright in doubles. It gives up at a NaN.</summary>
internal sealed unsafe class DirectMean<T, TV>(BoxAverage job, int stripWidth, Scratch scratch, CancellationToken cancellation)
    : ColumnMean<T, TV, float>(job.Box, stripWidth, job.Box.Down.Size, scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Hot)]
    protected override void FillRows(Tile tile)
    {
        float** rows = stackalloc float*[Box.Down.Size];
        for (int y = tile.Y; y < tile.Y + tile.Height && !job.Spoilt; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < Box.Down.Size; i++)
            {
                rows[i] = Row(Box.Slices[0], y + Box.Down.First + i, i);
            }

            if (AddRows(rows, Box.Down.Size, Box.Target.Row<float>(y) + tile.X))
            {
                job.Spoilt = true;
            }

            Emit(y, Surround(y), Box.Across.Size);
        }
    }

    // Tells whether a sum is NaN. The padding may hold one too, so the last sums are checked one by one.
    [MethodImpl(Hot)]
    private bool AddRows(float** rows, nint count, float* target)
    {
        T* sums = Columns;
        float* nextRow = rows[count - 1] + Box.Target.Stride / sizeof(float);
        TV sizes = TV.Of(T.Zero), first = sizes, second = sizes;
        nint x = 0;
        for (nint length = ColumnCount; x < length; x += 2 * TV.Count)
        {
            Prefetch.Line(target + x);
            Prefetch.Line(nextRow + x);
            sizes += Lanes<T, TV>.Abs(first) + Lanes<T, TV>.Abs(second);
            (first, second) = (TV.LoadFrom(rows[0] + x), TV.LoadFrom(rows[0] + x + TV.Count));
            for (nint i = 1; i < count; i++)
            {
                first += TV.LoadFrom(rows[i] + x);
                second += TV.LoadFrom(rows[i] + x + TV.Count);
            }

            TV.Store(first, sums + x);
            TV.Store(second, sums + x + TV.Count);
        }

        bool found = Lanes<T, TV>.AnyNaN(sizes);
        for (x -= 2 * TV.Count; x < ColumnCount; x++)
        {
            found |= T.IsNaN(sums[x]);
        }

        return found;
    }
}
