using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Merges;

/// <summary>The running sum at each pixel, in doubles, which is exact for integers.</summary>
internal sealed unsafe class MeanPile : IPile
{
    private readonly Scratch memory = new();
    private int width;
    private int height;
    private int count;
    private double* sums;

    // How many samples each pixel has lacked. It is null until a plane of floats comes.
    private double* gaps;

    private long Stride => Block.WholeVectors<double>(width);

    public void Add(Plane plane, FilterOptions options)
    {
        if (sums is null)
        {
            width = plane.Width;
            height = plane.Height;
            sums = memory.TakeZeroed<double>(Stride * height);
        }

        if (plane.SampleType == SampleType.Single && gaps is null)
        {
            gaps = memory.TakeZeroed<double>(Stride * height);
        }

        EachRow.Run(plane, options, RowsFor(plane, options).Add);
        count++;
    }

    public Plane Finish(SampleType type, FilterOptions options)
    {
        Plane means = Frame.AllocatePlanes(width, height, 1, gaps is null ? type : SampleType.Single)[0];
        IRows rows = RowsFor(means, options);
        EachRow.Run(means, options, y => rows.WriteMeans(y, rounds: type != SampleType.Single));
        return means;
    }

    public void Dispose() => memory.Dispose();

    private IRows RowsFor(Plane plane, FilterOptions options) => Specialization.ForNumbers<double, IRows>(options.VectorWidth, new Factory(this, plane));

    private interface IRows
    {
        void Add(int y);

        void WriteMeans(int y, bool rounds);
    }

    private sealed class Factory(MeanPile pile, Plane plane) : INumberKernelFactory<IRows>
    {
        IRows INumberKernelFactory<IRows>.Create<T, TV>() => plane.SampleType switch
        {
            SampleType.Byte => new Rows<byte, T, TV>(pile, plane),
            SampleType.UInt16 => new Rows<ushort, T, TV>(pile, plane),
            _ => new Rows<float, T, TV>(pile, plane),
        };
    }

    private sealed class Rows<TSample, T, TV>(MeanPile pile, Plane plane) : IRows
        where TSample : unmanaged, IBinaryNumber<TSample>
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public void Add(int y)
        {
            TSample* samples = plane.Row<TSample>(y);
            T* sums = (T*)pile.sums + y * pile.Stride;
            T* gaps = (T*)pile.gaps + y * pile.Stride;
            for (nint x = 0, width = plane.Width; x < width; x += TV.Count)
            {
                TV sample = TV.LoadFrom(samples + x);
                if (typeof(TSample) == typeof(float) && Lanes<T, TV>.AnyNaN(sample))
                {
                    TV.Store(TV.Load(gaps + x) + TV.IfAtMost(sample, sample, TV.Of(T.Zero), TV.Of(T.One)), gaps + x);
                    sample = Lanes<T, TV>.IfPresent(sample, sample);
                }

                TV.Store(TV.Load(sums + x) + sample, sums + x);
            }
        }

        [MethodImpl(Hot)]
        public void WriteMeans(int y, bool rounds)
        {
            TSample* means = plane.Row<TSample>(y);
            T* sums = (T*)pile.sums + y * pile.Stride;
            T* gaps = (T*)pile.gaps + y * pile.Stride;
            TV count = Lanes<T, TV>.Of(pile.count);
            for (nint x = 0, width = plane.Width; x < width; x += TV.Count)
            {
                TV present = typeof(TSample) == typeof(float) ? count - TV.Load(gaps + x) : count;
                TV mean = TV.Load(sums + x) / present;
                TV.StoreAs(rounds ? Rounding<T, TV>.HalvesUp(mean) : mean, means + x);
            }
        }
    }
}
