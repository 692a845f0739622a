using OrderFilters.Ground.Images;
using static OrderFilters.Formats.Tests.Forgery;

namespace OrderFilters.Formats.Tests;

/// <summary>What a file held arrives in the written one, or a warning names it.</summary>
public class CarriedMetadataTests : TripTests
{
    [Theory]
    [InlineData("tagged.jpg")]
    [InlineData("text.png")]
    [InlineData("hdr_cicp.png")]
    public void EveryPartOfATaggedFileArrives(string name)
    {
        byte[] source = Sample("Kept/" + name);
        Assert.Equal(FileParts.Of(source).OrderBy(part => part.Name), FileParts.Of(Trip(source, Path.GetExtension(name))).OrderBy(part => part.Name));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(".png", "")]
    [InlineData(".webp", "the IPTC data or the comment")]
    [InlineData(".gif", "the EXIF data or the IPTC data")]
    [InlineData(".ppm", "the EXIF data, the XMP data or the IPTC data")]
    [InlineData(".bmp", "the EXIF data, the XMP data, the comment or the IPTC data")]
    public void AnotherFormatTakesWhatItCanAndNamesTheRest(string extension, string lost)
    {
        byte[] source = Sample("Kept/tagged.jpg"), written = Trip(source, extension);
        string[] kinds = ["EXIF", "XMP", "IPTC", "comment"];
        Assert.Equal(kinds.Where(lost.Contains), kinds.Where(string.Concat(Warnings).Contains));

        // Back in a JPEG, all that was not named is as it was.
        string[] missing = [.. FileParts.Of(source).Except(FileParts.Of(Trip(written, ".jpg"))).Select(part => part.Name)];
        Assert.Equal(extension is ".gif" or ".ppm", Warnings.Exists(warning => warning.Contains("the resolution")));
        Assert.Equal(
            kinds.Where(lost.Contains).Order(),
            missing.Select(name => name == "segment FE" ? "comment" : kinds.Contains(name) ? name : "EXIF").Distinct().Order());
    }

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".png")]
    [InlineData(".webp")]
    [InlineData(".bmp")]
    public void NoMetadataStripsWithoutAWord(string extension)
    {
        byte[] source = [.. Sample("Kept/tagged.jpg").WithSegment(0xE5, Bytes("Private")), .. Plain(".jpg", 99)];
        ImageMetadata back = Read(Write(Read(source), extension, new() { NoMetadata = true })).Metadata;
        Assert.Null(back.Exif);
        Assert.All(back.Items, item => Assert.True(item.IsHint));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void LostInksAreWarnedOfEvenWithoutMetadata()
    {
        Write(Read(Sample("cmyk.jpg")), ".png", new() { NoMetadata = true });
        Assert.Contains("CMYK", Assert.Single(Warnings));
        Assert.Empty(ReadWarnings);
    }

    [Fact]
    public void WhatNobodyForesawIsCarriedOrNamed()
    {
        byte[] png = Plain(".png").WithChunk("quUx", Bytes("early")).WithChunk("laTe", Bytes("after"), late: true);
        Assert.Equal(["IHDR", "quUx", "IDAT", "laTe", "IEND"], FileParts.PngChunks(Trip(png, ".png")).Select(chunk => chunk.Type));
        byte[] jpeg = [.. Plain(".jpg").WithSegment(0xE7, Bytes("Thermal\0data")), .. "ftypmp42"u8], written = Trip(jpeg, ".jpg");
        Assert.True(written.Holds("Thermal\0data") && written.AsSpan().EndsWith("ftypmp42"u8));
        byte[] gif = Plain(".gif", channels: 1);
        Assert.True(Trip([.. gif[..^1], 0x21, 0xFF, 11, .. "SOMEONE 1.0"u8, 2, 7, 7, 0, 0x3B], ".gif").Holds("SOMEONE 1.0\u0002\u0007\u0007\0"));
        Assert.Empty(Warnings);

        Trip(png, ".bmp");
        Trip(jpeg, ".png");
        Trip(Plain(".png").WithChunk("unSF", [1]), ".png");
        Trip([.. Plain(".png"), .. "PK archive"u8], ".png");
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("the PNG chunk quUx or the PNG chunk laTe", warning),
            warning => Assert.Matches(@"APP7 \(Thermal\).*after the JPEG's end", warning),
            warning => Assert.Contains("unSF", warning),
            warning => Assert.Contains("10 bytes after the end", warning));
    }

    [Fact]
    public void ASecondPictureIsALossButAPreviewIsNot()
    {
        Trip(Sample("Kept/two_pictures.jpg"), ".jpg");
        Assert.Contains("second picture", Assert.Single(Warnings));
        Assert.Empty(ReadWarnings);

        Warnings.Clear();
        byte[] preview = Plain(".jpg", 8), list = [3, 0, 3, 0, .. new byte[12], 1, 0, 1, 0, .. new byte[12]];
        byte[] indexed = Plain(".jpg", 8).WithSegment(0xE2, [.. "MPF\0II*\0\b\0\0\0"u8, .. Directory(0, (0xB002, 7, 32, 26)), .. list]);
        Assert.All([indexed, Plain(".jpg")], main => Assert.Equal(1, Trip([.. main, 0, 0, .. preview], ".jpg").AsSpan().Count([(byte)0xFF, (byte)0xD8])));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ThumbnailsGoWithTheirBytes()
    {
        byte[] small = Plain(".jpg", 8);
        byte[] exif = [.. "Exif\0\0II*\0\b\0\0\0"u8, .. Directory(26 + small.Length, (37500, 7, small.Length, 26)), .. small,
            .. Directory(0, (513, 4, 1, 56 + small.Length), (514, 4, 1, small.Length)), .. small];
        byte[] source = Plain(".jpg")
            .WithSegment(0xE1, exif)
            .WithSegment(0xE0, [.. "JFXX\0\u0010"u8, .. small])
            .WithSegment(0xE3, small)
            .WithSegment(0xED, [.. "Photoshop 3.0\0"u8, .. Resource(0x40C, small), .. Resource(0x40B, Bytes("a link"))])
            .WithXmp("<a><xmp:Thumbnails>/9j/4AAQ</xmp:Thumbnails></a>");
        byte[] written = Trip(source, ".jpg");
        Assert.Equal(-1, written.AsSpan().IndexOf(small.AsSpan(^20)));
        Assert.True(written.Holds("<a></a>") && written.Holds("a link"));
        Assert.Equal(56 + small.Length, Read(written).Metadata.Exif.Length);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ATurnCorrectsTheXmpAndDropsPaths()
    {
        byte[] source = Sample("orientation6.jpg").WithXmp("<a tiff:Orientation='6'/>").WithSegment(0xED, [.. "Photoshop 3.0\0"u8, .. Resource(2000, Bytes("outline"))]);
        byte[] written = Trip(source, ".jpg");
        Assert.True(written.Holds("<a tiff:Orientation='1'/>") && !written.Holds("outline"));
        Assert.Contains("Photoshop's paths", Assert.Single(Warnings));
    }

    [Fact]
    public void ACropCorrectsSizesAndDropsWhatItCannot()
    {
        using FilterImage source = Read(Sample("orientation1.jpg").WithXmp("<exif:PixelXDimension>37</exif:PixelXDimension><mwg-rs:Regions>face</mwg-rs:Regions>"));
        byte[] written = Write(Filtered(Changed(source, new() { Crop = (0, 0) }), Pictures.Make(5, 4, 3)), ".jpg");
        Assert.True(written.Holds(">5</exif:PixelXDimension>") && !written.Holds("face"));
        Assert.Contains(new FilePart("EXIF 34665 40962", "5"), FileParts.Of(written));
        Assert.False(Write(Changed(Read(Plain(".png").WithChunk("oFFs", new byte[9])), new() { Crop = (1, 1) }), ".png").Holds("oFFs"));
        Assert.Collection(Warnings, warning => Assert.Contains("regions", warning), warning => Assert.Contains("oFFs", warning));
    }

    [Theory]
    [InlineData(new[] { 0, 2, 4 }, "Z=3", false)]
    [InlineData(new[] { 2, 3, 4, 5 }, "Z=2 C=2", false)]
    [InlineData(new[] { 3 }, "", false)]
    [InlineData(new[] { 0, 3 }, "", true)]
    [InlineData(new[] { 0, 2, 1, 3 }, "", true)]
    public void AChoiceOfFramesKeepsTheAxesThatItFollows(int[] frames, string axes, bool isLoss)
    {
        using FilterImage stack = Pictures.Make(2, 2, 1, frames: 6).With(new() { Axes = [new("Z", 3), new("C", 2)] });
        ImageMetadata chosen = new ImageChange { Frames = frames }.Apply(stack);
        Assert.Equal(axes, string.Join(' ', chosen.Axes.AsEnumerable()));
        Assert.Equal(isLoss, chosen.Losses.Length > 0);
    }

    [Theory]
    [InlineData("sRGB IEC61966-2.1", 0)]
    [InlineData("Adobe RGB (1998)", 1)]
    public void GreyLosesAColourProfileAndSaysSoUnlessItIsTheStandard(string profile, int losses)
    {
        ImageMetadata grey = new ImageChange { Channels = 1 }.Apply(Pictures.Make(2, 2, 3).With(new() { IccProfile = Bytes(profile) }));
        Assert.Null(grey.IccProfile);
        Assert.Equal(losses, grey.Losses.Length);
    }

    [Fact]
    public void NoDataAxesAndADataBandAreNamedWhereTheyCannotGo()
    {
        Write(Pictures.Make(2, 2, 4, frames: 2).With(new() { NoData = 0, Axes = [new("Z", 2)], LastChannelIsData = true }), ".png");
        Assert.Collection(Warnings, warning => Assert.Contains("the NoData value or the stack's axes", warning), warning => Assert.Contains("Band 4", warning));
    }

    [Fact]
    public void PagesWrittenAsAnAnimationDrawAWarning()
    {
        Trip(Sample("animated.gif"), ".webp");
        Assert.Empty(Warnings);
        Trip([.. Plain(".pgm", channels: 1), .. Plain(".pgm", channels: 1)], ".gif");
        Assert.Contains("2 pages were written as an animation", Assert.Single(Warnings));
    }

    [Fact]
    public void AResolutionWithoutAUnitCrossesFormats()
    {
        byte[] png = Plain(".png").WithChunk("pHYs", [0, 0, 0, 3, 0, 0, 0, 2, 0]);
        Assert.Equal(FileParts.Of(png), FileParts.Of(Trip(Trip(png, ".jpg"), ".png")));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".webp")]
    public void ACopyrightInPngTextGoesIntoExif(string extension)
    {
        byte[] written = Trip(Sample("Kept/text.png").WithChunk("tEXt", Bytes("Author\0Ed")).WithChunk("tEXt", Bytes("Mood\0calm")), extension);
        Assert.Equal([new("tag 315", "Ed"), new("tag 33432", "Example Archive")], FileParts.Of(written).Where(part => part.Name.StartsWith("tag", StringComparison.Ordinal)));
        Assert.Contains("does not keep the text 'Mood'.", Assert.Single(Warnings));
    }

    [Fact]
    public void TextKeepsItsLettersInEitherEncoding()
    {
        byte[] jpeg = Trip(Plain(".png").WithChunk("tEXt", Bytes("Comment\0Café")), ".jpg");
        Assert.Equal("Café"u8.ToArray(), FileParts.JpegSegments(jpeg).Single(segment => segment.Marker == 0xFE).Data);
        Assert.Equal("Comment\0\0\0\0\0Café"u8.ToArray(), FileParts.PngChunks(Trip(jpeg, ".png")).Single(chunk => chunk.Type == "iTXt").Data);
    }

    [Fact]
    public void ASettingThatCanDoNothingIsRemarkedOn()
    {
        using FilterImage image = Pictures.Make(4, 4, 3);
        Write(image, ".jpg", new() { Quality = 50, Subsampling = (1, 1), Compression = FileCompression.Jpeg });
        Assert.Empty(Warnings);
        Write(image, ".png", new() { Quality = 50, Subsampling = (1, 1), Compression = FileCompression.Lzw });
        Assert.Equal(["-Quality", "-Subsampling", "-Compression"], Warnings.Select(warning => warning.Split(' ')[0]));
    }
}
