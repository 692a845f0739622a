using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads the lines of a table as editors, spreadsheets and Export-Csv write them, in any culture.</summary>
internal static partial class TextRows
{
    private static readonly SearchValues<char> InPictures = SearchValues.Create(".#@+ \t");

    /// <summary>Tells whether a line is a row of a picture, such as '.#.', in which # starts no comment.</summary>
    public static bool IsDrawn(string line) => !line.AsSpan().ContainsAnyExcept(InPictures);

    /// <summary>Removes comments, and takes off a first line that only names the columns.</summary>
    public static (string[]? Header, object?[] Rows) Clean(object?[] rows)
    {
        bool isPicture = Array.TrueForAll(rows, row => row is not string line || IsDrawn(line) || !BeforeComment(line).Any(char.IsAsciiDigit) || IsBits(line));
        object?[] kept = [.. rows
            .Select(row => row is string line && !(isPicture && IsDrawn(line)) ? BeforeComment(line) : row)
            .Where(row => row is not string line || !string.IsNullOrWhiteSpace(line))];
        return kept is [string first, _, ..] && Cells(first) is var names && IsHeader(names) ? (names, kept[1..]) : (null, kept);
    }

    /// <summary>Splits a line at one kind of separator, so that the commas of "1,5; 2,5" stay inside their cells.</summary>
    public static string[] Cells(string line)
    {
        line = line.Trim().TrimStart('(', '[').TrimEnd(')', ']');
        string bare = Quoted().Replace(line, "_");
        char separator = bare.Contains(';') ? ';' : bare.Contains('\t') && !bare.Contains(",\t") ? '\t' : bare.Contains(',') ? ',' : ' ';

        // A separator between quotes hides as a control character meanwhile.
        string hidden = Quoted().Replace(line, match => match.Value.Replace(separator, '\0'));
        string[] cells = hidden.Split(separator, StringSplitOptions.TrimEntries | (separator is ' ' or '\t' ? StringSplitOptions.RemoveEmptyEntries : 0));
        return Array.ConvertAll(cells, cell => cell.Replace('\0', separator).Trim('"'));
    }

    private static bool IsBits(string line) => !line.AsSpan().Trim().ContainsAnyExcept('0', '1');

    private static string BeforeComment(string line) => line.IndexOf('#') is >= 0 and int start ? line[..start] : line;

    private static bool IsHeader(string[] cells) =>
        Array.TrueForAll(cells, cell => cell.Length > 0 && char.IsLetter(cell[0]) && !double.TryParse(cell, CultureInfo.InvariantCulture, out _));

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}
