namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the smallest one within a polygon around it.</summary>
/// <remarks>
/// <para>
/// Give the polygon by -Vertex, by -Sides and -Radius, or by -Rectangle. The window is the whole-number offsets inside it or on its edge.
/// The result is exact unless -Tolerance allows otherwise. By default the window shrinks at the border.
/// </para>
/// </remarks>
/// <example>
/// Filter over a turned hexagon.
/// <code>Invoke-PolygonMinFilter photo.png -Sides 6 -Radius 20 -Rotation 15 | Export-FilterImage hexagons.png</code>
/// </example>
/// <example>
/// Filter over an L shape, from its outer corner.
/// <code>Invoke-PolygonMinFilter photo.png -Vertex (0,0), (9,0), (9,3), (3,3), (3,9), (0,9) -Origin 0, 0 | Export-FilterImage out.png</code>
/// </example>
/// <seealso cref="InvokePolygonMaxFilterCommand"/>
/// <seealso cref="NewFilterWindowCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "PolygonMinFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokePolygonMinFilterCommand : PolygonFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Extremum.Min(image, Window, options);
}
