using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>Tags that nobody foresaw, tags that hold offsets, and tags that are damaged.</summary>
public class TiffTagTests : TiffTests
{
    private const ushort Private = 65001;
    private const int LooseData = 20;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void UnknownTagsAndDirectoriesAreCarriedInTheirByteOrder(bool bigEndian)
    {
        var child = new TiffFields();
        child.Set(TiffField.Of(7, TiffType.Double, 1.5, -2));
        byte[] file = Build(bigEndian, TiffField.Of(Private, TiffType.SignedShort, -3, 4, 5), new TiffField(Private + 1, TiffType.Directory, []) { Child = child });
        TiffDirectory page = Written(Apply(Read(file), "median crop=1,0,1,2")).Directories[0];
        Assert.Equal(bigEndian, page.Structure.BigEndian);
        Assert.Equal(bigEndian ? [255, 253, 0, 4, 0, 5] : (byte[])[253, 255, 4, 0, 5, 0], page.Bytes(Private));
        Assert.Equal(1.5, page.Child(Private + 1).Fraction(7));
        Assert.Empty(Warnings);

        Write(Read(file), ".png");
        Assert.Contains("TIFF tag 65001 or the TIFF tag 65002", Assert.Single(Warnings));
    }

    [Fact]
    public void ATagThatPointsIntoItsFileIsNamedAndLeftOut()
    {
        TiffFacts written = Written(Read(Build(false, TiffField.Of(Private, TiffType.Long, LooseData), TiffField.Of(Private + 1, TiffType.Long, 5000))));
        Assert.Empty(written.Numbers(Private));
        Assert.Equal([5000], written.Numbers(Private + 1));
        Assert.Contains("TIFF tag 65001, because it points", Assert.Single(Warnings));
    }

    [Fact]
    public void AMakerNotesOffsetsFollowIt()
    {
        // One entry, whose text comes straight after the table. It is made as if the note stood at 1000.
        byte[] note = [1, 0, 6, 0, 2, 0, 6, 0, 0, 0, 0xFA, 3, 0, 0, 0, 0, 0, 0, .. "lens!\0"u8];
        var exif = new TiffFields();
        exif.Set(new TiffField(TiffTags.MakerNote, TiffType.Undefined, note) { Origin = 1000 });
        using FilterImage image = Read(Build(false, new TiffField(TiffTags.ExifDirectory, TiffType.Long, []) { Child = exif }));
        foreach (byte[] file in new[] { Encode(image, ".tif"), Encode(RoundTrip(image, ".jpg"), ".tif"), image.Metadata.Exif })
        {
            int text = Find(file, "lens!"u8);
            Assert.Equal(text, BitConverter.ToInt32(file, text - 8));
        }
    }

    [Theory]
    [InlineData(2, 99)]
    [InlineData(4, 0x7FFF)]
    [InlineData(8, 0x7FFF)]
    public void ADamagedTagCostsOnlyAWarning(int place, int value)
    {
        byte[] file = Build(false, TiffField.OfText(Private, "some words"));
        BitConverter.TryWriteBytes(file.AsSpan(Find(file, [0xE9, 0xFD, 2, 0]) + place), (ushort)value);
        using FilterImage image = Read(file);
        Assert.Equal([10, 20, 30, 40], image.Bytes());
        Assert.Contains("damaged in the TIFF tag 65001", Assert.Single(Warnings));
        Written(image);
        Assert.Equal(2, Warnings.Count);
    }

    [Fact]
    public void ADamagedMaskCostsOnlyAWarning()
    {
        byte[] file = TinyTiff.Of(TinyTiff.Page(2, 1, [10, 20]), TinyTiff.Page(2, 1, [1, 2, 3], (TiffTags.SubfileType, 4), (TiffTags.BitsPerSample, 1), (TiffTags.Compression, 8)));
        Assert.Single(Written(Read(file)).Directories);
        Assert.Contains("mask was left out", Assert.Single(Warnings));
    }

    [Fact]
    public void AMissingLastPointerIsAnErrorWherePagesMayBeMissing()
    {
        Assert.Equal([10, 20, 30, 40], Read(Build(false)[..^4]).Bytes());
        Assert.Contains("cut short", Assert.Single(Warnings));
        AssertRefused(ImageFileError.FileCutShort, "cut short", () => Read(Build(false, TiffField.Of(TiffTags.PageNumber, TiffType.Short, 0, 2))[..^4]));

        string path = Write(Pictures.Make(9, 9, 1, frames: 2), ".tif");
        byte[] cut = File.ReadAllBytes(path)[..(int)new TiffFacts(path).Directories[0].NextPointerOffset];
        AssertRefused(ImageFileError.FileCutShort, "cut short", () => Read(cut));
    }

    [Fact]
    public void StatedExtremesFollowTheSamplesUnlessTheyAreTheTypes()
    {
        byte[] file = Build(
            false,
            TiffField.Of(TiffTags.MinSampleValue, TiffType.Short, 0),
            TiffField.Of(TiffTags.MaxSampleValue, TiffType.Short, 255),
            TiffField.Of(TiffTags.SMinSampleValue, TiffType.Byte, 10),
            TiffField.Of(TiffTags.SMaxSampleValue, TiffType.Byte, 40));
        TiffFacts written = Written(Apply(Read(file), "max"));
        Assert.Equal([0, 255, 40, 40], new[] { TiffTags.MinSampleValue, TiffTags.MaxSampleValue, TiffTags.SMinSampleValue, TiffTags.SMaxSampleValue }.Select(tag => written.Numbers(tag)[0]));
    }

    [Fact]
    public void ACropMovesPolynomialsAndDropsAnnotations()
    {
        byte[] file = Build(false, TiffField.Of(TiffTags.RationalPolynomials, TiffType.Double, 0, 0, 500, 700), new TiffField(32932, TiffType.Byte, new byte[9]));
        Assert.Equal([0, 0, 500, 699], Written(Apply(Read(file), "crop=1,0,1,2")).Numbers(TiffTags.RationalPolynomials));
        Assert.Contains("Wang annotations", Assert.Single(Warnings));
    }

    [Fact]
    public void AResolutionWithoutAUnitIsTurnedAndCrossesToPng()
    {
        byte[] file = Build(
            false,
            TiffField.Of(TiffTags.XResolution, TiffType.Rational, 3),
            TiffField.Of(TiffTags.YResolution, TiffType.Rational, 7),
            TiffField.Of(TiffTags.ResolutionUnit, TiffType.Short, 1),
            TiffField.Of(TiffTags.Orientation, TiffType.Short, 6));
        foreach (TiffFacts written in new[] { Written(Read(file)), Written(RoundTrip(Read(file), ".png")) })
        {
            Assert.Equal([7, 3, 1], new[] { TiffTags.XResolution, TiffTags.YResolution, TiffTags.ResolutionUnit }.Select(tag => written.Numbers(tag)[0]));
        }

        Assert.Empty(Warnings);
    }

    [Fact]
    public void AnOmeFileNoLongerPointsToItsSource()
    {
        const string Ome = """
            <OME UUID="urn:uuid:1"><Image><Pixels DimensionOrder="XYCZT" SizeX="2" SizeY="2" SizeC="1" SizeZ="1" SizeT="1">
            <TiffData IFD="0"><UUID FileName="unfiltered.ome.tif">urn:uuid:1</UUID></TiffData></Pixels></Image></OME>
            """;
        string written = Written(Read(Build(false, TiffField.OfText(TiffTags.Description, Ome)))).Description;
        Assert.Contains("<TiffData IFD=\"0\"", written);
        Assert.DoesNotContain("unfiltered", written);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ClassesThatShareAColourAreALossUnlessRaw()
    {
        byte[] file = Build(false, TiffField.Of(TiffTags.Photometric, TiffType.Short, 3), TiffField.Of(TiffTags.ColorMap, TiffType.Short, new double[768]), TiffField.OfText(TiffTags.GdalNoData, "10"));
        using FilterImage raw = ImageFile.Read(file, new() { Raw = true });
        Assert.Equal(10, raw.NoData);
        Assert.Equal([10, 20, 30, 40], Written(raw).Pixels());
        Assert.Empty(Warnings);
        Written(Read(file));
        Assert.Contains(Warnings, warning => warning.Contains("share a colour"));
    }

    [Theory]
    [InlineData("composite.tif", "frames=1,5 crop=1,1,2,2")]
    [InlineData("channels.ome.tif", "frames=1,3 crop=1,1,2,2")]
    [InlineData("shaped.tif", "frames=1,3 byte")]
    [InlineData("statistics.tif", "crop=1,1,2,2")]
    [InlineData("ortho_mask.tif", "crop=1,1,2,2")]
    [InlineData("turned_points.tif", "invert")]
    [InlineData("zstandard.tif", "")]
    [InlineData("bands.tif", "channels=1")]
    public void MutatedTagsAreCorrectedOrRefusedCleanly(string name, string steps)
    {
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ORDERFILTERS_MUTATIONS"), out int asked) ? asked : 40;
        byte[] original = File.ReadAllBytes(TiffSample(name));
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            byte[] file = [.. original];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                file[random.Next(Math.Min(file.Length, 400 << random.Next(4)))] = random.GetItems<byte>([0, 1, 2, 4, 12, 255, (byte)'0', (byte)'9', (byte)'-', (byte)random.Next(256)], 1)[0];
            }

            Exception failure = Record.Exception(() => ImageFile.Write(Apply(ImageFile.Read(file, new() { MaximumPixels = 1 << 20 }), steps), new MemoryStream(), ".tif", new()));
            Assert.True(failure is null or ImageFileException or UnsuitableImageException, $"Seed {seed}: {failure}");
        }
    }

    // Four grey pixels, after bytes that no tag accounts for if the file is to have some.
    private static byte[] Build(bool bigEndian, params TiffField[] further)
    {
        var file = new MemoryStream { Position = further.Length == 0 ? TiffFieldWriter.HeaderBytes : 100 };
        var fields = new TiffFields();
        fields.SetLongs(TiffTags.Width, 2);
        fields.SetLongs(TiffTags.Height, 2);
        fields.SetShorts(TiffTags.BitsPerSample, 8);
        fields.SetLongs(TiffTags.StripOffsets, file.Position);
        fields.SetLongs(TiffTags.StripByteCounts, 4);
        Array.ForEach(further, fields.Set);
        file.Write([10, 20, 30, 40]);
        new TiffFieldWriter(file, big: false, bigEndian).Finish([fields]);
        return file.ToArray();
    }
}
