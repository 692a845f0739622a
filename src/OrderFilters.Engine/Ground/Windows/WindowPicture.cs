using System.Text;
using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Windows;

/// <summary>Draws a window in plain characters.</summary>
internal static class WindowPicture
{
    private const int MostCells = 33;

    public static string Draw(FilterWindow window)
    {
        int scale = Integers.DivideUp(Math.Max(window.Width, window.Height), MostCells);
        int[,] cells = new int[Integers.DivideUp(window.Height, scale), Integers.DivideUp(window.Width, scale)];
        foreach (Patch patch in window.Patches)
        {
            for (int y = (patch.Y - window.Top) / scale; y <= (patch.Bottom - 1 - window.Top) / scale; y++)
            {
                for (int x = (patch.X - window.Left) / scale; x <= (patch.Right - 1 - window.Left) / scale; x++)
                {
                    cells[y, x] = patch.Weight;
                }
            }
        }

        (int, int) origin = ((int)Math.Floor(-(double)window.Left / scale), (int)Math.Floor(-(double)window.Top / scale));
        var picture = new StringBuilder($"{window.Describe()} of {window.Count} sample(s){(scale > 1 ? $", drawn at 1:{scale}" : "")}");
        for (int y = 0; y < cells.GetLength(0); y++)
        {
            for (int x = 0; x < cells.GetLength(1); x++)
            {
                picture.Append(x == 0 ? Environment.NewLine : " ").Append(Symbol(cells[y, x], (x, y) == origin, window.IsWeighted));
            }
        }

        return picture.ToString();
    }

    private static char Symbol(int weight, bool isOrigin, bool weighted) =>
        weight == 0 ? (isOrigin ? '+' : '.')
        : weighted && weight < 10 ? (char)('0' + weight)
        : isOrigin ? '@' : '#';
}
