using BitMiracle.LibTiff.Classic;
using OrderFilters.Formats.Codecs.Tiff;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Tools.Conversion;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace OrderFilters.Formats.Tests;

public class WritingTests : FolderTests
{
    [Theory]
    [InlineData(".png", "1234", SampleType.UInt16, 3)]
    [InlineData(".APNG", "4", SampleType.Byte, 3)]
    [InlineData(".Tiff", "1234", SampleType.Single, 3)]
    [InlineData(".bmp", "34", SampleType.Byte, 1)]
    [InlineData(".webp", "34", SampleType.Byte, 3)]
    [InlineData(".pnm", "13", SampleType.UInt16, 3)]
    [InlineData(".pam", "1234", SampleType.UInt16, 3)]
    public void WhatAFormatHoldsComesBackUnchanged(string extension, string channelCounts, SampleType deepest, int mostFrames)
    {
        foreach (int channels in channelCounts.Select(digit => digit - '0'))
        {
            for (SampleType type = SampleType.Byte; type <= deepest; type++)
            {
                foreach ((int width, int height, int frames) in new[] { (1, 1, 1), (1, 9, mostFrames), (67, 1, 1), (33, 18, mostFrames) })
                {
                    using FilterImage image = Pictures.Make(width, height, channels, type, frames);
                    Pictures.AssertSame(image, RoundTrip(image, extension));
                }
            }
        }

        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void PfmHoldsFloats(int channels)
    {
        using FilterImage image = Pictures.Make(9, 4, channels, SampleType.Single);
        Pictures.AssertSame(image, RoundTrip(image, ".pfm"));
        Assert.Equal(image.Bytes()[..(9 * channels * 4)], Encode(image, ".pfm")[^(9 * channels * 4)..]);
    }

    [Theory]
    [InlineData(".png", 4)]
    [InlineData(".tif", 3)]
    [InlineData(".bmp", 4)]
    [InlineData(".gif", 1)]
    [InlineData(".pgm", 1)]
    public void AnotherDecoderReadsAFileOfManyBands(string extension, int channels)
    {
        using FilterImage image = Pictures.Make(701, 900, channels);
        string path = Write(image, extension);
        byte[] expected = ImageConversion.Convert(image, SampleType.Byte, 4, null, default).Bytes(), actual = new byte[expected.Length];
        using var other = Image.Load<Rgba32>(path);
        other.CopyPixelDataTo(actual);
        Assert.Equal(expected, actual);
        Assert.Equal(expected, ImageConversion.Convert(Read(path), SampleType.Byte, 4, null, default).Bytes());
    }

    [Theory]
    [InlineData(95)]
    [InlineData(30)]
    public void JpegGivesThePixelsThatLibjpegGives(int quality)
    {
        // The pattern of make_samples.py.
        byte[] samples = [.. from y in Enumerable.Range(0, 21) from x in Enumerable.Range(0, 37) from c in Enumerable.Range(0, 3) select (byte)(x * (5 + c) + y * (9 - 2 * c) + x * y % 23)];
        Pictures.AssertSame(Read(Places.Sample($"quality{quality}.jpg")), Read(Write(FilterImage.FromSamples(samples, 37, 21, 3), ".jpg", quality == 95 ? null : quality)));
    }

    [Fact]
    public void AnotherDecoderReadsAJpegOfManyBands()
    {
        using FilterImage image = Pictures.Make(2001, 1300, 1);
        string path = Write(image, ".jpeg", 100);
        byte[] original = image.Bytes(), theirs = new byte[original.Length];
        using var other = Image.Load<L8>(path);
        other.CopyPixelDataTo(theirs);
        Assert.InRange(original.Zip(theirs, (a, b) => Math.Abs(a - b)).Max(), 0, 2);
        Assert.InRange(original.Zip(Read(path).Bytes(), (a, b) => Math.Abs(a - b)).Max(), 0, 2);
    }

    [Fact]
    public void BlackAndWhiteIsWrittenAsOneBit()
    {
        using FilterImage page = Pictures.Make(203, 50, 1).Map(sample => sample > 128 ? 255 : 0);
        Assert.Equal(1, Encode(page, ".png")[24]);
        Assert.Equal(1, Encode(page, ".bmp")[28]);
        Assert.Equal((byte)'4', Encode(page, ".pnm")[1]);
        Assert.All([".png", ".tif", ".pnm", ".pbm"], extension => Pictures.AssertSame(page, RoundTrip(page, extension)));
        Assert.Equal(page.Bytes(), RoundTrip(page, ".bmp").Bytes().Where((_, i) => i % 3 == 0));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void EachTiffPageHasItsOwnSizeAndCoding()
    {
        using FilterImage grey = Pictures.Make(20, 30, 1);
        using FilterImage pages = Pictures.Stack(Pictures.Make(90, 12, 1).Map(sample => sample > 99 ? 255 : 0), grey, grey.Map(_ => 0));
        string path = Write(pages, ".tif");
        Pictures.AssertSame(pages, Read(path));
        using Tiff tiff = Tiff.Open(path, "r");
        Assert.All([Compression.CCITTFAX4, Compression.ADOBE_DEFLATE, Compression.ADOBE_DEFLATE], (expected, page) =>
        {
            Assert.True(tiff.SetDirectory((short)page));
            Assert.Equal((int)expected, tiff.GetField(TiffTag.COMPRESSION)[0].ToInt());
        });
    }

    [Fact]
    public void LibTiffReadsOurBigTiff()
    {
        using FilterImage image = Pictures.Make(20, 30, 3, SampleType.UInt16, frames: 2);
        var file = new MemoryStream();
        using (var job = new WriteJob(image, file, new()))
        {
            TiffWriter.Write(job, big: true);
        }

        Assert.Equal(43, file.ToArray()[2]);
        Pictures.AssertSame(image, Read(file.ToArray()));
        using Tiff tiff = Tiff.ClientOpen("big", "r", new MemoryStream(file.ToArray()), new TiffStream());
        byte[] strip = new byte[tiff.StripSize()];
        tiff.ReadEncodedStrip(0, strip, 0, strip.Length);
        Assert.Equal(image.Bytes()[..(20 * 30 * 6)], strip);
    }

    [Theory]
    [InlineData(".jpg", 3, SampleType.UInt16, "depth")]
    [InlineData(".jpg", 4, SampleType.Byte, "alpha")]
    [InlineData(".png", 1, SampleType.Single, "clipped")]
    [InlineData(".bmp", 3, SampleType.UInt16, "depth")]
    [InlineData(".webp", 3, SampleType.UInt16, "depth")]
    [InlineData(".gif", 3, SampleType.Byte, "256 colours")]
    [InlineData(".gif", 2, SampleType.Byte, "partial alpha")]
    [InlineData(".ppm", 4, SampleType.Byte, "alpha")]
    [InlineData(".pgm", 3, SampleType.Byte, "colour")]
    [InlineData(".pbm", 1, SampleType.Byte, "black or white")]
    public void AWarningSaysWhatWasLost(string extension, int channels, SampleType type, string loss)
    {
        Assert.Equal(40, RoundTrip(Pictures.Make(40, 30, channels, type), extension).Width);
        Assert.Contains(loss, Assert.Single(Warnings));
    }

    [Fact]
    public void NarrowingRoundsAndClips()
    {
        float[] samples = [-1, 0.5f, 2, float.NaN, float.PositiveInfinity];
        Assert.Equal(new ushort[] { 0, 32768, 65535, 0, 65535 }, RoundTrip(FilterImage.FromSamples(samples, 5, 1), ".png").ToArray());
    }

    [Fact]
    public void AQuantisedGifStaysCloseAndKeepsItsHoles()
    {
        byte[] samples = [.. Pictures.Make(60, 50, 4).Bytes().Select((sample, i) => i % 4 < 3 ? sample : (byte)(i % 28 == 3 ? 0 : 255))];
        byte[][] before = [.. samples.Chunk(4)], after = [.. RoundTrip(FilterImage.FromSamples(samples, 60, 50, 4), ".gif").Bytes().Chunk(4)];
        Assert.Equal(before.Select(pixel => pixel[3]), after.Select(pixel => pixel[3]));
        Assert.InRange(before.Zip(after).Where(pair => pair.First[3] > 0).Average(pair => Math.Abs(pair.First[1] - pair.Second[1])), 0, 6);
    }

    [Fact]
    public void AQualityMakesWebpLossy()
    {
        using FilterImage image = Pictures.Make(64, 64, 4, frames: 2);
        string lossy = Write(image, ".webp", 50);
        Assert.True(new FileInfo(lossy).Length < Encode(image, ".webp").Length);
        Assert.Equal(image.Bytes().Where((_, i) => i % 4 == 3), Read(lossy).Bytes().Where((_, i) => i % 4 == 3));
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".gif")]
    [InlineData(".webp")]
    public void AnAnimationKeepsItsFramesAndTiming(string extension)
    {
        using FilterImage source = Read(Places.Sample("animated" + extension));
        using FilterImage doubled = Pictures.Stack(source, ImageConversion.Convert(source, SampleType.Byte, 4, [3], default));
        using FilterImage back = RoundTrip(doubled, extension);
        Pictures.AssertSame(doubled, back);
        Assert.Equal([50, 60, 70, 80, 80], back.Frames().Select(frame => frame.DelayMilliseconds));
        Assert.Equal(3, back.Metadata.PlayCount);
    }

    [Fact]
    public void WhatWouldBeDroppedIsAnError()
    {
        using FilterImage two = Pictures.Make(4, 4, 3, frames: 2), mixed = Pictures.Stack(two, Pictures.Make(5, 4, 3)), wide = Pictures.Make(70_000, 1, 1);
        Assert.All([".jpg", ".bmp", ".pfm"], extension => AssertRefused(ImageFileError.FormatCannotHold, "one frame", () => Write(two, extension)));
        Assert.All([".png", ".gif", ".webp"], extension => AssertRefused(ImageFileError.FormatCannotHold, "one size", () => Write(mixed, extension)));
        Assert.All([".jpg", ".gif", ".webp"], extension => AssertRefused(ImageFileError.FormatCannotHold, "a side", () => Write(wide, extension)));
        AssertRefused(ImageFileError.UnknownExtension, "'.heic'", () => Write(two, ".heic"));
        Assert.False(ImageFile.CanWrite(".heic"));
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }
}
