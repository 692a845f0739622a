namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the smallest one in its window.</summary>
/// <remarks>
/// <para>Dark areas grow. Bright details smaller than the window vanish. The time for a box hardly depends on its size.</para>
/// <para>By default the window shrinks at the border. NaN counts as a missing sample.</para>
/// </remarks>
/// <example>
/// Filter one file over a 15 x 15 box.
/// <code>Invoke-MinFilter photo.png -Size 15 | Export-FilterImage min.png</code>
/// </example>
/// <example>
/// Filter a folder of scans over a disk.
/// <code>Get-ChildItem scans -Filter *.tif | Invoke-MinFilter -Radius 2 | Export-FilterImage -Destination out</code>
/// </example>
/// <seealso cref="InvokeMaxFilterCommand"/>
/// <seealso cref="NewFilterWindowCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "MinFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeMinFilterCommand : WindowFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) =>
        Extremum.Min(image, window, options);
}
