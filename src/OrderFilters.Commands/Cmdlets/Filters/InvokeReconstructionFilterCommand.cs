using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Commands;

/// <summary>Removes or fills whole connected areas, and leaves the others in their exact shape.</summary>
/// <remarks>
/// <para>
/// A marker is dilated under the image until it is stable. For Open the marker is the erosion by the window, so a bright area stays whole
/// if the window fits anywhere in it. Close does the same for dark areas. FillHoles raises the dark areas that the image's edge does not reach,
/// to the level at which they would spill. ClearBorder subtracts the bright areas that it does reach.
/// </para>
/// <para>
/// Only Open and Close use the window and the border. Areas grow within one channel of one frame.
/// Missing samples stay, and nothing spreads through them. Those that join the edge, such as a map's collar, count as outside the image.
/// </para>
/// </remarks>
/// <example>
/// Drop the dark marks that are nowhere 5 pixels thick, and keep the outline of the others.
/// <code>Invoke-ReconstructionFilter scan.tif -Operation Close -Size 5 | Export-FilterImage bold.tif</code>
/// </example>
/// <example>
/// Level every peak by 20, which leaves nothing of those that are lower.
/// <code>
/// $lowered = Invoke-ArithmeticFilter scan.tif -Operation Subtract -Operand 20
/// Invoke-ReconstructionFilter scan.tif -Marker $lowered | Export-FilterImage levelled.tif
/// </code>
/// </example>
/// <seealso cref="InvokeAreaFilterCommand"/>
/// <seealso cref="InvokeMorphologyFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "ReconstructionFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeReconstructionFilterCommand : WindowFilterCommand
{
    // Never disposed, since the pages of a long document need it after the command has ended.
    private SecondImage? marker;

    /// <summary>What to do.</summary>
    [Parameter]
    public ReconstructionOperation Operation { get; set; }

    /// <summary>
    /// Your own marker in place of an operation: an image or path of the same size and kind, with one frame or as many as the image.
    /// Where it is above the image, it is first lowered to it.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Marker { get; set; }

    /// <summary>8 joins pixels that share a side or a corner, and 4 only those that share a side.</summary>
    [Parameter]
    [WholeNumber]
    public int Connectivity { get; set; } = 8;

    private bool UsesWindow => Marker is null && Operation is ReconstructionOperation.Open or ReconstructionOperation.Close;

    private protected override FilterWindow ChooseWindow()
    {
        Ground.Components.Connectivity.JoinsCorners(Connectivity);
        OneOf(nameof(Marker), nameof(Operation));
        OneOf(nameof(Marker), nameof(Bayer));
        string[] ofWindow = [nameof(Size), nameof(Radius), nameof(Window), nameof(Border), nameof(BorderValue)];
        if (!UsesWindow && Array.Find(ofWindow, IsGiven) is string idle)
        {
            Warn($"-{idle} does nothing here. Only -Operation Open and Close use a window.");
        }

        marker = Marker is null ? null : new SecondImage(LoadArgument(Marker, nameof(Marker)), "marker");
        return base.ChooseWindow();
    }

    private protected override void RequireFit(FilterImage image) => marker?.RequireFit(image);

    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) => marker is null
        ? Reconstruction.Apply(image, Operation, window, Connectivity, options)
        : Reconstruction.FromMarker(image, marker, Connectivity, options);
}
