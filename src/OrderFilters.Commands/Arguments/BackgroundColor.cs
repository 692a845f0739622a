using System.Drawing;
using System.Globalization;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Arguments;

/// <summary>A colour as people type it: a web name or hex code, which suits any sample type, or numbers in sample units.</summary>
/// <param name="Values">A grey, or red, green and blue.</param>
/// <param name="IsInBytes">Whether white is 255 in them, whatever it is in the image.</param>
internal sealed record BackgroundColor(double[] Values, bool IsInBytes)
{
    public static BackgroundColor Read(object value, string parameter)
    {
        try
        {
            return Numbers.Unwrap(value) switch
            {
                Color color => Of(color),
                string text when text.StartsWith('#') => FromHex(text),
                string text when text.Length > 0 && char.IsLetter(text[0]) => Of(Color.FromName(text.Replace("Grey", "Gray", StringComparison.OrdinalIgnoreCase))),
                _ => new BackgroundColor(Numbers.Many(value), IsInBytes: false),
            };
        }
        catch (FormatException exception)
        {
            throw new ArgumentException($"{parameter} must be a colour: a name such as White, a code such as '#FF8000', or one or three samples. {exception.Message}");
        }
    }

    public double[] In(SampleType type) => IsInBytes ? Array.ConvertAll(Values, value => value * type.FullScale() / byte.MaxValue) : Values;

    // An unknown name gives a colour that is fully transparent.
    private static BackgroundColor Of(Color color) =>
        color.A == byte.MaxValue ? new BackgroundColor([color.R, color.G, color.B], IsInBytes: true) : throw new FormatException($"'{color.Name}' is no opaque colour.");

    private static BackgroundColor FromHex(string code)
    {
        string digits = code.Length == 4 ? string.Concat(code.Skip(1).Select(digit => $"{digit}{digit}")) : code[1..];
        return digits.Length == 6 && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb)
            ? Of(Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb)))
            : throw new FormatException($"'{code}' does not have three or six hex digits.");
    }
}
