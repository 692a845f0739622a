using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Converts between dots per inch and the units that files use.</summary>
internal static class Resolutions
{
    public const double Inch = 1;
    public const double Centimeter = 2.54;
    public const double Meter = 0.0254;

    /// <summary>Gets the resolution for dots per unit; null unless both are positive.</summary>
    /// <param name="x">Dots per unit across.</param>
    /// <param name="y">Dots per unit down.</param>
    /// <param name="unit">How many of the unit make an inch; 0 if the file names none.</param>
    public static Resolution? From(double x, double y, double unit) =>
        unit > 0 && x > 0 && y > 0 && double.IsFinite(x * y) ? new Resolution(PerInch(x, unit), PerInch(y, unit)) : null;

    public static int PerMeter(double dpi) => (int)Math.Clamp(Math.Round(dpi / Meter), 1, int.MaxValue);

    /// <summary>Fits a resolution without a unit into whole numbers: as it is if it can be, and else with the same ratio. None gives 1 by 1.</summary>
    public static Resolution AsWholeNumbers(Resolution? dots, double largest)
    {
        if (dots is not { X: > 0, Y: > 0 })
        {
            return new Resolution(1, 1);
        }

        double longer = Math.Max(dots.X, dots.Y);
        double scale = double.IsInteger(dots.X) && double.IsInteger(dots.Y) && longer <= largest ? 1 : largest / longer;
        return new Resolution(Math.Max(1, Math.Round(dots.X * scale)), Math.Max(1, Math.Round(dots.Y * scale)));
    }

    // 300 DPI is stored as 11,811 dots a metre, and should not come back as 299.9994.
    private static double PerInch(double dots, double unit)
    {
        double dpi = dots * unit, whole = Math.Round(dpi);
        return unit != Inch && whole > 0 && Math.Abs(dpi - whole) <= Meter / 2 ? whole : dpi;
    }
}
