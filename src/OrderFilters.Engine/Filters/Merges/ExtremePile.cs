using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Merges;

/// <summary>The running minimum or maximum at each pixel.</summary>
internal sealed class ExtremePile(bool isMin) : IPile
{
    private Plane? extremes;

    public void Add(Plane plane, FilterOptions options)
    {
        if (extremes is null)
        {
            extremes = Frame.AllocatePlanes(plane.Width, plane.Height, 1, plane.SampleType)[0];
            plane.CopyTo(extremes);
            return;
        }

        if (plane.SampleType == SampleType.Single)
        {
            Plane before = extremes;
            extremes = PlaneCast.To(before, SampleType.Single, options);
            before.Dispose();
        }

        using Plane alike = PlaneCast.To(plane, extremes.SampleType, options);
        EachRow.Run(extremes, options, SampleKernels.ForKeys(extremes.SampleType, options.VectorWidth, new Factory(alike, extremes, isMin)));
    }

    public Plane Finish(SampleType type, FilterOptions options) => extremes!.Share();

    public void Dispose() => extremes?.Dispose();

    private sealed unsafe class Factory(Plane added, Plane extremes, bool isMin) : IIntegerKernelFactory<Action<int>>
    {
        Action<int> IIntegerKernelFactory<Action<int>>.Create<T, TV>() => AddRow<T, TV>;

        [MethodImpl(Hot)]
        private void AddRow<T, TV>(int y)
            where T : unmanaged, IBinaryInteger<T>
            where TV : unmanaged, IVector<TV, T>
        {
            T* samples = added.Row<T>(y);
            T* results = extremes.Row<T>(y);
            bool takesMin = isMin;
            for (nint x = 0, width = added.Width; x < width; x += TV.Count)
            {
                TV a = Keys<T, TV>.Encode(TV.Load(samples + x), missingIsHighest: takesMin);
                TV b = Keys<T, TV>.Encode(TV.Load(results + x), missingIsHighest: takesMin);
                TV.Store(Keys<T, TV>.Decode(takesMin ? TV.Min(a, b) : TV.Max(a, b)), results + x);
            }
        }
    }
}
