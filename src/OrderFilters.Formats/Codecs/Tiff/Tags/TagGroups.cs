using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Sorts tags by how they reach a written file. One that is in no group is copied as it is.</summary>
internal static class TagGroups
{
    /// <summary>Tells whether a tag says how the pixels are stored, which each written page says anew. The palette is such a tag only where it is in use.</summary>
    public static bool IsStructure(ushort tag) => IsNeededForPixels(tag) || tag
        is TiffTags.SubDirectories
        or 288 or 289 // Free space
        or 293 // Group 4 options
        or 333 or 334 or 336 // Inks
        or 531 // Chroma positions
        or (>= TiffTags.Matteing and <= 32998); // SGI's forerunners of the sample tags

    /// <summary>Tells whether the pixels cannot be trusted without a tag's value.</summary>
    public static bool IsNeededForPixels(ushort tag) => tag
        is TiffTags.Width or TiffTags.Height or TiffTags.BitsPerSample or TiffTags.Compression or TiffTags.Photometric or TiffTags.FillOrder
        or TiffTags.StripOffsets or TiffTags.SamplesPerPixel or TiffTags.RowsPerStrip or TiffTags.StripByteCounts or TiffTags.PlanarConfiguration
        or TiffTags.Group3Options or TiffTags.Predictor or (>= TiffTags.TileWidth and <= TiffTags.TileByteCounts)
        or TiffTags.InkSet or TiffTags.ExtraSamples or TiffTags.SampleFormat or TiffTags.JpegTables
        or (>= 512 and <= TiffTags.OldJpegAcTables) or TiffTags.YCbCrCoefficients or TiffTags.YCbCrSubsampling or TiffTags.ReferenceBlackWhite;

    /// <summary>Tells whether another format has its own way to say what a tag says, or no use for it, so that nothing is lost there.</summary>
    public static bool IsBookkeeping(ushort tag) => IsResolution(tag) || tag
        is TiffTags.SubfileType or 255 or TiffTags.PageNumber or TiffTags.Orientation
        or 263 // How a page was thresholded
        or (>= 326 and <= 328) // Counts of bad fax lines
        or TiffTags.MinSampleValue or TiffTags.MaxSampleValue or TiffTags.SMinSampleValue or TiffTags.SMaxSampleValue;

    public static bool IsResolution(ushort tag) => tag is TiffTags.XResolution or TiffTags.YResolution or TiffTags.ResolutionUnit;

    /// <summary>Tells whether a tag also has a place in an EXIF block, and so crosses to other formats in one.</summary>
    public static bool IsExif(ushort tag) => tag
        is TiffTags.DocumentName or TiffTags.Description or TiffTags.Make or TiffTags.Model or TiffTags.PageName or TiffTags.Software
        or TiffTags.DateTime or TiffTags.Artist or TiffTags.HostComputer or TiffTags.Copyright or TiffTags.ExifDirectory or TiffTags.GpsDirectory
        or 301 or 318 or 319 // The transfer function, white point and primaries
        or 18246 or 18249 or (>= 40091 and <= 40095) // Windows' rating and captions
        or 50341; // Print image matching

    /// <summary>Tells whether a tag's value holds offsets into its file, which no copy could keep true.</summary>
    public static bool HoldsOffsets(ushort tag) => tag
        is 33471 or 33560 // Olympus
        or (>= 33628 and <= 33631) // MetaMorph
        or 34412 // Zeiss LSM
        or 37706 // TVIPS
        or 50740; // A DNG's private data

    /// <summary>Tells whether a tag marks places in the picture in a form that is not corrected when the picture moves.</summary>
    public static bool MarksPlaces(ushort tag) => tag
        is (>= 343 and <= 345) // A clipping path
        or 32932 // Wang's annotations
        or 33918 or 33920 // Intergraph's georeferencing
        or 37681; // Where Microsoft's recognised text lies
}
