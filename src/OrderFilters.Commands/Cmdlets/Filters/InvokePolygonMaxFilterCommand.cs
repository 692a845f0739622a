namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the largest one within a polygon around it.</summary>
/// <remarks>
/// <para>
/// Give the polygon by -Vertex, by -Sides and -Radius, or by -Rectangle. The window is the whole-number offsets inside it or on its edge.
/// The result is exact unless -Tolerance allows otherwise. By default the window shrinks at the border.
/// </para>
/// </remarks>
/// <example>
/// Filter over a turned hexagon.
/// <code>Invoke-PolygonMaxFilter photo.png -Sides 6 -Radius 20 -Rotation 15 | Export-FilterImage hexagons.png</code>
/// </example>
/// <example>
/// Filter over a large triangle, allowing its edges to stray by 3 pixels.
/// <code>Invoke-PolygonMaxFilter photo.png -Vertex '0,0', '300,40', '90,200' -Tolerance 3 | Export-FilterImage out.png</code>
/// </example>
/// <seealso cref="InvokePolygonMinFilterCommand"/>
/// <seealso cref="NewFilterWindowCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "PolygonMaxFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokePolygonMaxFilterCommand : PolygonFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Extremum.Max(image, Window, options);
}
