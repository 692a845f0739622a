using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>How an image lies on its page, as a viewer shows it.</summary>
/// <param name="Turn">What makes it upright, as a value of the orientation tag. A skew goes to the nearest quarter turn.</param>
/// <param name="Resolution">Its dots per inch, along the stored rows and columns.</param>
/// <param name="Size">Its upright size.</param>
/// <param name="IsWholePage">Whether the image alone gives the page: straight, uncut and without margins.</param>
internal sealed record Placement(int Turn, Resolution Resolution, FrameSize Size, bool IsWholePage)
{
    public const double PointsPerInch = 72;

    public static Placement Of(Drawing drawing, PdfDictionary page, int width, int height)
    {
        // The directions of the image's rows and columns on the screen, where y runs down.
        Matrix matrix = drawing.Matrix;
        (double X, double Y) along = (matrix.A, -matrix.B);
        (double X, double Y) down = (-matrix.C, matrix.D);
        for (int quarters = page.Integer("Rotate", 0) / 90 & 3; quarters > 0; quarters--)
        {
            along = (-along.Y, along.X);
            down = (-down.Y, down.X);
        }

        double straight = Math.Abs(along.X * down.Y);
        double sideways = Math.Abs(along.Y * down.X);
        int turn = (straight >= sideways) switch
        {
            true => along.X > 0 ? (down.Y > 0 ? 1 : 4) : (down.Y > 0 ? 2 : 3),
            false => along.Y > 0 ? (down.X > 0 ? 5 : 6) : (down.X > 0 ? 8 : 7),
        };

        double unit = page.Number("UserUnit") is > 0 and double given ? given : 1;
        var resolution = new Resolution(Dpi(width, unit * double.Hypot(along.X, along.Y)), Dpi(height, unit * double.Hypot(down.X, down.Y)));
        bool isSkewed = Math.Min(straight, sideways) > 1e-8 * Math.Max(straight, sideways);
        bool isWholePage = !isSkewed && drawing.Visible.Covers(PageTree.BoxOf(page)) && drawing.Visible.Covers(matrix.Map(Box.Unit));
        return new Placement(turn, resolution, Orientation.SwapsAxes(turn) ? new(height, width) : new(width, height), isWholePage);
    }

    // Sizes are stored with a few decimals, which would make 300 read as 300.00002.
    private static double Dpi(int pixels, double points)
    {
        double exact = pixels * PointsPerInch / points;
        double whole = Math.Round(exact);
        return Math.Abs(exact - whole) < 1e-5 * exact ? whole : exact;
    }
}
