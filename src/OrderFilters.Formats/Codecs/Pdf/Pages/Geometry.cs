namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>PDF's affine map: (x, y) goes to (Ax + Cy + E, Bx + Dy + F). y runs up.</summary>
internal readonly record struct Matrix(double A, double B, double C, double D, double E, double F)
{
    public static Matrix Identity => new(1, 0, 0, 1, 0, 0);

    public static Matrix From(double[]? numbers) => numbers is [var a, var b, var c, var d, var e, var f] ? new(a, b, c, d, e, f) : Identity;

    /// <summary>Gets the map that applies this one and then another.</summary>
    public Matrix Then(Matrix next) => new(
        A * next.A + B * next.C,
        A * next.B + B * next.D,
        C * next.A + D * next.C,
        C * next.B + D * next.D,
        E * next.A + F * next.C + next.E,
        E * next.B + F * next.D + next.F);

    public Box Map(double x, double y) => Box.At(A * x + C * y + E, B * x + D * y + F);

    /// <summary>Gets the smallest box around where a box goes.</summary>
    public Box Map(Box box) => Map(box.Left, box.Bottom).Join(Map(box.Left, box.Top)).Join(Map(box.Right, box.Bottom)).Join(Map(box.Right, box.Top));
}

/// <summary>An upright rectangle on a page.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    // Scanners round page sizes to whole points, or to the paper's name.
    private const double Tolerance = 0.01;

    public static Box Unit => new(0, 0, 1, 1);

    public bool IsEmpty => !(Right > Left && Top > Bottom);

    public static Box At(double x, double y) => new(x, y, x, y);

    public static Box? From(double[]? corners) => corners is [var x0, var y0, var x1, var y1] ? At(x0, y0).Join(At(x1, y1)) : null;

    public Box Join(Box other) => new(Math.Min(Left, other.Left), Math.Min(Bottom, other.Bottom), Math.Max(Right, other.Right), Math.Max(Top, other.Top));

    public Box Within(Box other) => new(Math.Max(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Min(Right, other.Right), Math.Min(Top, other.Top));

    /// <summary>Tells whether no more than a sliver of another box sticks out of this one.</summary>
    public bool Covers(Box other)
    {
        double across = Tolerance * (other.Right - other.Left);
        double up = Tolerance * (other.Top - other.Bottom);
        return Left <= other.Left + across && Right >= other.Right - across && Bottom <= other.Bottom + up && Top >= other.Top - up;
    }
}
