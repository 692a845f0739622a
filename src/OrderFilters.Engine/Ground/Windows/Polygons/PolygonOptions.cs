namespace OrderFilters;

/// <summary>How min and max go over a polygon.</summary>
public enum PolygonAlgorithm
{
    /// <summary>The cheapest plan that keeps the tolerance.</summary>
    Auto,

    /// <summary>Row by row, exactly. The time grows with the polygon's height.</summary>
    Chords,

    /// <summary>By smaller copies of the polygon, with chords for what they miss. The time grows with the logarithm of its size.</summary>
    Covering,
}

/// <summary>How a polygon becomes a window.</summary>
public sealed record PolygonOptions
{
    /// <summary>Gets the turn about the origin, in degrees from +x toward +y.</summary>
    public double Rotation { get; init; }

    /// <summary>Gets the point, among the vertices' coordinates, that lies on the pixel being filtered; null takes the area's centroid.</summary>
    public (double X, double Y)? Origin { get; init; }

    /// <summary>Gets how far the window may stray: it holds every point at least this far inside the polygon, and none at least this far outside.</summary>
    public double Tolerance { get; init; }

    /// <summary>Gets how min and max go over the window.</summary>
    public PolygonAlgorithm Algorithm { get; init; }

    internal CancellationToken Cancellation { get; init; }
}
