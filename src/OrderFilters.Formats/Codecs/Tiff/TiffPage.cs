using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>What the samples of a page are and mean. Making one refuses what cannot be read, by name.</summary>
internal sealed class TiffPage
{
    public const int WidestFax = 1 << 20;

    public TiffPage(TiffDirectory directory)
    {
        Directory = directory;
        (Width, Height) = (Small(TiffTags.Width, 0), Small(TiffTags.Height, 0));
        Samples = Small(TiffTags.SamplesPerPixel, 1);
        Bits = SameForAllSamples(TiffTags.BitsPerSample, "channels of different depths");
        Format = (TiffSampleFormat)SameForAllSamples(TiffTags.SampleFormat, "channels of different types");
        Format = Format == TiffSampleFormat.Undefined ? TiffSampleFormat.Unsigned : Format;
        Compression = (TiffCompression)Small(TiffTags.Compression, 1);
        Compression = Compression == TiffCompression.OldDeflate ? TiffCompression.Deflate : Compression;
        Predictor = Compression is TiffCompression.Lzw or TiffCompression.Deflate ? (TiffPredictor)Small(TiffTags.Predictor, 1) : TiffPredictor.None;
        Photometric = (TiffPhotometric)Small(TiffTags.Photometric, (int)(IsFax ? TiffPhotometric.MinIsWhite : Samples < 3 ? TiffPhotometric.MinIsBlack : TiffPhotometric.Rgb));
        Planar = Samples > 1 && Small(TiffTags.PlanarConfiguration, 1) == 2;
        ReversesBits = Small(TiffTags.FillOrder, 1) == 2;
        if (Width == 0 || Height == 0)
        {
            throw ImageFileException.Corrupt("a page has no width or no height");
        }

        if ((UnknownCompression() ?? UnknownColors() ?? UnknownSamples() ?? UnknownLayout()) is { } feature)
        {
            throw ImageFileException.Unsupported(feature);
        }
    }

    public TiffDirectory Directory { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets the samples in a pixel.</summary>
    public int Samples { get; }

    public int Bits { get; }

    public TiffSampleFormat Format { get; }

    public TiffCompression Compression { get; }

    public TiffPredictor Predictor { get; }

    public TiffPhotometric Photometric { get; }

    /// <summary>Gets whether each channel is stored by itself.</summary>
    public bool Planar { get; }

    /// <summary>Gets whether each stored byte starts at its lowest bit, as on a fax line.</summary>
    public bool ReversesBits { get; }

    public SampleType SampleType => Format == TiffSampleFormat.Unsigned ? PackedRows.TypeFor(Bits) : SampleType.Single;

    /// <summary>Gets whether the samples are integers that are read as floats, and so have no fixed range.</summary>
    public bool IsWideInteger => SampleType == SampleType.Single && Format != TiffSampleFormat.Float;

    public bool IsFax => Compression is TiffCompression.ModifiedHuffman or TiffCompression.Group3 or TiffCompression.Group4;

    /// <summary>Gets whether LibTiff must decode the page as a whole, straight to RGB.</summary>
    public bool NeedsLibTiffColors => Compression == TiffCompression.OldJpeg || (Photometric == TiffPhotometric.YCbCr && Compression != TiffCompression.Jpeg);

    public bool IsPremultiplied => Samples == ColorSamples + 1 && Small(TiffTags.ExtraSamples, 0) == (int)TiffAlpha.Premultiplied;

    /// <summary>Gets the samples in a pixel that the colour model accounts for.</summary>
    public int ColorSamples => Photometric switch
    {
        TiffPhotometric.Rgb or TiffPhotometric.YCbCr => 3,
        TiffPhotometric.Separated => 4,
        _ => 1,
    };

    /// <summary>Reads a field, capped at what 31 bits hold.</summary>
    public int Small(ushort tag, int fallback) => Directory.Number(tag, fallback) is >= 0 and long value ? (int)Math.Min(value, int.MaxValue) : int.MaxValue;

    private int SameForAllSamples(ushort tag, string otherwise)
    {
        long[] values = Directory.Numbers(tag, Math.Min(Samples, 8));
        return Array.TrueForAll(values, value => value == values[0]) ? Small(tag, 1) : throw ImageFileException.Unsupported(otherwise);
    }

    private string? UnknownCompression() => Enum.IsDefined(Compression) ? null : (int)Compression switch
    {
        34661 => "JBIG compression",
        34676 or 34677 => "SGI LogLuv compression",
        33003 or 33005 or 34712 => "JPEG 2000 compression",
        34887 => "LERC compression",
        34925 => "LZMA compression",
        34926 or 50000 => "Zstandard compression",
        34927 or 50001 => "WebP compression inside TIFF",
        50002 or 52546 => "JPEG XL compression",
        int other => $"TIFF compression {other}",
    };

    private string? UnknownColors() => (int)Photometric switch
    {
        8 or 9 or 10 => "CIE L*a*b* colour",
        32803 or 34892 => "camera raw data",
        _ when !Enum.IsDefined(Photometric) => $"TIFF colour model {(int)Photometric}",
        _ when Photometric == TiffPhotometric.Separated && (Small(TiffTags.InkSet, 1) != 1 || IsWideInteger) => "inks other than ordinary CMYK",
        _ when Photometric == TiffPhotometric.Palette && (Bits > 8 || Samples > 2 || Format != TiffSampleFormat.Unsigned) => "a palette of more than 8 bits",
        _ when Samples < ColorSamples || Samples > Math.Max(4, ColorSamples + 1) => $"{Samples} samples a pixel",
        _ => null,
    };

    private string? UnknownSamples() => Format switch
    {
        TiffSampleFormat.Unsigned when Bits is (>= 1 and <= 16) or 24 or 32 or 64 => null,
        TiffSampleFormat.Signed when Bits is 8 or 16 or 24 or 32 or 64 => null,
        TiffSampleFormat.Float when Bits is 16 or 32 or 64 => null,
        > TiffSampleFormat.Undefined => "complex samples",
        _ => $"{Bits}-bit samples of type {Format}",
    };

    private string? UnknownLayout() => this switch
    {
        { Predictor: not TiffPredictor.None } when !(Predictor == TiffPredictor.Horizontal && Bits is 8 or 16 or 32 or 64)
            && !(Predictor == TiffPredictor.FloatingPoint && Format == TiffSampleFormat.Float) => $"predictor {(int)Predictor} on {Bits}-bit samples",
        { IsFax: true } and ({ Bits: not 1 } or { Samples: not 1 } or { Width: > WidestFax }) => "fax compression on other than a black-and-white page of ordinary width",
        { Compression: TiffCompression.ThunderScan } and ({ Bits: not 4 } or { Samples: not 1 }) => "ThunderScan compression on other than 4-bit grey",
        { Compression: TiffCompression.Jpeg } or { NeedsLibTiffColors: true } when Bits != 8 || Format != TiffSampleFormat.Unsigned => $"{Bits}-bit JPEG or YCbCr",
        { NeedsLibTiffColors: true, Samples: not (1 or 3) } => "alpha with YCbCr",
        { Compression: TiffCompression.Jpeg, Photometric: TiffPhotometric.YCbCr, Planar: true } => "JPEG compression of separate YCbCr planes",
        { IsPremultiplied: true, IsWideInteger: true } => "premultiplied alpha on signed or wide integers",
        _ => Small(TiffTags.ImageDepth, 1) > 1 ? "a volume inside one TIFF page" : null,
    };
}
