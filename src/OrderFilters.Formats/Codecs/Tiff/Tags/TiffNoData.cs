using System.Globalization;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>GDAL's tag for the value of missing samples. It names a stored number, which scripts may see scaled, inverted or rounded.</summary>
internal static class TiffNoData
{
    private const int LongestNumber = 64;

    public static double? Stated(TiffDirectory page) => page.Find(TiffTags.GdalNoData) is { Length: <= LongestNumber } entry ? Stated(page.Field(entry)) : null;

    public static double? Stated(TiffField? field) => field?.Text.Trim().ToLowerInvariant() switch
    {
        null => null,
        "nan" or "-nan" or "1.#qnan" or "-1.#qnan" or "-1.#ind" => double.NaN,
        "inf" or "+inf" or "1.#inf" => double.PositiveInfinity,
        "-inf" or "-1.#inf" => double.NegativeInfinity,
        string text => double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null,
    };

    public static TiffField ToField(double stored) => TiffField.OfText(TiffTags.GdalNoData, stored switch
    {
        double.NaN => "nan",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => stored.ToString("G17", CultureInfo.InvariantCulture),
    });

    /// <summary>Gives the sample that scripts see for a stored number; null if there is no such sample.</summary>
    public static double? Seen(double? stated, PageStorage storage)
    {
        if (stated is not double stored || (storage.Palette is not null && !storage.IsRaw))
        {
            return null;
        }

        bool inverts = storage.MinIsWhite && !storage.IsRaw;
        if (storage.Numbers != NumberKind.Unsigned || storage.Bits > 16)
        {
            return inverts ? null : (float)stored;
        }

        int maximum = storage.FullScale;
        if (!double.IsInteger(stored) || stored < 0 || stored > maximum)
        {
            return null;
        }

        double fullScale = storage.IsRaw ? maximum : PackedRows.TypeFor(storage.Bits).FullScale();
        double scaled = Math.Floor(stored * fullScale / maximum + 0.5);
        return inverts ? fullScale - scaled : scaled;
    }

    /// <summary>Gives the stored number for a sample; null if the storage has none.</summary>
    public static double? Stored(double seen, PageStorage storage)
    {
        bool isScaled = storage.Numbers == NumberKind.Unsigned && storage.Bits <= 16 && !storage.IsRaw;
        double fullScale = PackedRows.TypeFor(storage.Bits).FullScale();
        double stored = isScaled ? Math.Round((storage.MinIsWhite ? fullScale - seen : seen) * storage.FullScale / fullScale) : seen;
        return Seen(stored, storage) is double back && ((float)back).Equals((float)seen) ? stored : null;
    }
}
