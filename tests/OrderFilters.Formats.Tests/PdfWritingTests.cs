using System.Text;
using System.Text.RegularExpressions;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;
using OrderFilters.Tools.Serialization;

namespace OrderFilters.Formats.Tests;

public sealed class PdfWritingTests : FolderTests
{
    private static readonly TinyPdf Rich = new()
    {
        Content = TinyPdf.Fill + "BT 3 Tr (hidden words) Tj ET",
        Page = "/MediaBox[0 0 9.125 7]/Annots[<</Subtype/Link/Rect[0 0 1 1]/Font#20#B7 (a\\)b)>>]/Thumb 9 0 R",
        Catalog = "/Outlines<</First 6 0 R>>/Metadata 8 0 R",
        Trailer = "/Info 7 0 R",
        More =
        [
            "<</Title(Chapter one)/Dest[3 0 R/Fit]>>",
            "<</Title(Zo\\353 \\204 1)/Subject(Deeds)>>",
            TinyPdf.Stream("", "<x pdfaid:part=\"2\"><dc:rights>mine</dc:rights><xmp:Thumbnails>original</xmp:Thumbnails></x>"),
            TinyPdf.Stream("", TinyPdf.Pixels),
            TinyPdf.Stream("", "unused original"),
        ],
    };

    public static TheoryData<int, SampleType, FileCompression> Kinds => new()
    {
        { 1, SampleType.Byte, FileCompression.Auto },
        { 2, SampleType.Byte, FileCompression.Lzw },
        { 3, SampleType.Byte, FileCompression.None },
        { 4, SampleType.Byte, FileCompression.Auto },
        { 1, SampleType.UInt16, FileCompression.None },
        { 3, SampleType.UInt16, FileCompression.Lzw },
        { 4, SampleType.UInt16, FileCompression.Deflate },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AnyImageMakesANewPdf(int channels, SampleType type, FileCompression compression)
    {
        FilterImage image = Pictures.Stack(Pictures.Make(37, 21, channels, type), Pictures.Make(1, 50, channels, type));
        Pictures.AssertSame(image, Read(TinyPdf.Encode(AsPdf(image, new() { Compression = compression }))));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(300, 300)]
    [InlineData(0.01, 0.01)]
    [InlineData(4e9, 72)]
    [InlineData(0, 72)]
    [InlineData(double.NaN, 72)]
    public void TheResolutionGivesThePageItsSizeIfThatIsPossible(double dpi, double expected)
    {
        var frame = new Frame(Pictures.Make(5, 3, 1).Frames()[0].Share().Planes) { Resolution = new Resolution(dpi, dpi) };
        Assert.Equal(expected, RoundTrip(new FilterImage([frame], ImageMetadata.None), ".pdf").DpiY.Value, 1e-9);
        Assert.Equal(expected == 72 ? 1 : 0, Warnings.Count);
    }

    [Fact]
    public void OnlyTheImageIsReplacedAndNoCopyOfItStays()
    {
        FilterImage filtered = Extremum.Max(Read(Rich.ToBytes()), FilterWindow.Box(3, 1));
        string file = AsPdf((FilterImage)StoredImage.Read(StoredImage.Write(filtered)), new() { Compression = FileCompression.None });
        Assert.Empty(Warnings);
        Assert.DoesNotContain(TinyPdf.Pixels, file);
        Assert.DoesNotContain("ImageSlots", file);
        string[] kept = ["rrrinnnl", Rich.Content, "/MediaBox [0 0 9.125 7]", "(Chapter one)", "/Font#20#B7 <612962>", "<5A6FEB20842031>", "pdfaid:part", ">mine<"];
        Assert.All(kept, part => Assert.Contains(part, file));
    }

    [Fact]
    public void OtherFormatsAndOtherPagesWarnOfWhatTheyCannotTake()
    {
        FilterImage image = Read(Rich.ToBytes());
        string[] parts = ["the text layer", "the bookmarks", "the annotations and links", "the page sizes"];
        Write(image, ".bmp");
        Assert.All([.. parts, "the document information", "the XMP data"], name => Assert.Contains(name, Assert.Single(Warnings)));

        Warnings.Clear();
        string twice = AsPdf(ImageConversion.Convert(image, image.SampleType, 1, [0, 0], default), new());
        Assert.All([.. parts, "PDF/A"], name => Assert.Contains(Warnings, warning => warning.Contains(name, StringComparison.Ordinal)));
        Assert.All([$"/Title <FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes("Zoë — 1"))}>", "/Subject (Deeds)", "<x><dc:rights>"], part => Assert.Contains(part, twice));

        Warnings.Clear();
        Assert.DoesNotMatch("Deeds|mine|hidden|Chapter", AsPdf(image, new() { NoMetadata = true }));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AnImageMayReferBackToItsPage()
    {
        FilterImage image = Read(new TinyPdf { Image = "/Owner 3 0 R" }.ToBytes());
        Pictures.AssertSame(image, RoundTrip(image, ".pdf"));
    }

    [Fact]
    public void ASignatureIsTakenOutWithAWarningAtTheExport()
    {
        var signed = new TinyPdf { Catalog = "/AcroForm<</SigFlags 3/Fields[<</T(Clerk)/Kids[6 0 R]>>]>>", More = ["<</FT/Sig/V<</ByteRange[0 1 2 3]/Contents<00>>>>>"] };
        FilterImage image = Read(signed.ToBytes());
        Assert.Empty(Warnings);
        string file = AsPdf(image, new());
        Assert.Contains("signature", Assert.Single(Warnings));
        Assert.DoesNotContain("ByteRange", file);
        Assert.Contains("(Clerk)", file);
    }

    [Fact]
    public void PagesShareAnImageOnlyWhileTheyAgree()
    {
        FilterImage turns = Read(Path.Join(Places.Project, "PdfSamples", "turns.pdf"));
        Assert.Equal(1, Regex.Count(AsPdf(Extremum.Max(turns, FilterWindow.Box(3, 3)), new()), "/Subtype /Image"));

        // On the stored image, this window reaches in one of four directions.
        FilterImage lopsided = Extremum.Max(turns, FilterWindow.Box(2, 1));
        string file = AsPdf(lopsided, new());
        Assert.Equal(4, Regex.Count(file, "/Subtype /Image"));
        Pictures.AssertSame(lopsided, Read(TinyPdf.Encode(file)));
    }

    [Fact]
    public void EachPageKeepsItsOwnKindOfCoding()
    {
        FilterImage jpeg = Read(Write(Pictures.Make(40, 30, 3), ".jpg", quality: 40));
        FilterImage mixed = Pictures.Stack(jpeg, Pictures.Make(40, 30, 3));
        PageCoding[] codings = [.. RoundTrip(RoundTrip(mixed, ".pdf"), ".pdf").Frames().Select(frame => frame.Metadata.Coding)];
        Assert.Equal([CodingMethod.Jpeg, CodingMethod.Deflate], codings.Select(coding => coding.Method));
        Assert.Equal(jpeg.Frames()[0].Metadata.Coding.Jpeg.Steps, codings[0].Jpeg.Steps);

        // These pages are all read as RGB, and must not be written so.
        string file = AsPdf(Read(Path.Join(Places.Project, "PdfSamples", "colours.pdf")), new());
        Assert.Equal(3, Regex.Count(file, "/CCITTFaxDecode"));
        Assert.Equal(5, Regex.Count(file, "/Indexed"));
        Assert.Equal(4, Regex.Count(file, "/BitsPerComponent 4"));
        AssertRefused(ImageFileError.FormatCannotHold, "black and white", () => AsPdf(jpeg, new() { Compression = FileCompression.Group4 }));
    }

    [Fact]
    public void RawNumbersGoBackUnderTheirPaletteOrDepth()
    {
        string path = Path.Join(Places.Project, "PdfSamples", "colours.pdf");
        Pictures.AssertSame(Read(path), RoundTrip(ImageFile.Read(path, new() { Raw = true }), ".pdf"));
        Assert.Empty(Warnings);

        byte[] inverted = new TinyPdf { Image = "/BitsPerComponent 2/Decode[1 0]", Data = "\u001B\u00E4" }.ToBytes();
        Assert.Equal([0, 1, 2, 3, 3, 2, 1, 0], ImageFile.Read(inverted, new() { Raw = true }).Bytes());
    }

    [Fact]
    public void InksAreReadAsRgbAndEveryExportSaysSo()
    {
        FilterImage image = Read(new TinyPdf { Image = "/Width 2/Height 1/ColorSpace/DeviceCMYK", Data = "\u00FF\0\0\0\0\0\0\u0033" }.ToBytes());
        Assert.Equal([0, 255, 255, 204, 204, 204], image.Bytes());
        Write(image, ".pdf");
        Assert.Contains("CMYK", Assert.Single(Warnings));
    }

    [Fact]
    public void ALongDocumentIsReadOnDemandAndADamagedPageLeavesNoFile()
    {
        FilterImage page = FilterImage.FromSamples(new byte[4000 * 4000], 4000, 4000);
        string path = Write(Pictures.Stack([.. Enumerable.Repeat(page, 7)]), ".pdf");
        FilterImage document = Read(path);
        Assert.True(document.IsDeferred);
        ImageFile.Write(document, path, new() { Overwrite = true });

        byte[] file = File.ReadAllBytes(path);
        file.AsSpan(file.AsSpan().LastIndexOf("/CCITTFaxDecode"u8) + 300, 50).Clear();
        File.Delete(path);
        FilterImage damaged = Read(file);
        AssertRefused(ImageFileError.FileCorrupt, "page 7", () => Write(damaged, ".pdf"));
        Assert.Empty(Directory.GetFiles(Folder));
    }

    private string AsPdf(FilterImage image, WriteOptions options)
    {
        var file = new MemoryStream();
        ImageFile.Write(image, file, ".pdf", options with { Warn = Warnings.Add });
        return Encoding.Latin1.GetString(file.ToArray());
    }
}
