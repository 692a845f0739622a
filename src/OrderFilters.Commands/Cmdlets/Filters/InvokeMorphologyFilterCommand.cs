namespace OrderFilters.Commands;

/// <summary>Erodes, dilates, opens or closes an image, or takes a difference of those.</summary>
/// <remarks>
/// <para>
/// Erode is the minimum over the window, and Dilate the maximum over the reflected window. So under the default border, Ignore,
/// Open and Close shift nothing and change nothing a second time, even for even or lopsided windows.
/// </para>
/// </remarks>
/// <example>
/// Remove dark specks that a disk of radius 2 does not fit in.
/// <code>Invoke-MorphologyFilter scan.tif -Operation Close -Radius 2 | Export-FilterImage closed.tif</code>
/// </example>
/// <example>
/// Lift dark text off unevenly lit paper.
/// <code>Invoke-MorphologyFilter scan.tif -Operation BlackHat -Size 25 | Export-FilterImage ink.tif</code>
/// </example>
/// <seealso cref="NewFilterWindowCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "MorphologyFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeMorphologyFilterCommand : WindowFilterCommand
{
    /// <summary>
    /// Open erodes and then dilates, and Close does the reverse. Gradient is the dilation minus the erosion, TopHat the source minus
    /// its opening, and BlackHat the closing minus the source. A difference of integers stops at 0.
    /// </summary>
    [Parameter]
    public MorphologyOperation Operation { get; set; }

    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) =>
        Morphology.Apply(image, window, Operation, options);
}
