using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Colors;

/// <summary>A vector filter's work on one frame.</summary>
/// <param name="Sources">One grey plane, or red, green and blue.</param>
/// <param name="Targets">The same for the result.</param>
/// <param name="Window">A box with odd sides.</param>
/// <param name="StripWidth">The widest tile.</param>
/// <param name="Run">The filter at work.</param>
internal sealed record VectorJob(Plane[] Sources, Plane[] Targets, FilterWindow Window, int StripWidth, FilterRun Run)
{
    /// <summary>Gets the number of pixels in a full window.</summary>
    public int Count { get; } = (int)Window.Count;

    /// <summary>Gets the length of every scratch row: a strip with its margins, in an odd number of cache lines so that rows do not share cache sets.</summary>
    public int Stride { get; } = Block.RowStride(StripWidth + Window.Width - 1, sizeof(float));
}
