using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>A page as it will be stored.</summary>
/// <param name="Planes">
/// The stored numbers, but not yet inverted, and as Singles if they are wider than 16 bits or not unsigned.
/// A lone plane of 1 bit holds 0 and 255.
/// </param>
/// <param name="Storage">What the numbers are.</param>
internal sealed record StoredPage(Plane[] Planes, PageStorage Storage) : IDisposable
{
    public int Width => Planes[0].Width;

    public int Height => Planes[0].Height;

    public int Bits => Storage.Bits;

    public bool IsBilevel => Bits == 1 && Planes.Length == 1;

    /// <summary>Gets whether the first plane is inverted on its way out.</summary>
    public bool Inverts => Storage.MinIsWhite && !Storage.IsRaw;

    /// <summary>Gets whether this is the storage of the page's source.</summary>
    public bool IsAsSource { get; init; }

    public bool IsPlanar { get; init; }

    /// <summary>Gets whether three or four planes are bands of grey, and not colours.</summary>
    public bool HasBands { get; init; }

    /// <summary>Gets the stored number of missing samples.</summary>
    public double? NoData { get; init; }

    public SampleLayout Layout => new(Bits, Format, Planes.Length, IsPlanar);

    public WideSamples? Wide => Planes[0].SampleType == SampleType.Single ? new WideSamples(Storage, NoData) : null;

    public TiffPhotometric Photometric =>
        Storage.Palette is not null ? TiffPhotometric.Palette
        : Planes.Length >= 3 && !HasBands ? TiffPhotometric.Rgb
        : Storage.MinIsWhite ? TiffPhotometric.MinIsWhite
        : TiffPhotometric.MinIsBlack;

    public bool IsColor => Photometric is TiffPhotometric.Palette or TiffPhotometric.Rgb;

    /// <summary>Gets the bytes that the samples take uncompressed.</summary>
    public double PlainBytes => Math.Ceiling((double)Width * Planes.Length * Bits / 8) * Height;

    private TiffSampleFormat Format => Storage.Numbers switch
    {
        NumberKind.Signed => TiffSampleFormat.Signed,
        NumberKind.Float => TiffSampleFormat.Float,
        _ => TiffSampleFormat.Unsigned,
    };

    /// <summary>Adds the fields that say what the samples are.</summary>
    /// <param name="fields">The page's directory.</param>
    /// <param name="hasAlpha">Whether a second or fourth plane is alpha.</param>
    /// <param name="origin">The page's source, whose palette is written as it stood.</param>
    public void Describe(TiffFields fields, bool hasAlpha, TiffOrigin? origin)
    {
        fields.SetLongs(TiffTags.Width, Width);
        fields.SetLongs(TiffTags.Height, Height);
        fields.SetShorts(TiffTags.SamplesPerPixel, Planes.Length);
        fields.SetShorts(TiffTags.BitsPerSample, ForEachPlane(Bits));
        fields.SetShorts(TiffTags.Photometric, (int)Photometric);
        fields.SetShorts(TiffTags.PlanarConfiguration, IsPlanar ? 2 : 1);
        if (Format != TiffSampleFormat.Unsigned)
        {
            fields.SetShorts(TiffTags.SampleFormat, ForEachPlane((int)Format));
        }

        double[] extras = new double[Planes.Length - (Photometric == TiffPhotometric.Rgb ? 3 : 1)];
        if (extras.Length > 0)
        {
            extras[^1] = (int)(hasAlpha && Planes.Length % 2 == 0 ? TiffAlpha.Straight : TiffAlpha.None);
            fields.SetShorts(TiffTags.ExtraSamples, extras);
        }

        if (Storage.Palette is { } palette)
        {
            fields.Set(origin?.Fields.Find(TiffTags.ColorMap) ?? ColorMap(palette));
        }
    }

    /// <summary>Reads the stored numbers of a row.</summary>
    public void LoadRow(int channel, int y, Span<double> numbers)
    {
        Plane plane = Planes[channel];
        if (Wide is { } wide)
        {
            ReadOnlySpan<float> samples = plane.RowSpan<float>(y);
            for (int x = 0; x < numbers.Length; x++)
            {
                numbers[x] = wide.Stored(samples[x], channel);
            }

            return;
        }

        int flip = Inverts && channel == 0 ? Storage.FullScale : 0;
        int mask = Storage.FullScale;
        ReadOnlySpan<byte> bytes = plane.RowSpan<byte>(y);
        ReadOnlySpan<ushort> words = MemoryMarshal.Cast<byte, ushort>(bytes);
        for (int x = 0; x < numbers.Length; x++)
        {
            numbers[x] = ((Bits <= 8 ? bytes[x] : words[x]) & mask) ^ flip;
        }
    }

    public void Dispose() => StoredSamples.Release(Planes);

    private double[] ForEachPlane(int value) => Array.ConvertAll(Planes, _ => (double)value);

    private TiffField ColorMap(ushort[][] palette)
    {
        int colors = 1 << Bits;
        double[] entries = new double[3 * colors];
        for (int i = 0; i < entries.Length; i++)
        {
            ushort[] table = palette[i / colors];
            entries[i] = i % colors < table.Length ? table[i % colors] : 0;
        }

        return TiffField.Of(TiffTags.ColorMap, TiffType.Short, entries);
    }
}
