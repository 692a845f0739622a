using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Removes specks by their number of pixels, whatever their shape.</summary>
/// <remarks>
/// <para>
/// A speck is a connected area that is brighter, or darker, than all around it. One of fewer than -Area pixels takes the level of its
/// surroundings, and nothing else changes: thin lines and sharp corners stay. This is the grey-level area opening and closing.
/// </para>
/// <para>
/// Each channel of each frame is filtered by itself. A missing sample stays, and belongs to no speck.
/// An image of fewer than -Area pixels, or an island of so few among missing samples, becomes flat.
/// </para>
/// </remarks>
/// <example>
/// Remove dark specks of up to five pixels from a scan.
/// <code>Invoke-AreaFilter scan.tif -Area 6 -Target Dark | Export-FilterImage clean.tif</code>
/// </example>
/// <seealso cref="InvokeNoisePeakFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "AreaFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeAreaFilterCommand : RegionFilterCommand
{
    /// <summary>The fewest pixels that a speck must have to stay.</summary>
    [Parameter(Mandatory = true)]
    [WholeNumber]
    public int Area { get; set; }

    /// <summary>Which specks go. Both removes the dark ones, and then the bright ones.</summary>
    [Parameter]
    public AreaTarget Target { get; set; }

    /// <summary>8 joins pixels that share a side or a corner, and 4 only those that share a side.</summary>
    [Parameter]
    [WholeNumber]
    public int Connectivity { get; set; } = 8;

    /// <summary>Filters alpha like the other channels. Without this, alpha passes through untouched.</summary>
    [Parameter]
    public SwitchParameter IncludeAlpha { get; set; }

    private protected override void Prepare()
    {
        AreaFilter.RequireSettings(Area, Target, Connectivity);
        if (Area == 1)
        {
            Warn("-Area 1 changes nothing, since no speck has fewer pixels than 1. -Area 2 removes single pixels.");
        }
    }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) =>
        AreaFilter.Apply(image, Area, Target, Connectivity, options with { IncludeAlpha = IncludeAlpha });
}
