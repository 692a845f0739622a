namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the largest one in its window.</summary>
/// <remarks>
/// <para>Bright areas grow. Dark details smaller than the window vanish. The time for a box hardly depends on its size.</para>
/// <para>By default the window shrinks at the border. NaN counts as a missing sample.</para>
/// </remarks>
/// <example>
/// Filter one file over a 15 x 15 box.
/// <code>Invoke-MaxFilter photo.png -Size 15 | Export-FilterImage max.png</code>
/// </example>
/// <example>
/// Filter a folder of scans over a disk.
/// <code>Get-ChildItem scans -Filter *.tif | Invoke-MaxFilter -Radius 2 | Export-FilterImage -Destination out</code>
/// </example>
/// <seealso cref="InvokeMinFilterCommand"/>
/// <seealso cref="NewFilterWindowCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "MaxFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeMaxFilterCommand : WindowFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) =>
        Extremum.Max(image, window, options);
}
