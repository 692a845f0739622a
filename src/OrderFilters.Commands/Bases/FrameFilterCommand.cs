using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Commands;

/// <summary>The base of filters that keep each frame's size. It hides NoData from them, and gives them a long document a page at a time.</summary>
public abstract class FrameFilterCommand : FilterCommand
{
    private protected FrameFilterCommand()
    {
    }

    /// <summary>Gets whether a frame's result depends on other frames.</summary>
    private protected virtual bool NeedsAllFrames => false;

    /// <summary>Gets whether samples that were NoData take the filter's results.</summary>
    private protected virtual bool FillsHoles => false;

    private protected override FilterImage ApplyToAll(FilterImage image, FilterOptions options) =>
        NeedsAllFrames ? ApplyToFrames(image, options) : Deferral.Around(image, options, ApplyToFrames);

    /// <summary>Filters frames that are in memory. For a page of a long document, this runs later and on any thread.</summary>
    private protected virtual FilterImage ApplyToFrames(FilterImage image, FilterOptions options) => MissingValues.Around(image, options, FillsHoles, Apply);
}
