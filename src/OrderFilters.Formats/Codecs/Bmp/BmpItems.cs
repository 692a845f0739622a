namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>The kinds of carried item that only BMP knows.</summary>
internal static class BmpItems
{
    /// <summary>The four masks of a 16-bit file.</summary>
    public const string Masks = "BmpMasks";

    /// <summary>The primaries and gammas of a version 4 header.</summary>
    public const string Calibration = "BmpCalibration";

    /// <summary>The rendering intent of a version 5 header.</summary>
    public const string Intent = "BmpIntent";
}
