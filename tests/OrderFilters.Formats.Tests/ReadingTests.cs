using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

public class ReadingTests : FolderTests
{
    [Fact]
    public void TheExtensionDoesNotMatter()
    {
        string path = NewPath(".JPG");
        File.Copy(Places.Sample("palette.png"), path);
        using FilterImage image = Read(path);
        Pictures.AssertSame(Read(Places.Sample("palette.png")), image);
        Assert.Equal(path, image.Path);
        File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("BMW service history, 2019", "not a PNG")]
    [InlineData("P1ease read this first", "not a PNG")]
    [InlineData("RIFF\0\0\0\0WAVEfmt ", "not a PNG")]
    public void OtherFilesAreNotImages(string content, string cause) => AssertRefused(ImageFileError.NotAnImage, cause, () => Read(Encoding.ASCII.GetBytes(content)));

    [Fact]
    public void FileSystemErrorsPassThrough()
    {
        Assert.Throws<FileNotFoundException>(() => Read(NewPath(".png")));
        Assert.Throws<UnauthorizedAccessException>(() => Read(Folder));
    }

    [Theory]
    [InlineData("P2 # size\n3 1#more\n10\n0 5 10\n", new byte[] { 0, 128, 255 })]
    [InlineData("P1\r\n3 1\r\n010", new byte[] { 255, 0, 255 })]
    [InlineData("P5 3 1 255\n\n #", new byte[] { 10, 32, 35 })]
    [InlineData("P5 2 1 255\nabP5 1 1 255\nc\n", new byte[] { 97, 98, 99 })]
    public void NetpbmIsReadAsPeopleWriteIt(string content, byte[] expected) => Assert.Equal(expected, Read(Encoding.ASCII.GetBytes(content)).Bytes());

    [Theory]
    [InlineData("P2 1 1 10 11 ", "above the maximum")]
    [InlineData("P5 1 1 10 a", "above the maximum")]
    [InlineData("P5 1 1 0 a", "largest sample")]
    [InlineData("P5 0 1 255 a", "0 x 1")]
    [InlineData("P2 2 1 255 1 x", "number")]
    [InlineData("Pf 1 1 big abcd", "scale")]
    public void BadNetpbmIsCorrupt(string content, string cause) => AssertRefused(ImageFileError.FileCorrupt, cause, () => Read(Encoding.ASCII.GetBytes(content)));

    [Fact]
    public void InexactSamplesGiveOneWarning()
    {
        Read(Places.Sample("signed.tif"));
        Assert.Empty(Warnings);
        Read(Places.Sample("double.tif"));
        Assert.Contains("rounded to Single", Assert.Single(Warnings));
    }

    [Fact]
    public void PagesOfDifferentKindsAreWidenedAndThumbnailsPassedOver()
    {
        byte[] file = TinyTiff.Of(
            TinyTiff.Page(2, 1, [10, 20]),
            TinyTiff.Page(1, 1, [99], (TiffTags.SubfileType, 1)),
            TinyTiff.Page(1, 1, [1, 0, 2, 0, 3, 0, 4, 0], (TiffTags.BitsPerSample, 16), (TiffTags.SamplesPerPixel, 4), (TiffTags.Photometric, 2)));
        Assert.Equal(new ushort[] { 2570, 2570, 2570, 65535, 5140, 5140, 5140, 65535, 1, 2, 3, 4 }, Read(file).ToArray());
    }

    [Theory]
    [InlineData(TiffTags.Compression, 34925, "LZMA")]
    [InlineData(TiffTags.Compression, 34712, "JPEG 2000")]
    [InlineData(TiffTags.Photometric, 8, "L*a*b*")]
    [InlineData(TiffTags.Photometric, 32803, "camera raw")]
    [InlineData(TiffTags.SamplesPerPixel, 7, "7 samples")]
    [InlineData(TiffTags.SampleFormat, 6, "complex")]
    [InlineData(TiffTags.BitsPerSample, 20, "20-bit")]
    public void TiffFeaturesAreRefusedByName(ushort tag, int value, string cause) =>
        AssertRefused(ImageFileError.UnsupportedFeature, cause, () => Read(TinyTiff.Of(TinyTiff.Page(1, 1, new byte[8], (tag, value)))));

    [Theory]
    [InlineData(1, 0xC3, "lossless JPEG")]
    [InlineData(1, 0xC9, "arithmetic")]
    [InlineData(4, 12, "12-bit")]
    public void JpegFeaturesAreRefusedByName(int offset, byte value, string cause)
    {
        byte[] file = Sample("grey.jpg");
        file[Find(file, [0xFF, 0xC0]) + offset] = value;
        AssertRefused(ImageFileError.UnsupportedFeature, cause, () => Read(file));
    }

    [Fact]
    public void EveryOrientationIsTurnedUprightAtEveryDepth()
    {
        const int Width = 70, Height = 131;
        foreach (SampleType type in Enum.GetValues<SampleType>())
        {
            int size = type.Bytes();
            byte[] stored = Pictures.Make(Width, Height, 1, type).Bytes();
            for (int turn = 1; turn <= 8; turn++)
            {
                using FilterImage image = Read(TinyTiff.Of(TinyTiff.Page(
                    Width, Height, stored, (TiffTags.Orientation, turn), (TiffTags.BitsPerSample, 8 * size), (TiffTags.SampleFormat, size == 4 ? 3 : 1))));
                Assert.Equal(turn < 5 ? Width : Height, image.Width);
                byte[] expected = new byte[stored.Length];
                for (int i = 0; i < Width * Height; i++)
                {
                    (int row, int column) = Math.DivRem(i, Width);
                    (int right, int bottom) = (Width - 1 - column, Height - 1 - row);
                    (int x, int y) = new[] { (column, row), (right, row), (right, bottom), (column, bottom), (row, column), (bottom, column), (bottom, right), (row, right) }[turn - 1];
                    stored.AsSpan(i * size, size).CopyTo(expected.AsSpan((y * image.Width + x) * size));
                }

                Assert.Equal(expected, image.Bytes());
            }
        }
    }

    [Fact]
    public void PaethAgreesWithItsDefinitionForEveryNeighbourhood()
    {
        // Even columns set the corner and the left sample, and odd ones show the prediction for each sample above.
        byte[] above = new byte[512 + 2 * PngFilters.Margin], row = new byte[above.Length], differences = new byte[above.Length];
        int wrong = 0;
        for (int pair = 0; pair < 65536; pair++)
        {
            (int left, int corner) = Math.DivRem(pair, 256);
            for (int up = 0; up < 256; up++)
            {
                int at = PngFilters.Margin + 2 * up;
                (row[at], above[at], above[at + 1]) = ((byte)left, (byte)corner, (byte)up);
            }

            ApplyPaeth(row, above, differences);
            for (int up = 0; up < 256; up++)
            {
                int toLeft = Math.Abs(up - corner), toUp = Math.Abs(left - corner), toCorner = Math.Abs(left + up - 2 * corner);
                wrong += (byte)-differences[2 * up + 1] == (toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner) ? 0 : 1;
            }
        }

        Assert.Equal(0, wrong);
    }

    private static unsafe void ApplyPaeth(byte[] row, byte[] above, byte[] differences)
    {
        fixed (byte* current = row, previous = above, target = differences)
        {
            PngFilters.Apply(4, current + PngFilters.Margin, previous + PngFilters.Margin, 512, 1, target);
        }
    }
}
