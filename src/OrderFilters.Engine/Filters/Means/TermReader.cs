using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>Reads any stretch of any row as a formula's terms, summed through the box's frames. A missing sample's terms are 0.</summary>
internal sealed unsafe class TermReader<T, TV, TSample>(BoxAverage job, IAverage<T, TSample> average, int stride, Scratch scratch, CancellationToken cancellation)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    private readonly MeanBox box = job.Box;
    private readonly int formulaTerms = average.Terms;
    private readonly int terms = average.Terms + (job.CountsPresence ? 1 : 0);
    private readonly TSample* samples = scratch.TakeZeroed<TSample>(stride);
    private readonly T* sliceTerms = scratch.Take<T>(job.Box.Depth > 1 ? (average.Terms + 1) * stride : 1);

    /// <summary>Writes a row for each term, one stride apart.</summary>
    [MethodImpl(Hot)]
    public void Read(int y, int x, int count, T* target)
    {
        if (box.Depth == 1)
        {
            ReadSlice(box.Slices[0], y, x, count, target);
            return;
        }

        new Span<T>(target, terms * stride).Clear();
        foreach (Visit slice in box.Slices)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadSlice(slice, y, x, count, sliceTerms);
            TV times = TV.Of(T.CreateTruncating(slice.Times));
            for (nint i = 0; i < terms * stride; i += TV.Count)
            {
                TV.Store(TV.Load(target + i) + TV.Load(sliceTerms + i) * times, target + i);
            }
        }
    }

    [MethodImpl(Hot)]
    private void ReadSlice(Visit slice, int y, int x, int count, T* target)
    {
        TSample* row = box.Row<TSample>(slice, y);
        if (row is null && box.Border.IsIgnored)
        {
            new Span<T>(target, terms * stride).Clear();
            return;
        }

        RowPrefetch.Below(box.Stack[Math.Max(0, slice.Index)], y, x, count);
        Stretch stretch = Stretch.Of(row, box.Target.Width, x, count);
        TSample* read = stretch.Read(row, box.Border, samples);
        average.Expand(read, target, stride, count);
        if (job.CountsPresence)
        {
            DropNaNs(read, target, count);
        }
        else if (typeof(TSample) == typeof(float) && Lanes<T, TV>.HoldsNaN(read, count))
        {
            job.Spoilt = true;
        }

        for (int term = 0; term < terms && box.Border.IsIgnored; term++)
        {
            stretch.FillOutside(target + term * stride, T.Zero);
        }
    }

    [MethodImpl(Hot)]
    private void DropNaNs(TSample* row, T* target, nint count)
    {
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV sample = TV.LoadFrom(row + x);
            T* term = target + x;
            for (int i = 0; i < formulaTerms; i++, term += stride)
            {
                TV.Store(Lanes<T, TV>.IfPresent(sample, TV.Load(term)), term);
            }

            TV.Store(Lanes<T, TV>.IfPresent(sample, TV.Of(T.One)), term);
        }
    }
}
