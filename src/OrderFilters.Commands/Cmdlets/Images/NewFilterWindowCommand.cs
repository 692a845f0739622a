using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Commands;

/// <summary>Makes a window for the -Window parameter of the filters.</summary>
/// <remarks>
/// <para>
/// A window is a set of offsets: a filter's output at a pixel comes from the samples at those offsets from it. x runs right and y runs down.
/// A window prints as a small picture of itself, with @ or + at the offset 0,0.
/// </para>
/// </remarks>
/// <example>
/// Look at a disk.
/// <code>New-FilterWindow -Radius 4</code>
/// </example>
/// <example>
/// Keep only dark strokes that run along a diagonal.
/// <code>Invoke-MaxFilter scan.tif -Window (New-FilterWindow -Line 9 -Rotation 45) | Export-FilterImage strokes.tif</code>
/// </example>
/// <example>
/// Draw a cross.
/// <code>New-FilterWindow -Mask '010', '111', '010'</code>
/// </example>
/// <seealso cref="InvokeMinFilterCommand"/>
[Cmdlet(VerbsCommon.New, "FilterWindow", DefaultParameterSetName = nameof(Size))]
[OutputType(typeof(FilterWindow))]
public sealed class NewFilterWindowCommand : OrderFiltersCommand
{
    private FilterWindow? window;

    /// <summary>A box: one side, or width and height, or width, height and depth. A side is from 1 to 32767, and covers the offsets from -floor(side/2) on.</summary>
    [Parameter(Position = 0, ParameterSetName = nameof(Size))]
    [WholeNumbers]
    public int[] Size { get; set; } = [3];

    /// <summary>A disk: the offsets no farther than this from 0,0. With -Sides, the distance to the polygon's corners.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Sides))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(Radius))]
    [Number]
    public double Radius { get; set; }

    /// <summary>A diamond: the offsets with |dx| + |dy| at most this.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Diamond))]
    [Number]
    public double Diamond { get; set; }

    /// <summary>An ellipse, by its radii across and down.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Ellipse))]
    [Numbers]
    public double[]? Ellipse { get; set; }

    /// <summary>A line one pixel thick, by its length.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Line))]
    [WholeNumber]
    public int Line { get; set; }

    /// <summary>A simple polygon, by its corners: pairs such as (3,4), strings such as '3,4', or objects with X and Y.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Vertex))]
    [AllowEmptyString]
    public object? Vertex { get; set; }

    /// <summary>A regular polygon, by its number of sides. Before it is turned, one corner lies on the +x axis.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Sides))]
    [WholeNumber]
    public int Sides { get; set; }

    /// <summary>A rectangle that can be turned, by its width and height. Points on its edge belong to it.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Rectangle))]
    [Numbers]
    public double[]? Rectangle { get; set; }

    /// <summary>The degrees to turn by, from +x toward +y: clockwise on the screen.</summary>
    [Parameter(ParameterSetName = nameof(Line))]
    [Parameter(ParameterSetName = nameof(Vertex))]
    [Parameter(ParameterSetName = nameof(Sides))]
    [Parameter(ParameterSetName = nameof(Rectangle))]
    [Number]
    public double Rotation { get; set; }

    /// <summary>The point x,y of the polygon that becomes the offset 0,0. The default is the centroid of its area.</summary>
    [Parameter(ParameterSetName = nameof(Vertex))]
    [Parameter(ParameterSetName = nameof(Sides))]
    [Parameter(ParameterSetName = nameof(Rectangle))]
    [Numbers]
    public double[]? Origin { get; set; }

    /// <summary>
    /// Rows of 0 and 1, top first, anchored like a box. A row is an array, a string such as '0 1 0', '010' or '.#.',
    /// or an object from Import-Csv. Plain numbers make one row.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Mask))]
    [AllowEmptyString]
    public object? Mask { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        if (window!.Count == 1 && ParameterSetName is not (nameof(Size) or nameof(Mask)))
        {
            WriteWarning("The shape is so small that it holds only one pixel, so a filter will see no neighbour.");
        }

        WriteObject(StoredFormConverter.Sendable(window));
    }

    private protected override void Prepare() => window = ParameterSetName switch
    {
        nameof(Radius) => FilterWindow.Disk(Radius),
        nameof(Diamond) => FilterWindow.Diamond(Diamond),
        nameof(Ellipse) => FromRadii(Sizes.Pair(Ellipse!, nameof(Ellipse), "rx,ry")),
        nameof(Line) => FilterWindow.Line(Line, Rotation),
        nameof(Vertex) or nameof(Sides) or nameof(Rectangle) => Polygons.Window(Vertex, Sides, Radius, Rectangle, Origin, new() { Rotation = Rotation, Cancellation = Cancellation }),
        nameof(Mask) => WindowShapes.FromRows(Grids.Mask(Mask!), nameof(Mask)),
        _ => Sizes.Box(Size),
    };

    private static FilterWindow FromRadii((double X, double Y) radii) => FilterWindow.Ellipse(radii.X, radii.Y);
}
