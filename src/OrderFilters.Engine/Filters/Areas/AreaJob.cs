using OrderFilters.Ground.Execution;

namespace OrderFilters.Filters.Areas;

/// <summary>One area filter over one image: what its planes and threads share.</summary>
internal sealed record AreaJob(int Area, AreaTarget Target, int Connectivity, FilterRun Run)
{
    public bool RemovesDark => Target != AreaTarget.Bright;

    public bool RemovesBright => Target != AreaTarget.Dark;
}
