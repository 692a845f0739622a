using OrderFilters.Ground.Windows.Polygons;

namespace OrderFilters.Commands.Arguments;

/// <summary>Makes a window from the parameters that describe a polygon.</summary>
internal static class Polygons
{
    public static FilterWindow Window(object? vertex, int? sides, double? radius, double[]? rectangle, double[]? origin, PolygonOptions options)
    {
        (double, double)[] vertices = vertex is not null ? Vertices.Read(vertex)
            : rectangle is null ? Outline.Regular(sides!.Value, radius!.Value)
            : RectangleOf(Sizes.Pair(rectangle, "Rectangle", "width,height"));
        return FilterWindow.Polygon(vertices, options with { Origin = origin is null ? null : Sizes.Pair(origin, "Origin", "x,y") });
    }

    private static (double, double)[] RectangleOf((double Width, double Height) size) => Outline.Rectangle(size.Width, size.Height);
}
