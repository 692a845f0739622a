using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>All that decoding an image takes. It refers to no object of the file, so it outlives the parsing and any thread can use it.</summary>
/// <param name="Width">The stored columns.</param>
/// <param name="Height">The stored rows.</param>
/// <param name="Bits">The bits in a sample.</param>
/// <param name="Space">What the samples stand for.</param>
/// <param name="Data">The coded samples.</param>
internal sealed record PdfImage(int Width, int Height, int Bits, ColorSpace Space, CodedData Data)
{
    /// <summary>Gets, for each component, what its lowest and highest sample stand for; null for the usual range.</summary>
    public double[]? Decode { get; private init; }

    /// <summary>Gets an image of the same size that gives this one's alpha.</summary>
    public PdfImage? Mask { get; private init; }

    /// <summary>Gets, for each component, the range of samples that together make a pixel clear.</summary>
    public double[]? ColorKey { get; private init; }

    /// <summary>Gets whether JPEG 2000 data has the alpha as one more component.</summary>
    public bool HasAlphaInData { get; private init; }

    /// <summary>Gets the symbols that JBIG2 data shares with other pages.</summary>
    public byte[] SharedSymbols { get; private init; } = [];

    public bool HasAlpha => Mask is not null || ColorKey is not null || HasAlphaInData;

    public int Channels => Space.Channels + (HasAlpha ? 1 : 0);

    public SampleType SampleType => PackedRows.TypeFor(Math.Max(Bits, Mask?.Bits ?? 0));

    /// <summary>Gets whether the image is one grey component in which 0 is white.</summary>
    public bool IsMinIsWhite => Decode is [1, 0] && Space.Table is null;

    public static PdfImage Read(PdfDictionary image, PdfDictionary resources, Paint fill, PdfFile file)
    {
        PdfImage picture = ReadUnmasked(image, resources, fill, file);
        if ((image["SMask"] as PdfDictionary ?? image["Mask"] as PdfDictionary) is not { } given)
        {
            return picture with { ColorKey = image.Numbers("Mask") is { } key && key.Length == 2 * picture.Space.Components && !picture.HasAlphaInData ? key : null };
        }

        PdfImage mask = ReadUnmasked(given, resources, Paint.Black, file);
        if (mask.Width != picture.Width || mask.Height != picture.Height || mask.Space is not { Colors: 1, Table: null } || given["Matte"] is not null)
        {
            throw ImageFileException.Unsupported("an image with a mask of another size or kind, as in a layered scan");
        }

        // A stencil's 0 lets the image show, which as alpha is white.
        mask = given.IsTrue("ImageMask") ? mask with { Decode = mask.IsMinIsWhite ? null : [1, 0] } : mask;
        return picture with { Mask = mask with { HasAlphaInData = false }, HasAlphaInData = false };
    }

    /// <summary>Gets the same image, read from a copy of its file.</summary>
    public PdfImage Moved(ByteSource from, ByteSource to) => this with { Data = Data.Moved(from, to), Mask = Mask?.Moved(from, to) };

    private static PdfImage ReadUnmasked(PdfDictionary image, PdfDictionary resources, Paint fill, PdfFile file)
    {
        var data = new CodedData(image);
        string? compression = data.Compression?.Name;
        bool isStencil = image.IsTrue("ImageMask");
        ColorSpace? space = isStencil ? ColorSpace.OfStencil(fill.ToRgb(file) ?? throw ImageFileException.Unsupported("an image painted with a pattern or spot colour"))
            : image["ColorSpace"] is { } named ? ColorSpace.Read(ColorSpace.Resolve(named, resources), file)
            : null;
        int bits = isStencil || compression is CodedData.Fax or CodedData.Jbig2 ? 1 : compression == CodedData.Jpeg ? 8 : image.Integer("BitsPerComponent", 0);
        var picture = new PdfImage(image.Integer("Width", 0), image.Integer("Height", 0), bits, space ?? new ColorSpace(1), data);
        if (compression == CodedData.Jpeg2000)
        {
            Jpeg2000Samples.Header header = Jpeg2000Samples.ReadHeader(data, file.Budget);
            space ??= header.Space;
            bool hasAlpha = image.Integer("SMaskInData", 0) == 1 && header.Components > space.Components;
            picture = new PdfImage(header.Width, header.Height, header.Bits, space, data) { HasAlphaInData = hasAlpha };
        }
        else if (bits is not (1 or 2 or 4 or 8 or 16) || (space is null && bits != 1))
        {
            throw ImageFileException.Corrupt("its image has no valid depth or colour space");
        }

        PdfDictionary? symbols = (PdfArray.ItemsOf(image["DecodeParms"]).LastOrDefault() as PdfDictionary)?.Dictionary("JBIG2Globals");
        return picture with { Decode = picture.UnusualRange(image.Numbers("Decode")), SharedSymbols = symbols is null ? [] : file.UnpackOnce(symbols) };
    }

    private double[]? UnusualRange(double[]? given)
    {
        double top = Space.IsIndexed ? (1 << Bits) - 1 : 1;
        double[][] ranges = given?.Length >= 2 * Space.Components ? [.. given.Chunk(2).Take(Space.Components)] : [];
        if (Bits > 8 && (Space.Table is not null || !Array.TrueForAll(ranges, range => range is [0, 1] or [1, 0])))
        {
            throw ImageFileException.Unsupported($"a table or an unusual range for {Bits}-bit samples");
        }

        return Array.TrueForAll(ranges, range => range[0] == 0 && range[1] == top) ? null : given![..(2 * Space.Components)];
    }
}
