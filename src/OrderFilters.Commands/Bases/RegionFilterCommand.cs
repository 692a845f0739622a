using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Commands;

/// <summary>The base of filters that keep the image's shape, and so can work on a part of it.</summary>
public abstract class RegionFilterCommand : FrameFilterCommand
{
    private FilterRegion? region;

    private protected RegionFilterCommand()
    {
    }

    /// <summary>
    /// The only pixels to change: one or more rectangles (x,y,width,height), or an image or path whose non-zero pixels count.
    /// The window still sees the rest.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Region { get; set; }

    /// <summary>Gets whether the image is a 2 x 2 colour mosaic, whose phases are filtered apart.</summary>
    private protected virtual bool IsMosaic => false;

    /// <summary>Refuses an image that the filter's other inputs do not fit, before any page is put off.</summary>
    private protected virtual void RequireFit(FilterImage image)
    {
    }

    private protected sealed override void PrepareShared() =>
        region = Region is null ? null : Regions.Read(Region, nameof(Region), LoadArgument);

    private protected sealed override FilterImage ApplyToAll(FilterImage image, FilterOptions options)
    {
        RequireFit(image);
        region?.RequireFit(image);
        return base.ApplyToAll(image, options);
    }

    private protected sealed override FilterImage ApplyToFrames(FilterImage image, FilterOptions options) =>
        region is null ? ApplyToPhases(image, options) : WithinRegion.Around(image, region, options, ApplyToPhases);

    private FilterImage ApplyToPhases(FilterImage image, FilterOptions options) =>
        IsMosaic ? BayerPhases.Around(image, options, base.ApplyToFrames) : base.ApplyToFrames(image, options);
}
