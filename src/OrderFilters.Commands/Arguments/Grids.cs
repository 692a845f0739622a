using System.Collections;
using System.Globalization;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads masks and weights as people type or load them: arrays of rows, lines of text, or rows from Import-Csv.</summary>
internal static class Grids
{
    public static int[][] Weights(object value, Action<string> warn)
    {
        object?[] rows = TextRows.Clean(Rows(value)).Rows;
        if (AreDigitRows(rows, warn))
        {
            return Read(rows, "Weight", row => [.. ((string)row!).Trim().Select(digit => (double)(digit - '0'))]);
        }

        return Read(rows, "Weight", row => row is string text && TextRows.IsDrawn(text) ? Drawn(text)! : Cells(row, rows));
    }

    public static int[][] Mask(object value)
    {
        object?[] given = TextRows.Clean(Rows(value)).Rows;
        int[][] rows = Read(given, "Mask", row => row is string text && Drawn(text) is { } cells ? cells : Cells(row, given));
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

    // A line by itself, such as '1,0; 1,0', is more likely two rows than two numbers with decimal commas.
    private static double[] Cells(object? row, object?[] rows) => rows is [string] ? Numbers.Many(row) : Numbers.Row(row);

    // '010' is three cells, as in a mask. '121' may be three cells or one number, and stays one number.
    private static bool AreDigitRows(object?[] rows, Action<string> warn)
    {
        string[] lines = [.. rows.OfType<string>().Select(line => line.Trim())];
        if (lines.Length == 0 || lines.Length < rows.Length || !Array.TrueForAll(lines, line => line.Length == lines[0].Length && line.Length > 1 && line.All(char.IsAsciiDigit)))
        {
            return false;
        }

        bool hasLeadingZero = Array.Exists(lines, line => line[0] == '0');
        bool areBits = Array.TrueForAll(lines, line => !line.AsSpan().ContainsAnyExcept('0', '1'));
        string spaced = string.Join(' ', lines[0].ToCharArray());
        if (!hasLeadingZero && !areBits)
        {
            warn($"-Weight reads the row '{lines[0]}' as one number, so the window is one column wide. For a weight in each digit, write '{spaced}'.");
        }
        else if (!hasLeadingZero && lines[0].Length == 2)
        {
            warn($"-Weight reads the row '{lines[0]}' as '{spaced}', as -Mask does. For a column of numbers, give each row as an array, such as (,{lines[0]}).");
        }

        return hasLeadingZero || areBits;
    }

    private static int[][] Read(object?[] rows, string name, Func<object?, double[]> readRow)
    {
        if (rows.Length > 0 && Array.TrueForAll(rows, row => Numbers.IsNumber(row) || row is bool))
        {
            rows = [rows];
        }

        int[][] grid = new int[rows.Length][];
        for (int y = 0; y < rows.Length; y++)
        {
            try
            {
                grid[y] = Array.ConvertAll(readRow(rows[y] is PSObject record ? CellsOfRecord(record, name) : rows[y]), Numbers.Integer);
            }
            catch (FormatException exception)
            {
                throw new ArgumentException($"{name} must be rows of whole numbers, but row {y + 1} is not. {exception.Message}");
            }
        }

        return grid;
    }

    private static object?[] CellsOfRecord(PSObject record, string name)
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
