using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>What the samples of a page are and mean. Making one refuses what cannot be read, by name.</summary>
internal sealed class TiffPage
{
    public const int WidestFax = 1 << 20;

    public TiffPage(TiffDirectory directory)
    {
        Directory = directory;
        if (directory.Unreadable.Exists(entry => entry.Size > 0 && TagGroups.IsNeededForPixels(entry.Tag)))
        {
            throw ImageFileException.CutShort();
        }

        (Width, Height) = (Small(TiffTags.Width, 0), Small(TiffTags.Height, 0));
        Samples = Small(TiffTags.SamplesPerPixel, 1);
        Bits = SameForAllSamples(TiffTags.BitsPerSample, "channels of different depths");
        Format = (TiffSampleFormat)SameForAllSamples(TiffTags.SampleFormat, "channels of different types");
        Format = Format == TiffSampleFormat.Undefined ? TiffSampleFormat.Unsigned : Format;
        Compression = (TiffCompression)Small(TiffTags.Compression, 1);
        Compression = Compression == TiffCompression.OldDeflate ? TiffCompression.Deflate : Compression;
        Predictor = Compression is TiffCompression.Lzw or TiffCompression.Deflate or TiffCompression.Zstandard ? (TiffPredictor)Small(TiffTags.Predictor, 1) : TiffPredictor.None;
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

    public bool IsFax => Compression.IsFax();

    /// <summary>Gets whether the page is stored as luma and chroma outside ordinary JPEG, and so is decoded as a whole, straight to RGB.</summary>
    public bool IsDecodedToRgb => Compression == TiffCompression.OldJpeg || (Photometric == TiffPhotometric.YCbCr && Compression != TiffCompression.Jpeg);

    public bool IsPremultiplied => Samples == ColorSamples + 1 && Small(TiffTags.ExtraSamples, 0) == (int)TiffAlpha.Premultiplied;

    /// <summary>Gets whether the last sample is marked as alpha.</summary>
    public bool HasAlpha => Samples > ColorSamples
        && (Directory.Numbers(TiffTags.ExtraSamples, Samples) is [.., (int)TiffAlpha.Premultiplied or (int)TiffAlpha.Straight] || Small(TiffTags.Matteing, 0) == 1);

    /// <summary>Gets whether the stored numbers are asked for. Inks and premultiplied colours mean nothing by themselves, and are converted all the same.</summary>
    public bool IsRaw
    {
        get => field && !IsPremultiplied && Photometric != TiffPhotometric.Separated;
        init;
    }

    /// <summary>Gets whether the page is ImageJ's, where min-is-white names a lookup table and says nothing of the samples.</summary>
    public bool IsImageJ { get; init; }

    public bool IsMinIsWhite => Photometric == TiffPhotometric.MinIsWhite && !(IsImageJ && Bits >= 8);

    /// <summary>Gets whether the first channel is inverted on reading.</summary>
    public bool Inverts => IsMinIsWhite && !IsRaw;

    public int Turn => Small(TiffTags.Orientation, 1);

    /// <summary>Gets the channels that the page is read as.</summary>
    public int Channels => Photometric switch
    {
        TiffPhotometric.Palette when !IsRaw => Samples + 2,
        TiffPhotometric.Separated => Samples - 1,
        _ => Samples,
    };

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
        { Compression: TiffCompression.Jpeg } or { IsDecodedToRgb: true } when Bits != 8 || Format != TiffSampleFormat.Unsigned => $"{Bits}-bit JPEG or YCbCr",
        { IsDecodedToRgb: true, Samples: not (1 or 3) } => "alpha with YCbCr",
        { Compression: TiffCompression.Jpeg, Photometric: TiffPhotometric.YCbCr, Planar: true } => "JPEG compression of separate YCbCr planes",
        { IsPremultiplied: true, IsWideInteger: true } => "premultiplied alpha on signed or wide integers",
        _ => Small(TiffTags.ImageDepth, 1) > 1 ? "a volume inside one TIFF page" : null,
    };
}
