using System.Buffers.Binary;
using OrderFilters.Formats.Codecs.Png;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Tests;

/// <summary>A damaged file gives a clean error, or at the least a warning where the format lets the damage be seen.</summary>
public class DamageTests : FolderTests
{
    private static readonly string[] Written = [".png", ".tif", ".jpg", ".bmp", ".gif", ".webp", ".ppm", ".pfm"];

    public static TheoryData<string> Files => [.. Places.Table(Places.Project, "samples.tsv").Select(row => row[0]).Where(name => !name.StartsWith("orientation", StringComparison.Ordinal)), .. Written];

    [Theory]
    [MemberData(nameof(Files))]
    public void AFileCutAnywhereIsCutShort(string name)
    {
        byte[] file = Load(name);
        byte[] whole = Read(file).Bytes();

        // Cuts shorter than the longest signature leave a file that may be no image at all.
        for (int length = 12; length < file.Length; length += length < 200 || length > file.Length - 200 ? 1 : 29)
        {
            Warnings.Clear();
            try
            {
                // Only padding, the last digits of a text file, or what follows all the pixels can go without an error.
                bool isWhole = Read(file[..length]).Bytes().SequenceEqual(whole);
                bool isTold = Warnings.Exists(warning => warning.Contains("cut short"));
                Assert.True(file.Length - length <= 4 ? isWhole || isTold : isWhole && isTold);
            }
            catch (ImageFileException refusal)
            {
                Assert.True(refusal.Error == ImageFileError.FileCutShort, $"At {length}: {refusal.Message}");
            }
        }
    }

    [Theory(Timeout = 120_000)]
    [MemberData(nameof(Files))]
    public Task AMutatedFileGivesAPictureOrACleanError(string name) => Task.Run(() =>
    {
        const int MaximumPixels = 1 << 20;
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ORDERFILTERS_MUTATIONS"), out int asked) ? asked : 150;
        byte[] original = Load(name);
        for (int seed = 0; seed < rounds; seed++)
        {
            byte[] file = Mutate(original, new Random(seed));
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            Exception failure = Record.Exception(() =>
            {
                using FilterImage image = Read(file, MaximumPixels);
                Assert.InRange(image.Frames().Sum(frame => (long)frame.Width * frame.Height), 1, MaximumPixels);
            });
            Assert.True(failure is null or ImageFileException { InnerException: not OutOfMemoryException }, $"Seed {seed}: {failure}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - allocated < 64 << 20, $"Seed {seed} took too much memory.");
        }
    });

    [Theory]
    [InlineData(".png")]
    [InlineData(".tif")]
    [InlineData(".gif")]
    [InlineData(".webp")]
    [InlineData(".ppm")]
    public void TheLimitCountsAllFrames(string extension)
    {
        byte[] file = Encode(Pictures.Make(10, 7, 3, frames: 3), extension);
        Assert.Equal(3, Read(file, maximumPixels: 210).FrameCount);
        AssertRefused(ImageFileError.ImageTooLarge, "limit is 209", () => Read(file, maximumPixels: 209));
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".tif")]
    [InlineData(".jpg")]
    [InlineData(".bmp")]
    [InlineData("runs.bmp")]
    [InlineData(".gif")]
    [InlineData(".pgm")]
    public void AHeaderThatClaimsTooMuchIsRefused(string name)
    {
        AssertRefused(ImageFileError.FileCutShort, "cannot hold", () => Read(Claiming(name, 30_000)));
        AssertRefused(ImageFileError.ImageTooLarge, "limit", () => Read(Claiming(name, 60_000)));
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".tif")]
    [InlineData(".jpg")]
    public void DataThatEndsBeforeThePictureIsCorrupt(string name) => AssertRefused(ImageFileError.FileCorrupt, "", () => Read(Claiming(name, 200)));

    [Fact]
    public void AJpegWithAHoleIsNoticed()
    {
        byte[] file = Sample("quality95.jpg");
        AssertRefused(ImageFileError.FileCorrupt, "ends before", () => Read([.. file[..^200], 0xFF, 0xD9]));
        AssertRefused(ImageFileError.FileCutShort, "cut short", () => Read([.. file[..^200], .. new byte[200]]));

        byte[] banded = Encode(Pictures.Make(600, 1500, 1), ".jpg");
        AssertRefused(ImageFileError.FileCorrupt, "missing", () => Read([.. banded[..Find(banded, [0xFF, 0xD0])], .. banded[Find(banded, [0xFF, 0xD1])..]]));

        byte[] progressive = Sample("progressive.jpg");
        Read([.. progressive[..progressive.AsSpan().LastIndexOf([(byte)0xFF, (byte)0xDA])], 0xFF, 0xD9]);
        Assert.Contains("last scans", Assert.Single(Warnings));
    }

    [Fact]
    public void WhatFollowsAJpegIsIgnoredButNotWhatPrecedesItsEnd()
    {
        byte[] file = Sample("grey.jpg");
        Pictures.AssertSame(Read(file), Read([.. file, .. "a video, in a motion photo"u8]));
        Assert.Empty(Warnings);
        Read([.. file[..^2], 1, 2, 3, 0xFF, 0xD9]);
        Assert.Contains("may be damaged", Assert.Single(Warnings));
    }

    [Fact]
    public void AGifWithTooFewPixelsIsCorrupt()
    {
        byte[] file = Encode(Pictures.Make(9, 5, 1), ".gif");
        file[8] = file[Find(file, [0x2C, 0, 0, 0, 0, 9, 0, 5]) + 7] = 6;
        AssertRefused(ImageFileError.FileCorrupt, "ends before", () => Read(file));
    }

    [Theory]
    [InlineData(TiffCompression.Group3)]
    [InlineData(TiffCompression.Group4)]
    public void AFaxWithTooFewLinesIsCorrupt(object compression)
    {
        string path = Places.Sample(compression is TiffCompression.Group3 ? "group3.tif" : "group4.tif");
        using var tiff = BitMiracle.LibTiff.Classic.Tiff.Open(path, "r");
        byte[] strip = new byte[tiff.RawStripSize(0)];
        tiff.ReadRawStrip(0, strip, 0, strip.Length);
        int order = tiff.GetFieldDefaulted(BitMiracle.LibTiff.Classic.TiffTag.FILLORDER)[0].ToInt();
        byte[] Page(byte[] data) => TinyTiff.Of(
            TinyTiff.Page(37, 21, data, (TiffTags.BitsPerSample, 1), (TiffTags.Compression, (int)compression), (TiffTags.FillOrder, order)));
        Assert.Equal(21, Read(Page(strip)).Height);
        AssertRefused(ImageFileError.FileCorrupt, "compressed data", () => Read(Page(strip[..(strip.Length / 2)])));
    }

    [Fact]
    public void TiffPagesInALoopAreCorrupt()
    {
        byte[] file = TinyTiff.Of(TinyTiff.Page(1, 1, [7]));
        file.AsSpan(4, 4).CopyTo(file.AsSpan(^4));
        AssertRefused(ImageFileError.FileCorrupt, "loop", () => Read(file));
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        byte[] file = [.. original];
        for (int changes = random.Next(1, 5); changes > 0; changes--)
        {
            // Headers are at one end or the other.
            int reach = Math.Min(file.Length, 256), at = random.Next(3) switch { 0 => random.Next(reach), 1 => file.Length - 1 - random.Next(reach), _ => random.Next(file.Length) };
            Span<byte> run = file.AsSpan(at, Math.Min(file.Length - at, random.Next(4) == 0 ? 4 : 1));
            run.Fill((byte)(random.Next(4) switch { 0 => 0, 1 => 255, 2 => file[at] ^ 1 << random.Next(8), _ => random.Next() }));
        }

        MendPngChecksums(file);
        return file;
    }

    // Otherwise no change to a PNG would get past them.
    private static void MendPngChecksums(byte[] file)
    {
        for (long at = 8, length; file[1] == 'P' && at + 12 <= file.Length; at += length + 12)
        {
            length = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)at));
            if (at + length + 12 <= file.Length)
            {
                BinaryPrimitives.WriteUInt32BigEndian(file.AsSpan((int)(at + 8 + length)), Crc32.Append(0, file.AsSpan((int)at + 4, (int)length + 4)));
            }
        }
    }

    private byte[] Load(string name) => name[0] == '.' ? Encode(Read(Places.Sample("orientation6.jpg")), name) : Sample(name);

    // A small file whose header gives a square of this side.
    private byte[] Claiming(string name, int side)
    {
        byte[] file = name[0] == '.' ? Encode(Pictures.Make(16, 16, 1), name) : Sample(name);
        (byte high, byte low) = ((byte)(side >> 8), (byte)side);
        (int at, byte[] size) = Path.GetExtension(name) switch
        {
            ".png" => (16, new byte[] { 0, 0, high, low, 0, 0, high, low }),
            ".jpg" => (Find(file, [0xFF, 0xC0]) + 5, [high, low, high, low]),
            ".bmp" => (18, [low, high, 0, 0, low, high, 0, 0]),
            ".gif" => (6, [low, high, low, high]),
            ".tif" => (Find(file, [0, 1, 4, 0, 1, 0, 0, 0]) + 8, [low, high, 0, 0, 1, 1, 4, 0, 1, 0, 0, 0, low, high]),
            _ => (0, System.Text.Encoding.ASCII.GetBytes($"P5 {side} {side} 255 ")),
        };
        size.CopyTo(file, at);
        MendPngChecksums(file);
        return file;
    }
}
