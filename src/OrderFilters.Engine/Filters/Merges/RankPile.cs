using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Merges;

/// <summary>A percentile at each pixel. It needs all the planes at once, and so keeps them.</summary>
internal sealed class RankPile(double percentile) : IPile
{
    private const int SamplesAtOnce = 1 << 20;

    private readonly List<Plane> planes = [];

    public void Add(Plane plane, FilterOptions options) => planes.Add(plane.Share());

    public Plane Finish(SampleType type, FilterOptions options)
    {
        SampleType common = planes.Max(plane => plane.SampleType);
        for (int i = 0; i < planes.Count; i++)
        {
            Plane before = planes[i];
            planes[i] = PlaneCast.To(before, common, options);
            before.Dispose();
        }

        Plane target = Frame.AllocatePlanes(planes[0].Width, planes[0].Height, 1, common)[0];
        int pixels = Math.Max(1, SamplesAtOnce / planes.Count);
        int columns = Math.Min(target.Width, Block.WholeVectors<byte>(pixels));
        var tiling = new Tiling(target.Width, target.Height, columns, Math.Max(1, pixels / columns));
        Workers.Run(
            tiling.Count,
            options.Threads,
            scratch =>
            {
                ITileKernel kernel = SampleKernels.ForKeys(common, options.VectorWidth, new Factory([.. planes], percentile, target, scratch));
                return index => kernel.Fill(tiling[index]);
            },
            options.Progress,
            options.Cancellation);
        return target;
    }

    public void Dispose() => planes.ForEach(plane => plane.Dispose());

    private sealed class Factory(Plane[] planes, double percentile, Plane target, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => new PileSorter<T, TV>(planes, percentile, target, scratch);
    }
}
