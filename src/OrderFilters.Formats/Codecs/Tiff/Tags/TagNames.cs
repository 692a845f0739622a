using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>What warnings call a tag.</summary>
internal static class TagNames
{
    public static string Of(ushort tag) => Known(tag) is { } name ? $"{name} (TIFF tag {tag})" : $"the TIFF tag {tag}";

    private static string? Known(ushort tag) => tag switch
    {
        TiffTags.DocumentName => "the document name",
        TiffTags.Description => "the description",
        TiffTags.Make => "the maker",
        TiffTags.Model => "the model",
        TiffTags.XResolution or TiffTags.YResolution => "the resolution",
        TiffTags.PageName => "the page name",
        TiffTags.XPosition or TiffTags.YPosition => "the position on the page",
        TiffTags.Software => "the name of the software",
        TiffTags.DateTime => "the date",
        TiffTags.Artist => "the artist",
        TiffTags.ColorMap => "the lookup table",
        >= 343 and <= 345 => "the clipping path",
        TiffTags.Xmp => "the XMP data",
        32932 => "the Wang annotations",
        TiffTags.Copyright => "the copyright",
        33471 or 33560 => "the Olympus metadata",
        TiffTags.ModelPixelScale or TiffTags.ModelTiepoint or TiffTags.ModelTransformation or 33918 or 33920 => "the GeoTIFF georeferencing",
        >= TiffTags.GeoKeys and <= 34737 => "the GeoTIFF coordinate system",
        >= 33628 and <= 33631 => "the MetaMorph metadata",
        TiffTags.Iptc => "the IPTC data",
        TiffTags.Photoshop => "the Photoshop resources",
        34412 => "the Zeiss LSM metadata",
        TiffTags.ExifDirectory => "the EXIF data",
        TiffTags.IccProfile => "the ICC profile",
        TiffTags.GpsDirectory => "the GPS data",
        TiffTags.MakerNote => "the maker note",
        >= 37679 and <= 37681 => "the recognised text",
        TiffTags.PhotoshopLayers => "the Photoshop layers",
        TiffTags.GdalMetadata => "the GDAL metadata",
        TiffTags.GdalNoData => "the NoData value",
        TiffTags.ImageJLengths or TiffTags.ImageJMetadata => "the ImageJ metadata",
        TiffTags.RationalPolynomials => "the RPC georeferencing",
        _ => null,
    };
}
