using System.Globalization;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>The page that a frame came from: its own tags, and enough of its structure to tell what has changed since.</summary>
internal sealed class TiffOrigin(TiffFields fields, int frameCount)
{
    public TiffFields Fields => fields;

    /// <summary>Gets the number of frames in the page's file.</summary>
    public int FrameCount => frameCount;

    public int Width => Whole(TiffTags.Width, 1);

    public int Height => Whole(TiffTags.Height, 1);

    public int Turn => Whole(TiffTags.Orientation, 1) is >= 1 and <= 8 and int turn ? turn : 1;

    public int Bits => Whole(TiffTags.BitsPerSample, 1);

    public int Samples => Whole(TiffTags.SamplesPerPixel, 1);

    public TiffSampleFormat Format => (TiffSampleFormat)Whole(TiffTags.SampleFormat, 1);

    public TiffPhotometric Photometric => (TiffPhotometric)Whole(TiffTags.Photometric, 1);

    public bool IsPlanar => Whole(TiffTags.PlanarConfiguration, 1) == 2;

    public int Group3Options => Whole(TiffTags.Group3Options, 0);

    /// <summary>Gets the bytes that the page took in its file for each byte of its samples.</summary>
    public double CodedShare => fields.Number(TiffTags.StripByteCounts, 0) / (Math.Ceiling((double)Width * Samples * Bits / 8) * Height);

    /// <summary>Unpacks the item of a kind; null if there is none.</summary>
    public static TiffOrigin? From(CarriedItem[] items, string kind)
    {
        if (Array.Find(items, item => item.Kind == kind) is not { } item)
        {
            return null;
        }

        return int.TryParse(item.Key, CultureInfo.InvariantCulture, out int frameCount)
            ? new TiffOrigin(TiffFields.FromBlock(item.Bytes), frameCount)
            : throw ImageFileException.Corrupt("the TIFF tags that the image carries are invalid");
    }

    public CarriedItem ToItem(string kind, string name) => new(kind, frameCount.ToString(CultureInfo.InvariantCulture), name, fields.ToBlock());

    /// <summary>Gives the tags that are to be copied.</summary>
    public TiffFields OwnFields() =>
        fields.Where(field => !TagGroups.IsStructure(field.Tag) && !(field.Tag == TiffTags.ColorMap && Photometric == TiffPhotometric.Palette));

    private int Whole(ushort tag, int fallback) => (int)fields.Number(tag, fallback);
}
