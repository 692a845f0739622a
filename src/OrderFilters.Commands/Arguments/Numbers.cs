using System.Collections;
using System.Globalization;

namespace OrderFilters.Commands.Arguments;

/// <summary>
/// Reads numbers the same way in every culture. PowerShell's own conversion would take "5,3" for 53,
/// 2.5 for 2 and nothing for 0, all without a word.
/// </summary>
internal static class Numbers
{
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    /// <summary>Gets the elements of a collection, or null for anything else.</summary>
    public static object?[]? Elements(object? value) =>
        Unwrap(value) is IEnumerable elements and not (string or IDictionary) ? [.. elements.Cast<object?>().Select(Unwrap)] : null;

    public static bool IsNumber(object? value) => value is not (null or Enum) && Type.GetTypeCode(value.GetType()) is >= TypeCode.SByte and <= TypeCode.Decimal;

    /// <exception cref="FormatException">It is not one number.</exception>
    public static double One(object? value) => Unwrap(value) switch
    {
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        string text when string.IsNullOrWhiteSpace(text) => throw new FormatException("A number is missing."),
        string text when text.Contains(',') => throw new FormatException($"'{text}' is not one number. The decimal mark is a point in every culture."),
        string text => throw new FormatException($"'{text}' is not a number."),
        bool flag => flag ? 1 : 0,
        null => throw new FormatException("A number is missing."),
        object number when IsNumber(number) => Convert.ToDouble(number, CultureInfo.InvariantCulture),
        object other => Elements(other) is [object only] && Elements(only) is null ? One(only) : throw new FormatException($"A {other.GetType().Name} is not a number."),
    };

    /// <summary>Reads a number, a collection of numbers, or text that lists them.</summary>
    /// <exception cref="FormatException">One of them is not a number.</exception>
    public static double[] Many(object? value) => Unwrap(value) is string text
        ? Each(TextRows.Cells(text), One)
        : Elements(value) switch
        {
            null => [One(value)],
            [string only] => Many(only),
            object?[] elements => Each(elements, One),
        };

    /// <summary>Reads a table's cell. That holds one number, so a comma in it can only be a decimal mark.</summary>
    /// <exception cref="FormatException">It is not one number.</exception>
    public static double Cell(object? value) =>
        Unwrap(value) is string text && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : One(value);

    /// <summary>Reads a table's row: its cells, or a line of text.</summary>
    /// <exception cref="FormatException">One of them is not a number.</exception>
    public static double[] Row(object? value) => (Unwrap(value) is string line ? TextRows.Cells(line) : Elements(value)) switch
    {
        null => [One(value)],
        [string only] when Unwrap(value) is not string => Row(only),
        object?[] cells => Each(cells, Cell),
    };

    public static double Whole(double number) => double.IsInteger(number) ? number : throw new FormatException(Invariant($"{number} is not a whole number."));

    public static int Integer(double number) => Math.Abs(Whole(number)) <= int.MaxValue
        ? (int)number
        : throw new FormatException(Invariant($"{number} is too large."));

    private static double[] Each(object?[] cells, Func<object?, double> read)
    {
        double[] numbers = new double[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            numbers[i] = cells.Length > 1 && string.IsNullOrWhiteSpace($"{cells[i]}") ? throw new FormatException($"Column {i + 1} is blank.") : read(cells[i]);
        }

        return numbers;
    }
}
