using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of the polygon filters.</summary>
public abstract class PolygonFilterCommand : ChannelFilterCommand
{
    private protected PolygonFilterCommand()
    {
    }

    /// <summary>
    /// The corners of any simple polygon, in order, either way round. A point is a pair such as (3,4), a string such as '3,4',
    /// or an object with X and Y, as from Import-Csv or ConvertFrom-Json. The decimal mark is a point, or a comma in a cell that holds one number.
    /// Lines of text may have a header and # comments.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Vertex { get; set; }

    /// <summary>The number of sides of a regular polygon. It needs -Radius.</summary>
    [Parameter]
    [WholeNumber]
    public int? Sides { get; set; }

    /// <summary>The distance from a regular polygon's centre to its corners. Before it is turned, one corner lies on the +x axis.</summary>
    [Parameter]
    [Number]
    public double? Radius { get; set; }

    /// <summary>The width and height of a rectangle. Points on its edge belong to it, so 4,2 covers 5 x 3 pixels.</summary>
    [Parameter]
    [Alias("Re")]
    [Numbers]
    public double[]? Rectangle { get; set; }

    /// <summary>The degrees to turn the polygon about its origin, from +x toward +y: clockwise on the screen.</summary>
    [Parameter]
    [Number]
    public double Rotation { get; set; }

    /// <summary>The point x,y of the polygon that lies on the pixel being filtered. The default is the centroid of its area.</summary>
    [Parameter]
    [Numbers]
    public double[]? Origin { get; set; }

    /// <summary>
    /// How many pixels the window may stray from the outline, which makes large polygons faster. It then holds every point
    /// at least this far inside the polygon, and none at least this far outside.
    /// </summary>
    [Parameter]
    [Number]
    public double Tolerance { get; set; }

    /// <summary>Chords goes row by row. Covering builds the polygon from smaller copies of itself. Auto takes the cheaper one that keeps the tolerance.</summary>
    [Parameter]
    public PolygonAlgorithm Algorithm { get; set; }

    /// <summary>Gets the polygon, planned once for all images.</summary>
    private protected FilterWindow Window { get; private set; } = null!;

    private protected sealed override void Prepare()
    {
        if (OneOf(nameof(Vertex), nameof(Sides), nameof(Rectangle)) is null || Sides.HasValue != Radius.HasValue)
        {
            throw new ArgumentException("Vertex, or Sides together with Radius, or Rectangle must give the polygon.");
        }

        Window = Polygons.Window(Vertex, Sides, Radius, Rectangle, Origin, new() { Rotation = Rotation, Tolerance = Tolerance, Algorithm = Algorithm, Cancellation = Cancellation });
    }
}
