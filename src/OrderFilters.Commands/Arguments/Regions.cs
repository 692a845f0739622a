using System.Buffers;
using System.Text.RegularExpressions;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads a region as people type or load it: rectangles as numbers, text or objects, or a mask image.</summary>
internal static partial class Regions
{
    private static readonly SearchValues<char> InRectangles = SearchValues.Create("0123456789+-.,;()[] \t\r\n");

    /// <summary>Reads the value of a parameter.</summary>
    /// <param name="value">What was given.</param>
    /// <param name="name">The parameter's name, for messages.</param>
    /// <param name="load">Loads a mask, given the value and the name.</param>
    public static FilterRegion Read(object value, string name, Func<object, string, FilterImage> load)
    {
        object? given = Numbers.Elements(value) is [object only] ? only : Numbers.Unwrap(value);
        if (given is FilterRegion region)
        {
            return region;
        }

        if (given is not null && IsMask(given))
        {
            using FilterImage mask = load(given, name);
            return FilterRegion.FromMask(mask);
        }

        try
        {
            return FilterRegion.FromRectangles([.. Items(value).Select(Rectangle)]);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            throw new ArgumentException($"{name} must be rectangles (x,y,width,height), or a mask image or its path. {exception.Message}");
        }
    }

    private static bool IsMask(object value) => value switch
    {
        string text => text.AsSpan().ContainsAnyExcept(InRectangles) || !text.AsSpan().ContainsAny(",; "),
        byte[] bytes => bytes.Length > 4,
        FilterImage or FileSystemInfo or Stream => true,
        _ when Numbers.IsNumber(value) || Numbers.Elements(value) is not null => false,
        _ => !Array.Exists(Grids.Fields(value), field => field.Name.Equals("X", StringComparison.OrdinalIgnoreCase)),
    };

    private static IEnumerable<object?> Items(object value)
    {
        object?[] items = Grids.Rows(value);
        return items is [string line] ? BetweenRectangles().Split(line.Trim())
            : items.Length > 0 && Array.TrueForAll(items, IsOneNumber) ? items.Chunk(4)
            : items;
    }

    private static bool IsOneNumber(object? item) => Numbers.IsNumber(item) || (item is string text && int.TryParse(text, out _));

    private static PixelRectangle Rectangle(object? item)
    {
        if (item is null or string || Numbers.Elements(item) is not null)
        {
            int[] numbers = Array.ConvertAll(Numbers.Many(item), Numbers.Integer);
            return numbers is [int x, int y, int width, int height]
                ? new PixelRectangle(x, y, width, height)
                : throw new FormatException($"One has {numbers.Length} number(s), not four.");
        }

        // A browser gives an element's box in fractions of pixels. Every pixel that it touches counts.
        (string Name, object? Value)[] fields = Grids.Fields(item);
        double left = Field(fields, "X");
        double top = Field(fields, "Y");
        int right = Numbers.Integer(Math.Ceiling(left + Field(fields, "Width")));
        int bottom = Numbers.Integer(Math.Ceiling(top + Field(fields, "Height")));
        int column = Numbers.Integer(Math.Floor(left));
        int row = Numbers.Integer(Math.Floor(top));
        return new PixelRectangle(column, row, right - column, bottom - row);
    }

    // Width and Height may also be W and H.
    private static double Field((string Name, object? Value)[] fields, string name)
    {
        int index = Array.FindIndex(
            fields, field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || field.Name.Equals(name[..1], StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? Numbers.One(fields[index].Value) : throw new FormatException($"One has no {name}.");
    }

    // "(0,0,4,4),(8,8,2,2)" or "0,0,4,4; 8,8,2,2".
    [GeneratedRegex(@"(?<=[)\]])\s*[,;]?\s*(?=[(\[])|\s*;\s*(?=[^;]*,)")]
    private static partial Regex BetweenRectangles();
}
