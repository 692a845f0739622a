using System.Globalization;
using System.Numerics;
using System.Text;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>How many colours a terminal shows.</summary>
internal enum TerminalColors
{
    None,
    Indexed,
    Full,
}

/// <summary>Draws in lines of text. A character is about twice as tall as it is wide.</summary>
internal sealed class BlockScreen(TerminalColors colors) : Screen
{
    private const string Shades = " .:-=+*#%@";
    private const char UpperHalf = '\u2580';

    public override FrameSize Cell => new(1, 2);

    public override int LongestSide => 2000;

    public override int PixelsInDot => colors == TerminalColors.None ? 2 : 1;

    public override string[] Draw(Panel[] panels)
    {
        string[][] drawn = Array.ConvertAll(panels, panel => Lines(panel.Dots));
        string[] lines = new string[drawn.Max(panel => panel.Length)];
        for (int line = 0; line < lines.Length; line++)
        {
            var text = new StringBuilder();
            int blanks = 0;
            for (int index = 0; index < panels.Length; index++)
            {
                if (line < drawn[index].Length)
                {
                    text.Append(' ', blanks).Append(drawn[index][line]);
                    blanks = -panels[index].Dots.Width;
                }

                blanks += panels[index].Columns + Gap;
            }

            lines[line] = text.ToString();
        }

        return lines;
    }

    private static char Shade(Vector3 color)
    {
        float brightness = Vector3.Dot(color, new(0.299f, 0.587f, 0.114f)) / 255;
        return Shades[Math.Min((int)(brightness * Shades.Length), Shades.Length - 1)];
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

    private string[] Lines(Dots dots) => colors == TerminalColors.None
        ? [.. Enumerable.Range(0, dots.Height).Select(y => string.Concat(Enumerable.Range(0, dots.Width).Select(x => Shade(dots[x, y]))))]
        : [.. Enumerable.Range(0, (dots.Height + 1) / 2).Select(line => ColoredLine(dots, 2 * line))];

    // Each character shows two dots: its ink the upper one, and its background the lower.
    private string ColoredLine(Dots dots, int y)
    {
        var line = new StringBuilder();
        for (int x = 0; x < dots.Width; x++)
        {
            string lower = y + 1 < dots.Height ? $";48;{Code(dots[x, y + 1])}" : "";
            line.Append(CultureInfo.InvariantCulture, $"\e[38;{Code(dots[x, y])}{lower}m{UpperHalf}");
        }

        return line.Append("\e[0m").ToString();
    }

    private string Code(Vector3 color) => colors == TerminalColors.Full ? $"2;{(int)color.X};{(int)color.Y};{(int)color.Z}" : $"5;{NearestIndexed(color)}";
}
