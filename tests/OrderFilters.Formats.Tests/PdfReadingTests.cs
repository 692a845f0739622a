using System.IO.Compression;
using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

public sealed class PdfReadingTests : FolderTests
{
    private static readonly string Samples = Path.Join(Places.Project, "PdfSamples");

    public static TheoryData<string> SampleNames => [.. Places.Table(Samples, "samples.tsv").Select(row => row[0]).Distinct()];

    [Theory]
    [MemberData(nameof(SampleNames))]
    public void SamplesLookAsInPopplerAndStillDoOnceWritten(string name)
    {
        string path = Path.Join(Samples, name);
        string[] expected = Recorded("samples.tsv", name);
        Assert.Equal(expected, Describe(Read(path)));
        if (name != "jpeg.pdf")
        {
            Assert.Equal(expected, Describe(RoundTrip(Read(path), ".pdf")));
        }

        Assert.Empty(Warnings);
    }

    [FactWith(Need.Field)]
    public void FieldFilesGivePopplersPixels() => Assert.All(
        Places.Table(Samples, "field.tsv").Select(row => row[0]).Distinct(),
        name => Assert.Equal(Recorded("field.tsv", name), Describe(Read(Path.Join(Places.Field, "pdf", name)))));

    [TheoryWith(Need.Field)]
    [InlineData("masks.pdf", "UnsupportedFeature", "layers")]
    [InlineData("ccitt-aes.pdf", "UnsupportedFeature", "encryption")]
    [InlineData("ccitt-halfstream.pdf", "FileCorrupt", "ends before the picture")]
    [InlineData("ccitt-cut.pdf", "FileCutShort", "cut short")]
    public void BadFieldFilesAreRefused(string name, string error, string cause) =>
        AssertRefused(Enum.Parse<ImageFileError>(error), cause, () => Read(Path.Join(Places.Field, "pdf", name)));

    [Theory]
    [InlineData("", "no image")]
    [InlineData("BT (a) Tj ET", "shows text and has no image")]
    [InlineData(TinyPdf.Fill + "BT (a) Tj ET", "text over its image")]
    [InlineData(TinyPdf.Fill + "q 3 Tr Q BT [(a)] TJ ET", "text over its image")]
    [InlineData(TinyPdf.Fill + "1 g 0 0 1 1 re f", "shapes over its image")]
    [InlineData("BT (a) Tj ET 2 0 0 2 0 0 cm /I Do", "text beside its image")]
    [InlineData("BT (a) Tj ET 0 0 1 1 re W n " + TinyPdf.Fill, "text beside its image")]
    [InlineData(TinyPdf.Fill + TinyPdf.Fill, "several images")]
    [InlineData("/Half gs " + TinyPdf.Fill, "transparency")]
    [InlineData("4 0 0 2 9 9 cm /I Do", "outside the page")]
    public void PagesThatShowMoreThanTheirImageAreRefusedByNumberAndCause(string content, string cause)
    {
        byte[] file = new TinyPdf { Content = content, Resources = "/ExtGState<</Half<</ca .5>>>>" }.ToBytes();
        AssertRefused(ImageFileError.UnsupportedFeature, cause, () => Read(file));
        AssertRefused(ImageFileError.UnsupportedFeature, "page 1", () => Read(file));
    }

    [Theory]
    [InlineData("1 0 0 4 0 0", "", "4 2 288 36")]
    [InlineData("1 0 0 4 0 0", "/Rotate 270", "2 4 36 288")]
    [InlineData("1 0 0 4 0 0", "/UserUnit 2", "4 2 144 18")]
    [InlineData("0.960001 0 0 0.48 0 0", "", "4 2 300 300")]
    public void ThePageGivesTheResolution(string matrix, string page, string expected)
    {
        FilterImage image = Read(new TinyPdf { Content = $"{matrix} cm /I Do", Page = page }.ToBytes());
        Assert.Equal(expected, $"{image.Width} {image.Height} {image.DpiX} {image.DpiY}");
    }

    [Fact]
    public void AnUpdateInAnObjectStreamReplacesTheOldObject()
    {
        string file = new TinyPdf().ToString();
        int table = file.IndexOf("xref", StringComparison.Ordinal);
        int objects = file.Length;
        file += $"6 0 obj\n{TinyPdf.Stream("/Type/ObjStm/N 1/First 4", "3 0 <</Type/Page/Parent 2 0 R/Contents 4 0 R/Rotate 90>>")}\nendobj\n";
        string rows = $"\u0002\0\u0006\u0001{(char)(objects >> 8)}{(char)(objects & 255)}";
        file += $"7 0 obj\n{TinyPdf.Stream($"/Type/XRef/Size 8/Root 1 0 R/Prev {table}/W[1 2 0]/Index[3 1 6 1]", rows)}\nendobj\nstartxref\n{file.Length}\n%%EOF\n";
        Assert.Equal("ionrailg", Text(Read(TinyPdf.Encode(file))));

        // Cut inside the update, the file must not pass for its earlier version.
        AssertRefused(ImageFileError.FileCutShort, "cut short", () => Read(TinyPdf.Encode(file[..(objects + 40)])));
    }

    [Fact]
    public void TheFlawsThatViewersForgiveAreForgiven()
    {
        string file = new TinyPdf().ToString();
        string[] flawed =
        [
            "Received: by fax\r\n" + file,
            file + new string('\0', 5000),
            file.Replace("/Length 8", "/Length 3", StringComparison.Ordinal),
            new TinyPdf { Trailer = $"/Prev {file.IndexOf("xref", StringComparison.Ordinal)}" }.ToString(),
            new TinyPdf { Catalog = "/Outlines 99 0 R/Odd stray" }.ToString(),
        ];
        Assert.All(flawed, text => Assert.Equal(TinyPdf.Pixels, Text(Read(TinyPdf.Encode(text)))));
    }

    [Fact]
    public void AJpegMayLeaveItsHeightToThePdf()
    {
        byte[] jpeg = Encode(Pictures.Make(4, 2, 1), ".jpg");
        FilterImage expected = Read(jpeg);
        jpeg[Find(jpeg, [0xFF, 0xC0]) + 6] = 0;
        Pictures.AssertSame(expected, Read(new TinyPdf { Image = "/Filter/DCTDecode", Data = Encoding.Latin1.GetString(jpeg) }.ToBytes()));
    }

    [Fact]
    public void FilesThatAskForEndlessWorkAreRefused()
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(new byte[1 << 20]);
        }

        string blanks = TinyPdf.Stream("/Filter/FlateDecode", Encoding.Latin1.GetString(packed.ToArray()));
        Refused(ImageFileError.ImageTooLarge, "unpacks", new TinyPdf { Page = $"/Contents[{string.Concat(Enumerable.Repeat("6 0 R ", 1000))}]", More = [blanks] });
        Refused(ImageFileError.FileCorrupt, "circle", new TinyPdf { Content = "/F Do", More = [TinyPdf.Stream("/Subtype/Form", "/F Do")] });
        Refused(ImageFileError.FileCorrupt, "circle", new TinyPdf { Image = "/Width 6 0 R", More = ["6 0 R"] });
        Refused(ImageFileError.FileCorrupt, "twice", new TinyPdf { Page = "/Kids[2 0 R]" });
        Refused(ImageFileError.FileCorrupt, "nested", new TinyPdf { Page = "/Deep" + new string('[', 100_000) });
        Refused(ImageFileError.FileCorrupt, "colour space", new TinyPdf { Image = "/ColorSpace 6 0 R", More = ["[/Indexed 6 0 R 1 <00>]"] });
        Refused(ImageFileError.ImageTooLarge, "claims", new TinyPdf { Image = "/Width 2000000000" });
        Refused(ImageFileError.FileCorrupt, "ends before", new TinyPdf { Image = "/Width 30000/Height 30000/Filter/FlateDecode" });

        void Refused(ImageFileError error, string cause, TinyPdf file) => AssertRefused(error, cause, () => Read(file.ToBytes()));
    }

    [Theory]
    [InlineData("codings.pdf")]
    [InlineData("object-streams.pdf")]
    [InlineData("masks.pdf")]
    public void DamageGivesAPictureOrARefusal(string name)
    {
        byte[] sound = File.ReadAllBytes(Path.Join(Samples, name));
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] file = [.. sound];
            file[random.Next(file.Length)] = (byte)(trial % 2 == 0 ? random.Next(256) : '0' + random.Next(10));
            Exception failure = Record.Exception(() => ImageFile.Write(ImageFile.Read(file, new()), Stream.Null, ".pdf", new()));
            Assert.True(failure is null or ImageFileException, $"Trial {trial}: {failure}");
        }
    }

    private static string Text(FilterImage image) => Encoding.Latin1.GetString(image.Bytes());

    private static string[] Recorded(string table, string name) => [.. Places.Table(Samples, table).Where(row => row[0] == name).Select(row => row[2])];

    // As RGB on white paper. The samples' alpha is all or nothing.
    private static string[] Describe(FilterImage image)
    {
        using FilterImage.Lease lease = image.Use();
        return Array.ConvertAll(lease.Frames, frame =>
        {
            byte[] rgb = new byte[3 * frame.Width * frame.Height];
            for (int y = 0; y < frame.Height; y++)
            {
                CopyRow(frame, y, rgb.AsSpan(3 * frame.Width * y));
            }

            return $"{frame.Width} x {frame.Height} {Pictures.Hash(rgb)[..16]}";
        });
    }

    private static void CopyRow(Frame frame, int y, Span<byte> rgb)
    {
        Span<byte> alpha = frame.Planes.Length % 2 == 0 ? frame.Planes[^1].RowSpan<byte>(y) : [];
        for (int channel = 0; channel < 3; channel++)
        {
            Span<byte> row = frame.Planes[frame.Planes.Length < 3 ? 0 : channel].RowSpan<byte>(y);
            for (int x = 0; x < row.Length; x++)
            {
                rgb[3 * x + channel] = alpha.IsEmpty || alpha[x] > 0 ? row[x] : byte.MaxValue;
            }
        }
    }
}
