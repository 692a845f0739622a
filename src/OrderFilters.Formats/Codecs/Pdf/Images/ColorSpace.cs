using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>What an image's samples stand for: grey, RGB or CMYK, perhaps through a table.</summary>
/// <param name="Colors">1, 3 or 4: the components of the space that the samples, or the table's entries, are in.</param>
internal sealed record ColorSpace(int Colors)
{
    private const int Levels = 256;

    /// <summary>Gets red, green and blue for each index, or for 256 tints of one ink.</summary>
    public byte[][]? Table { get; init; }

    public bool IsIndexed { get; init; }

    public byte[]? Profile { get; init; }

    /// <summary>Gets the samples in a stored pixel.</summary>
    public int Components => Table is null ? Colors : 1;

    /// <summary>Gets the channels that the colours are read as. A table of only black and white gives grey.</summary>
    public int Channels => Colors == 1 || IsBlackAndWhite ? 1 : 3;

    public bool IsBlackAndWhite => Table is not null && Array.TrueForAll(Table, color => color is [0, 0, 0] or [255, 255, 255]);

    /// <summary>Gets the space of a stencil, where 0 is ink and 1 leaves the paper white.</summary>
    public static ColorSpace OfStencil(byte[] ink) => ink is [0, 0, 0]
        ? new ColorSpace(1)
        : new ColorSpace(ink[0] == ink[1] && ink[1] == ink[2] ? 1 : 3) { Table = [ink, [255, 255, 255]], IsIndexed = true };

    /// <summary>Replaces a name that the resources define by its definition.</summary>
    public static PdfValue? Resolve(PdfValue? space, PdfDictionary resources) =>
        space is PdfName name ? resources.Dictionary("ColorSpace")?[name.Text] ?? space : space;

    /// <summary>Gets the calibrated space that an image's colours end up in, to be named again by its replacement; null for a device's.</summary>
    public static PdfValue? CalibrationOf(PdfValue? space) => PdfArray.ItemsOf(space) switch
    {
        [PdfName { Text: "Indexed" or "I" }, PdfArray below, ..] => CalibrationOf(below),
        [PdfName { Text: "ICCBased" or "CalGray" or "CalRGB" }, PdfDictionary, ..] => space,
        _ => null,
    };

    public static ColorSpace Read(PdfValue? space, PdfFile file, int depth = 0) => depth > 2 ? throw Invalid() : PdfArray.ItemsOf(space) switch
    {
        [PdfName { Text: "DeviceGray" or "G" or "CalGray" }, ..] => new ColorSpace(1),
        [PdfName { Text: "DeviceRGB" or "RGB" or "CalRGB" }, ..] => new ColorSpace(3),
        [PdfName { Text: "DeviceCMYK" or "CMYK" }, ..] => new ColorSpace(4),
        [PdfName { Text: "ICCBased" }, PdfDictionary profile] => OfProfile(profile, file),
        [PdfName { Text: "Indexed" or "I" }, var below, PdfNumber highest, var entries] => Indexed(Read(below, file, depth + 1), (int)highest.Value, entries, file),
        [PdfName { Text: "Separation" or "DeviceN" }, var inks, var below, PdfDictionary tint, ..] when PdfArray.ItemsOf(inks) is [PdfName ink] =>
            OneInk(ink.Text, Read(below, file, depth + 1), tint, file),
        [PdfName name, ..] => throw ImageFileException.Unsupported($"the colour space {name.Text}"),
        _ => throw Invalid(),
    };

    /// <summary>Gets red, green and blue for an index, or for components from 0 to 1. Inks are taken plainly, as in the other formats.</summary>
    public byte[] ToRgb(double[] components) => components switch
    {
        [var value] when Table is not null => Table[Math.Clamp((int)((IsIndexed ? value : value * (Levels - 1)) + 0.5), 0, Table.Length - 1)],
        [var grey] => [Level(grey), Level(grey), Level(grey)],
        [var cyan, var magenta, var yellow, var black] => [Level((1 - cyan) * (1 - black)), Level((1 - magenta) * (1 - black)), Level((1 - yellow) * (1 - black))],
        _ => Array.ConvertAll(components, Level),
    };

    public static byte Level(double value) => (byte)(Math.Clamp(value, 0, 1) * byte.MaxValue + 0.5);

    private static ImageFileException Invalid() => ImageFileException.Corrupt("a colour space is missing or invalid");

    private static ColorSpace OfProfile(PdfDictionary profile, PdfFile file) => profile.Integer("N", 0) is (1 or 3 or 4) and int colors
        ? new ColorSpace(colors) { Profile = colors == 4 ? null : file.UnpackOnce(profile) }
        : throw Invalid();

    private static ColorSpace Indexed(ColorSpace below, int highest, PdfValue? entries, PdfFile file)
    {
        byte[] stored = entries is PdfString text ? text.Bytes : entries is PdfDictionary stream ? file.UnpackOnce(stream) : throw Invalid();
        int count = Math.Min(Math.Clamp(highest, 0, Levels - 1) + 1, stored.Length / below.Components);
        file.Budget.Spend(count > 0 && !below.IsIndexed ? count : throw Invalid());
        byte[][] table = [.. stored.Chunk(below.Components).Take(count).Select(entry => below.ToRgb(Array.ConvertAll(entry, level => level / 255.0)))];
        return below with { Table = table, IsIndexed = true };
    }

    private static ColorSpace OneInk(string name, ColorSpace below, PdfDictionary tint, PdfFile file)
    {
        file.Budget.Spend(Levels);
        double[] amounts = [.. Enumerable.Range(0, Levels).Select(level => level / (Levels - 1.0))];
        if (name is "Black" or "All")
        {
            return new ColorSpace(1) { Table = Array.ConvertAll(amounts, amount => new ColorSpace(1).ToRgb([1 - amount])) };
        }

        // Type 2 is a power curve between two colours.
        double[] none = tint.Numbers("C0") ?? [0];
        double[] full = tint.Numbers("C1") ?? [1];
        double power = tint.Number("N") ?? 1;
        return tint.Integer("FunctionType", 0) == 2 && below.Table is null && none.Length == below.Colors && full.Length == below.Colors
            ? below with { Table = Array.ConvertAll(amounts, amount => below.ToRgb([.. none.Zip(full, (from, to) => double.Lerp(from, to, Math.Pow(amount, power)))])) }
            : throw ImageFileException.Unsupported($"the spot colour {name}");
    }
}
