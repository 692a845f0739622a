using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads -Vertex as people type or load it: pairs, "x,y" strings, or objects with X and Y.</summary>
internal static partial class Vertices
{
    public static (double X, double Y)[] Read(object value)
    {
        (string[]? header, object?[] points) = TextRows.Clean(Grids.Rows(value));
        if (header is not null && header.Contains("X", StringComparer.OrdinalIgnoreCase) && header.Contains("Y", StringComparer.OrdinalIgnoreCase))
        {
            points = Array.ConvertAll(points, point => point is string row ? Record(header, row) : point);
        }
        else if (points is [string line])
        {
            points = BetweenPoints().Split(line.Trim());
        }
        else if (points.Length > 0 && Array.TrueForAll(points, Numbers.IsNumber))
        {
            points = [.. points.Chunk(2)];
        }

        var vertices = new (double, double)[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            try
            {
                double[] numbers = Coordinates(points[i]);
                vertices[i] = numbers.Length == 2 ? (numbers[0], numbers[1]) : throw new FormatException($"It has {numbers.Length} number(s).");
            }
            catch (FormatException exception)
            {
                throw new ArgumentException($"Vertex must be points of two numbers, x and y, but point {i + 1} is not. {exception.Message}");
            }
        }

        return vertices;
    }

    private static Dictionary<string, string> Record(string[] header, string row)
    {
        string[] cells = TextRows.Cells(row);
        return cells.Length <= header.Length
            ? header.Index().DistinctBy(column => column.Item).ToDictionary(column => column.Item, column => cells.ElementAtOrDefault(column.Index) ?? "")
            : throw new ArgumentException($"Vertex has {header.Length} columns by its header, but the row '{row}' has {cells.Length}. A number with a decimal comma needs quotes.");
    }

    private static double Coordinate(string name, object? value) =>
        string.IsNullOrWhiteSpace($"{value}") ? throw new FormatException($"Its {name} is blank.") : Numbers.Cell(value);

    private static double[] Coordinates(object? point)
    {
        if (point is ITuple tuple)
        {
            return [.. Enumerable.Range(0, tuple.Length).Select(i => Numbers.One(tuple[i]))];
        }

        if (point is null or string || Numbers.IsNumber(point) || Numbers.Elements(point) is not null)
        {
            return Numbers.Row(point);
        }

        (string Name, object? Value)[] fields = Grids.Fields(point);
        double Field(string name) => Array.FindIndex(fields, field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index
            ? Coordinate(name, fields[index].Value)
            : throw new FormatException(
                $"It has no {name}, only {string.Join(", ", fields.Select(field => $"'{field.Name}'"))}. If it comes from Import-Csv, check -Delimiter and -Header.");
        return [Field("X"), Field("Y")];
    }

    // "0,0 9,0 4,7", "0,0; 9,0; 4,7" or "(0,0),(9,0),(4,7)".
    [GeneratedRegex(@"(?<=[)\]])\s*[,;]?\s*(?=[(\[])|\s*;\s*|(?<=[\d.])\s+(?=[-+.\d])")]
    private static partial Regex BetweenPoints();
}
