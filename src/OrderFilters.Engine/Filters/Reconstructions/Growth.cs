using OrderFilters.Ground.Components;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>The reconstruction of one plane. Dark areas grow as the bright ones of the complements.</summary>
internal sealed record Growth(Plane Source, Plane Target, bool GrowsDark, bool JoinsCorners, FilterRun Run)
{
    /// <summary>Gets where the growth starts; null for the image's edge.</summary>
    public Plane? Marker { get; init; }

    public void Complete()
    {
        Connectivity.RequireCountable(Source.Width, Source.Height);
        Run.Explain("Raster sweeps, then a priority flood");
        using var scratch = new Scratch();
        Run.ForKeys(new Factory(this, scratch))();
    }

    private sealed class Factory(Growth growth, Scratch scratch) : IIntegerKernelFactory<Action>
    {
        Action IIntegerKernelFactory<Action>.Create<T, TV>() => new Reconstructor<T, TV>(growth, scratch).Reconstruct;
    }
}
