using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;

namespace OrderFilters.Formats.Tests;

public class MetadataTests : FolderTests
{
    private static readonly byte[] Profile = [0, 0, 0, 128, .. new byte[12], .. "RGB "u8, .. new byte[108]];

    [Theory]
    [InlineData(".jpg", true)]
    [InlineData(".png", true)]
    [InlineData(".tif", true)]
    [InlineData(".bmp", false)]
    [InlineData(".webp", true)]
    public void MetadataSurvivesWithTheOrientationReset(string extension, bool holdsExif)
    {
        using FilterImage back = RoundTrip(Read(Places.Sample("orientation6.jpg")), extension);
        Assert.Equal((21, 37), (back.Width, back.Height));
        Assert.Equal((150, 300), (back.DpiX, back.DpiY));
        Assert.Equal(Profile, back.Metadata.IccProfile);
        Assert.Equal(holdsExif, back.Metadata.Exif is not null);
        Assert.Equal(holdsExif ? 0 : 1, Warnings.Count);
        if (holdsExif)
        {
            // Through JPEG, for another parser to see.
            ExifProfile exif = Image.Identify(Write(back, ".jpg")).Metadata.ExifProfile;
            Assert.Equal(1, exif.GetValue(ExifTag.Orientation).Value);
            Assert.Equal("Maker", exif.GetValue(ExifTag.Make).Value);
            Assert.Equal("2020:01:02 03:04:05", exif.GetValue(ExifTag.DateTimeOriginal).Value);
            Assert.Equal(21u, (uint)exif.GetValue(ExifTag.PixelXDimension).Value);
        }
    }

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".png")]
    [InlineData(".tif")]
    [InlineData(".bmp")]
    public void NoMetadataIsMadeUp(string extension)
    {
        using FilterImage back = RoundTrip(Pictures.Make(5, 5, 3), extension);
        Assert.Null(back.DpiX);
        Assert.Equal(new ImageMetadata { Path = back.Path }, back.Metadata with { Items = [], Losses = [] });
        Assert.All(back.Metadata.Items, item => Assert.True(item.IsHint));
        Assert.Empty(back.Metadata.Losses);
    }

    [Fact]
    public void ALongProfileSpansJpegSegments()
    {
        byte[] profile = [.. Profile, .. Pictures.Make(500, 300, 1).Bytes()];
        Assert.Equal(profile, RoundTrip(Pictures.Make(5, 5, 3).With(new() { IccProfile = profile }), ".jpg").Metadata.IccProfile);
    }

    [Fact]
    public void AColourProfileIsNotPutOnGrey()
    {
        Assert.Null(RoundTrip(Pictures.Make(5, 5, 1).With(new() { IccProfile = Profile }), ".png").Metadata.IccProfile);
        Assert.Contains("ICC profile was left out", Assert.Single(Warnings));
    }

    [Fact]
    public void ExifTooLongForJpegIsLeftOut()
    {
        Assert.Null(RoundTrip(Pictures.Make(5, 5, 1).With(new() { Exif = new byte[70_000] }), ".jpg").Metadata.Exif);
        Assert.Contains("EXIF data was left out", Assert.Single(Warnings));
    }

    [Fact]
    public void DamagedExifCostsOnlyAWarning()
    {
        byte[] file = Sample("orientation6.jpg");
        file[Find(file, "Exif\0\0"u8) + 10] = 0x7F;
        Assert.Equal(37, Read(file).Width);
        Assert.Contains("EXIF data is damaged", Assert.Single(Warnings));
    }

    [Fact]
    public void OneSliceDoesNotClaimToBeAnImageJStack()
    {
        using FilterImage slice = ImageConversion.Convert(Read(Places.Sample("imagej.tif")), SampleType.Byte, 1, [1], default);
        Assert.Equal(-1, Encode(slice, ".tif").AsSpan().IndexOf("images="u8));
    }
}
