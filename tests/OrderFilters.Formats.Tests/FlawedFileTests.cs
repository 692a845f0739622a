using OrderFilters.Formats.Common.Basics;
using static OrderFilters.Formats.Tests.Forgery;

namespace OrderFilters.Formats.Tests;

/// <summary>A defect outside the pixels gives the picture and a warning. Where pixels or frames may be missing, it is an error.</summary>
public class FlawedFileTests : TripTests
{
    [FactWith(Need.Field)]
    public void FilesFromRealProgramsReadAsOthersReadThem() =>
        Assert.All(Places.Table(Places.Project, "field.tsv"), row => Pictures.AssertMatches(row, Path.Join(Places.Field, "read")));

    [Theory]
    [InlineData("palette.png", 12)]
    [InlineData("quality95.jpg", 2)]
    [InlineData("progressive.jpg", 2)]
    [InlineData("interlaced.gif", 1)]
    public void AStillPictureNeedsNoEndMarker(string name, int markerLength)
    {
        byte[] file = Sample(name);
        Pictures.AssertSame(Read(file), Read(file[..^markerLength]));
        Assert.Contains("whole", Assert.Single(ReadWarnings));
        Assert.Equal(ImageFileError.FileCutShort, Assert.Throws<ImageFileException>(() => Read(file[..^(markerLength + 1)])).Error);
    }

    [Fact]
    public void DamageAfterAStillsPixelsCostsOnlyWhatStoodThere()
    {
        byte[] png = Plain(".png"), webp = Trip(Sample("Kept/tagged.jpg"), ".webp");
        Pictures.AssertSame(Read(png), Read([.. png[..^12], .. new byte[12]]));
        Pictures.AssertSame(Read(webp), Read(webp[..^50]));
        Assert.Collection(ReadWarnings, warning => Assert.Contains("PNG is damaged after", warning), warning => Assert.Contains("WebP is cut short after", warning));
    }

    [Theory]
    [InlineData("animated.png", 12)]
    [InlineData("animated.gif", 1)]
    public void AnAnimationNeedsItsEndMarker(string name, int markerLength) =>
        Assert.Equal(ImageFileError.FileCutShort, Assert.Throws<ImageFileException>(() => Read(Sample(name)[..^markerLength])).Error);

    [Theory]
    [InlineData("iCCP", "name\0\0not deflate")]
    [InlineData("zTXt", "name\0\0not deflate")]
    [InlineData("tEXt", "no end to the keyword")]
    [InlineData("pHYs", "short")]
    public void ABadChunkCostsOnlyItself(string type, string data)
    {
        using FilterImage image = Read(Plain(".png").WithChunk(type, Bytes(data)));
        Pictures.AssertSame(Read(Plain(".png")), image);
        Assert.Contains(type, Assert.Single(ReadWarnings));
        Write(image, ".png");
        Assert.Equal(ReadWarnings, Warnings);
    }

    [Fact]
    public void AFailedChecksumIsFatalOnlyWherePixelsDependOnIt()
    {
        static byte[] Spoiled(byte[] file, string type)
        {
            file[file.AsSpan().IndexOf(Bytes(type)) + 4] ^= 1;
            return file;
        }

        Read(Spoiled(Sample("Kept/text.png"), "tEXt"));
        Assert.Contains("tEXt", Assert.Single(ReadWarnings));
        Assert.Throws<ImageFileException>(() => Read(Spoiled(Sample("keyed.png"), "tRNS")));
    }

    [Theory]
    [InlineData(108, 0, 0, 0, 3)]
    [InlineData(124, 0, 0, 9, 3)]
    [InlineData(124, 3, 0, 0, 3)]
    [InlineData(124, 3, 0xFF000000, 0, 4)]
    [InlineData(124, 0, 0xFF000000, 0, 3)]
    [InlineData(40, 0, 0, 0, 3)]
    [InlineData(40, 0, 0, 9, 4)]
    public void ABmpHasAlphaOnlyIfItsHeaderAllowsIt(int headerLength, int compression, uint alphaMask, byte fourth, int channels)
    {
        uint[] masks = headerLength > 40 ? [0xFF0000, 0xFF00, 0xFF, alphaMask] : [];
        Assert.Equal(new byte[] { 3, 2, 1, fourth }[..channels], Read(Bmp(headerLength, 1, 32, compression, masks, [1, 2, 3, fourth])).Bytes());
    }

    [Fact]
    public void ASixteenBitBmpFollowsItsMasksAndKeepsThem()
    {
        byte[] source = Bmp(124, 2, 16, 3, [0xF00, 0xF0, 0xF, 0xF000], [0x21, 0xF3, 0xFF, 0x80]);
        Assert.Equal([0x33, 0x22, 0x11, 0xFF, 0, 0xFF, 0xFF, 0x88], Read(source).Bytes());
        Assert.Equal(source[^4..], Trip(source, ".bmp")[^4..]);
    }

    [Theory]
    [InlineData(70_000, 2)]
    [InlineData(2, 70_000)]
    public void ALongBmpComesBack(int width, int height)
    {
        using FilterImage image = Pictures.Make(width, height, 3);
        Pictures.AssertSame(image, Read(Write(image, ".bmp")));
    }
}
