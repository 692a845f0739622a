using System.Globalization;
using System.Numerics;
using System.Text;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands.Cmdlets.Checks;

/// <summary>How many colours a terminal shows.</summary>
internal enum TerminalColors
{
    None,
    Indexed,
    Full,
}

/// <summary>Draws an image in lines of text. A character is about twice as tall as it is wide.</summary>
internal static class TerminalPicture
{
    private const string Shades = " .:-=+*#%@";
    private const char UpperHalf = '\u2580';
    private const int MostRows = 1000;

    public static string[] Draw(FilterImage image, int columns, TerminalColors colors, CancellationToken cancellation)
    {
        double rows = (double)columns * image.Height / image.Width;
        if (rows > MostRows)
        {
            (columns, rows) = (Math.Max(1, (int)(columns * MostRows / rows)), MostRows);
        }

        bool plain = colors == TerminalColors.None;
        Vector3[,] cells = Thumbnail.Of(image, columns, Math.Max(1, (int)Math.Round(plain ? rows / 2 : rows)), cancellation);
        return plain
            ? [.. Enumerable.Range(0, cells.GetLength(0)).Select(y => string.Concat(Enumerable.Range(0, columns).Select(x => Shade(cells[y, x]))))]
            : [.. Enumerable.Range(0, (cells.GetLength(0) + 1) / 2).Select(line => ColoredLine(cells, 2 * line, colors))];
    }

    private static char Shade(Vector3 color) => Shades[Math.Min((int)(Vector3.Dot(color, new(0.299f, 0.587f, 0.114f)) * Shades.Length), Shades.Length - 1)];

    // Each character shows two pixels: its ink the upper one, and its background the lower.
    private static string ColoredLine(Vector3[,] cells, int y, TerminalColors colors)
    {
        var line = new StringBuilder();
        for (int x = 0; x < cells.GetLength(1); x++)
        {
            string lower = y + 1 < cells.GetLength(0) ? $";48;{Code(cells[y + 1, x], colors)}" : "";
            line.Append(CultureInfo.InvariantCulture, $"\e[38;{Code(cells[y, x], colors)}{lower}m{UpperHalf}");
        }

        return line.Append("\e[0m").ToString();
    }

    private static string Code(Vector3 color, TerminalColors colors)
    {
        color = Vector3.Round(color * 255);
        return colors == TerminalColors.Full ? $"2;{(int)color.X};{(int)color.Y};{(int)color.Z}" : $"5;{NearestIndexed(color)}";
    }

    // The 256-colour palette has a cube of six levels from index 16, and 24 greys from index 232.
    private static int NearestIndexed(Vector3 color)
    {
        static int Step(float value) => value < 48 ? 0 : Math.Max(1, (int)(value - 35) / 40);
        static float Level(int step) => step == 0 ? 0 : 55 + 40 * step;
        (int red, int green, int blue) = (Step(color.X), Step(color.Y), Step(color.Z));
        int grey = Math.Clamp((int)(Vector3.Sum(color) / 3 - 3) / 10, 0, 23);
        return Vector3.Distance(color, new(8 + 10 * grey)) < Vector3.Distance(color, new(Level(red), Level(green), Level(blue)))
            ? 232 + grey
            : 16 + 36 * red + 6 * green + blue;
    }
}
