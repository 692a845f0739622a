using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Merges;

/// <summary>Moves the same numbers from integers to floats, or back.</summary>
internal static class PlaneCast
{
    /// <summary>Gives a plane of a type that holds all the source's numbers. If that is the source's type, it is the source, shared.</summary>
    public static Plane To(Plane source, SampleType type, FilterOptions options)
    {
        if (source.SampleType == type)
        {
            return source.Share();
        }

        Plane target = Frame.AllocatePlanes(source.Width, source.Height, 1, type)[0];
        EachRow.Run(target, options, Specialization.ForNumbers<float, Action<int>>(options.VectorWidth, new Factory(source, target)));
        return target;
    }

    private sealed unsafe class Factory(Plane source, Plane target) : INumberKernelFactory<Action<int>>
    {
        Action<int> INumberKernelFactory<Action<int>>.Create<T, TV>() => (source.SampleType, target.SampleType) switch
        {
            (SampleType.Byte, _) => CastRow<T, TV, byte, float>,
            (SampleType.UInt16, _) => CastRow<T, TV, ushort, float>,
            (_, SampleType.Byte) => CastRow<T, TV, float, byte>,
            _ => CastRow<T, TV, float, ushort>,
        };

        [MethodImpl(Hot)]
        private void CastRow<T, TV, TFrom, TTo>(int y)
            where T : unmanaged, IBinaryNumber<T>
            where TV : unmanaged, IVector<TV, T>
            where TFrom : unmanaged, IBinaryNumber<TFrom>
            where TTo : unmanaged, IBinaryNumber<TTo>
        {
            TFrom* from = source.Row<TFrom>(y);
            TTo* to = target.Row<TTo>(y);
            for (nint x = 0, width = source.Width; x < width; x += TV.Count)
            {
                TV.StoreAs(TV.LoadFrom(from + x), to + x);
            }
        }
    }
}
