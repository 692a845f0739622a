using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>How hard the automatic compression tries.</summary>
internal enum CodingPlan
{
    /// <summary>Differences and runs, which is fast and suits photos and scans.</summary>
    Quick,

    /// <summary>The source's predictor and a search for repeats, which suits drawings, dithering and labels.</summary>
    Thorough,

    /// <summary>The same, with the longest search.</summary>
    Slowest,

    /// <summary>The source's own compression, if that is lossless.</summary>
    AsSource,
}

/// <summary>How a page is compressed.</summary>
internal sealed record TiffCoding(TiffCompression Compression)
{
    public TiffPredictor Predictor { get; init; } = TiffPredictor.None;

    /// <summary>Gets whether Deflate looks for more than runs.</summary>
    public bool FindsRepeats { get; init; } = true;

    public int DeflateLevel { get; init; } = 6;

    public int Group3Options { get; init; }

    public JpegSettings? Jpeg { get; init; }

    /// <summary>Chooses among the codings that lose nothing.</summary>
    /// <param name="page">The page.</param>
    /// <param name="asked">What the export asks for. JPEG, where it is not taken, leaves the choice free.</param>
    /// <param name="plan">How hard to try.</param>
    /// <param name="source">How the source was coded.</param>
    /// <param name="origin">The TIFF page that the frame came from.</param>
    /// <param name="reader">Which program the file is known to be for.</param>
    public static TiffCoding Lossless(StoredPage page, FileCompression asked, CodingPlan plan, PageCoding? source, TiffOrigin? origin, StackReader reader)
    {
        TiffCompression? own = source?.Method.Compression() is { } known && known != TiffCompression.Jpeg && (page.IsBilevel || !known.IsFax()) ? known : null;

        // ImageJ reads the labels of slices only where it can read all slices in one go, uncompressed.
        bool isForImageJ = reader == StackReader.ImageJ && asked == FileCompression.Auto && !page.IsBilevel;
        bool followsSource = own is not null && (asked == FileCompression.Source || plan == CodingPlan.AsSource || isForImageJ);
        TiffCompression compression = asked switch
        {
            FileCompression.None => TiffCompression.None,
            FileCompression.Lzw => TiffCompression.Lzw,
            FileCompression.Deflate => TiffCompression.Deflate,
            FileCompression.Group4 => TiffCompression.Group4,
            _ when followsSource => own!.Value,
            _ when page.IsBilevel => ForOneBit(page, plan, own, reader),
            _ => TiffCompression.Deflate,
        };
        if (compression is not (TiffCompression.Lzw or TiffCompression.Deflate or TiffCompression.Zstandard))
        {
            return new TiffCoding(compression) { Group3Options = (origin?.Group3Options ?? 0) & TiffFax.KnownOptions };
        }

        bool followsPredictor = source is { Predictor: > 0 } && (followsSource || plan != CodingPlan.Quick || page.Bits > 16 || page.Storage.Numbers == NumberKind.Float);
        TiffPredictor predictor = PredictorFor(page, followsPredictor ? (TiffPredictor)source!.Predictor : null);
        bool findsRepeats = predictor == TiffPredictor.None || plan != CodingPlan.Quick || page.Bits > 16;

        // ImageJ overlooks a predictor under Deflate, and shows the differences. Any grey TIFF may be bound for it, so one that had none gets none.
        bool wasUnpredictedGrey = asked == FileCompression.Auto && page.Planes.Length == 1 && source is { Predictor: (int)TiffPredictor.None };
        bool avoidsPredictor = compression == TiffCompression.Deflate && !followsPredictor && (reader == StackReader.ImageJ || wasUnpredictedGrey);
        return new TiffCoding(compression)
        {
            Predictor = avoidsPredictor ? TiffPredictor.None : predictor,
            FindsRepeats = findsRepeats,
            DeflateLevel = plan == CodingPlan.Slowest ? 9 : 6,
        };
    }

    /// <summary>Adds the fields that name the coding.</summary>
    public void Describe(TiffFields fields, StoredPage page)
    {
        fields.SetShorts(TiffTags.Compression, (int)Compression);
        if (Predictor != TiffPredictor.None)
        {
            fields.SetShorts(TiffTags.Predictor, (int)Predictor);
        }

        if (Compression == TiffCompression.Group3)
        {
            fields.SetLongs(TiffTags.Group3Options, Group3Options);
        }

        if (Jpeg is { IsRgb: false } && page.Planes.Length == 3)
        {
            fields.SetShorts(TiffTags.Photometric, (int)TiffPhotometric.YCbCr);
            fields.SetShorts(TiffTags.YCbCrSubsampling, Jpeg.Across, Jpeg.Down);
            fields.Set(TiffField.Of(TiffTags.ReferenceBlackWhite, TiffType.Rational, 0, 255, 128, 255, 128, 255));
        }
    }

    // ImageJ opens 1 bit only uncompressed, and tifffile needs a further package for fax codings.
    private static TiffCompression ForOneBit(StoredPage page, CodingPlan plan, TiffCompression? own, StackReader reader) =>
        own?.IsFax() == true ? TiffCompression.Group4
        : reader == StackReader.ImageJ ? TiffCompression.None
        : reader == StackReader.Other || plan != CodingPlan.Quick || page.Storage.Palette is not null ? TiffCompression.Deflate
        : TiffCompression.Group4;

    private static TiffPredictor PredictorFor(StoredPage page, TiffPredictor? source) => source switch
    {
        TiffPredictor.FloatingPoint when page.Storage.Numbers == NumberKind.Float => TiffPredictor.FloatingPoint,
        TiffPredictor.Horizontal when page.Bits is 8 or 16 or 32 or 64 && (page.IsAsSource || page.Bits <= 16) => TiffPredictor.Horizontal,
        null when page.Bits is 8 or 16 && page.Storage.Palette is null && page.Storage.Numbers != NumberKind.Float => TiffPredictor.Horizontal,
        _ => TiffPredictor.None,
    };
}

/// <summary>The program whose description a stack bears.</summary>
internal enum StackReader
{
    None,
    ImageJ,
    Other,
}
