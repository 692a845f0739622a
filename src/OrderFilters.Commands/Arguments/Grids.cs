using System.Collections;
using System.Globalization;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads masks and weights as people type or load them: arrays of rows, lines of text, or rows from Import-Csv.</summary>
internal static class Grids
{
    public static int[][] Weights(object value) => Read(value, "Weight", Numbers.Many);

    public static int[][] Mask(object value)
    {
        int[][] rows = Read(value, "Mask", row => row is string text && Drawn(text) is { } cells ? cells : Numbers.Many(row));
        int odd = Array.FindIndex(rows, row => row.AsSpan().ContainsAnyExcept(0, 1));
        return odd < 0 ? rows : throw new ArgumentException(Invariant(
            $"Mask has the value {rows[odd].First(cell => cell is not (0 or 1))} in row {odd + 1}, but allows only 0 and 1. Put a row such as '010' in quotes."));
    }

    /// <summary>Gets the rows of text, of a two-dimensional array or of a collection, without blank lines.</summary>
    public static object?[] Rows(object value)
    {
        object?[] rows = Numbers.Unwrap(value) switch
        {
            string text => text.Split(['\r', '\n']),
            Array { Rank: 2, Length: > 0 } grid => [.. Numbers.Elements(grid)!.Chunk(grid.GetLength(1))],
            var other => Numbers.Elements(other) ?? [other],
        };
        return Array.FindAll(rows, row => !IsBlank(row));
    }

    /// <summary>Gets the fields of a hashtable or an object.</summary>
    public static (string Name, object? Value)[] Fields(object record) => record is IDictionary table
        ? [.. table.Keys.Cast<object>().Select(key => ($"{key}".Trim(), table[key]))]
        : [.. PSObject.AsPSObject(record).Properties.Select(property => (property.Name.Trim(), (object?)property.Value))];

    // A spreadsheet saves an empty row as separators alone.
    private static bool IsBlank(object? row) => row switch
    {
        string text => text.AsSpan().Trim(" \t,;").IsEmpty,
        PSObject record => Array.TrueForAll(Fields(record), field => field.Value is null || (field.Value is string text && IsBlank(text))),
        _ => false,
    };

    private static int[][] Read(object value, string name, Func<object?, double[]> readRow)
    {
        object?[] rows = Rows(value);
        if (rows.Length > 0 && Array.TrueForAll(rows, row => Numbers.IsNumber(row) || row is bool))
        {
            rows = [rows];
        }

        int[][] grid = new int[rows.Length][];
        for (int y = 0; y < rows.Length; y++)
        {
            try
            {
                grid[y] = Array.ConvertAll(readRow(rows[y] is PSObject record ? Cells(record, name) : rows[y]), Numbers.Integer);
            }
            catch (FormatException exception)
            {
                throw new ArgumentException($"{name} must be rows of whole numbers, but row {y + 1} is not. {exception.Message}");
            }
        }

        return grid;
    }

    private static object?[] Cells(PSObject record, string name)
    {
        (string Name, object? Value)[] fields = Fields(record);
        if (Array.TrueForAll(fields, field => field.Name.Split([';', '\t', ' ']).All(part => double.TryParse(part, CultureInfo.InvariantCulture, out _))))
        {
            throw new ArgumentException(
                $"{name} has numbers for column names, so Import-Csv may have taken its first row for a header. Use Get-Content, or give Import-Csv a -Header of letters.");
        }

        return Array.ConvertAll(fields, field => field.Value);
    }

    // '010', '.#.', or a row as a window prints it.
    private static double[]? Drawn(string text)
    {
        string cells = text.Replace(" ", "").Trim();
        bool drawn = !cells.AsSpan().ContainsAnyExcept(".#@+") || !cells.AsSpan().ContainsAnyExcept('0', '1');
        return drawn ? [.. cells.Select(cell => cell is '1' or '#' or '@' ? 1.0 : 0)] : null;
    }
}
