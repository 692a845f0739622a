namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>A point of the plane, or the step between two.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Gets twice the signed area of a triangle: positive if it turns from +x toward +y.</summary>
    public static double Turn(Point a, Point b, Point c) => (b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X);

    public double Dot(Point other) => X * other.X + Y * other.Y;

    public double DistanceToEdge(Point a, Point b) => (this - a - (b - a) * (a == b ? 0 : Math.Clamp((this - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1))).Length;
}
