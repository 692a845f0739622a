using System.Text;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Formats.Tests;

/// <summary>What a TIFF file held arrives in the written one, as outside programs see it.</summary>
public class TiffTripTests : TiffTests
{
    private static readonly string[][] Recorded = Places.Table(Places.Project, "Tiff", "trips.tsv");

    public static IEnumerable<object[]> Trips => Recorded.DistinctBy(row => (row[0], row[1])).Select(row => new object[] { row[0], row[1] });

    [Theory]
    [MemberData(nameof(Trips))]
    public void ATripEndsAsRecorded(string name, string steps)
    {
        TiffFacts written = Trip(name, steps);
        Assert.Empty(Warnings);
        Assert.All(Recorded.Where(row => row[0] == name && row[1] == steps), row =>
        {
            object fact = written.Get(row[2]);
            if (fact is double[] numbers)
            {
                Assert.Equal(row[3].Split(' ').Select(TiffFacts.Parse), numbers, (expected, actual) => Math.Abs(expected - actual) < 1e-7);
            }
            else
            {
                Assert.Equal(row[3], (string)fact);
            }
        });
    }

    [Fact]
    public void NoDataNeitherSpreadsNorCounts()
    {
        Assert.Equal([126, 126, 127, -9999, 129, 130], Trip("dem_nodata.tif", "min").Pixels().AsSpan(4 * 8 + 2, 6).ToArray());
        Assert.Equal(135.875, Trip("dem_nodata.tif", "mean").Pixels()[4 * 8 + 4]);
        Assert.Equal(135, Trip("dem_nodata.tif", "median").Pixels()[4 * 8 + 2]);
    }

    [Fact]
    public void ABandThatIsNotMarkedAsAlphaIsData()
    {
        Assert.False(Read(TiffSample("rgb_nir.tif")).HasAlpha);
        Assert.All(Trip("rgb_nir.tif", "median").Pixels().Chunk(4), pixel => Assert.Equal(40, pixel[3]));
    }

    [Fact]
    public void ImageJsInvertingTableLeavesTheSamples()
    {
        Assert.Equal(new ushort[] { 1000 }, Read(TiffSample("counts_inverted_lut.tif")).GetPixel(0, 0));
        Assert.Equal(100, Trip("mask_inverted_lut.tif", "max").Pixels().Count(number => number == 255));

        // Without the description, that mark would invert them.
        string bare = Write(Read(TiffSample("counts_inverted_lut.tif")), new WriteOptions { NoMetadata = true });
        Assert.Equal(new ushort[] { 1000 }, Read(bare).GetPixel(0, 0));
    }

    [Theory]
    [InlineData("hyperstack_zc.tif", "Z=3 C=2")]
    [InlineData("hyperstack_zc.ome.tif", "Z=3 C=2")]
    [InlineData("composite.tif", "T=2 Z=4 C=2")]
    [InlineData("channels.ome.tif", "C=2 T=2 Z=4")]
    [InlineData("shaped.tif", "Z=5 C=2")]
    [InlineData("fax.tif", "")]
    public void AStackHasItsAxes(string name, string axes) => Assert.Equal(axes, string.Join(' ', Read(TiffSample(name)).Axes));

    [Theory]
    [InlineData("counts_int32.tif", "median", "rounded to Single")]
    [InlineData("print_cmyk.tif", "median", "CMYK")]
    [InlineData("signed_imagej.tif", "byte", "ImageJ's calibration")]
    [InlineData("statistics.tif", "invert", "GDAL's SCALE")]
    [InlineData("composite.tif", "frames=0,2,6", "spacing of the slices")]
    [InlineData("composite.tif", "frames=0,3", "lookup table of each channel")]
    [InlineData("channels.ome.tif", "frames=0,5", "OME description")]
    public void TheExportWarnsOfWhatGoes(string name, string steps, string lost)
    {
        Trip(name, steps);
        Assert.Contains(Warnings, warning => warning.Contains(lost));
    }

    [Theory]
    [InlineData("dem_int16.tif", "georeferencing", "NoData")]
    [InlineData("ortho_mask.tif", "coordinate system", "internal mask")]
    [InlineData("signed_imagej.tif", "ImageJ description")]
    [InlineData("hyperstack_zc.ome.tif", "OME description", "axes")]
    public void AnotherFormatNamesWhatItCannotHold(string name, params string[] lost)
    {
        Write(Read(TiffSample(name)), ".png");
        Assert.All(lost, part => Assert.Contains(Warnings, warning => warning.Contains(part)));
    }

    [Fact]
    public void NoMetadataLeavesOnlyTheStructure()
    {
        TiffFacts written = Trip("ortho_mask.tif", "median", new WriteOptions { NoMetadata = true });
        Assert.Equal("", written.Get("tags"));
        Assert.Equal("16/2/1/1/", Trip("dem_int16.tif", "median", new WriteOptions { NoMetadata = true }).Get("storage"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ChosenPagesKeepTheirOwnTagsAndAreNumberedAnew()
    {
        TiffFacts written = Trip("fax.tif", "frames=1");
        Assert.Equal(("note 1", "sheet 1", "job 7"), (written.Description, written.Text(TiffTags.PageName), written.Text(TiffTags.DocumentName)));
        Assert.Equal([0, 1], written.Numbers(TiffTags.PageNumber));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ThePhotosMetadataCrossesToTiffAndBack()
    {
        // The values are exiftool's.
        string path = Write(Read(TiffSample("tagged.jpg")), ".tif");
        var written = new TiffFacts(path);
        Assert.Equal(("Example", "2001:02:03 04:05:06", "box 12"), (written.Text(TiffTags.Make), written.Text(TiffTags.DateTime), written.Description));
        Assert.Equal("harbour\0", Encoding.Unicode.GetString(written.Directories[0].Bytes(40094)));
        Assert.Matches("Rating\\W+4", written.Text(TiffTags.Xmp));
        Assert.Contains("Example Archive", written.Text(TiffTags.Iptc));

        string photo = Encoding.Latin1.GetString(Encode(Read(path), ".jpg"));
        Assert.All(["Example Archive", "Rating", "box 12", "2001:02:03", "h\0a\0r\0b\0"], part => Assert.Contains(part, photo, StringComparison.Ordinal));
        Assert.Empty(Warnings);
    }

    [TheoryWith(Need.Field)]
    [InlineData("float_raster_with_nodata.tif")]
    [InlineData("cog_rgb_mask.tif")]
    [InlineData("scan-lzw-8bit-colormap.tiff")]
    [InlineData("16-bit-4-Band.tiff")]
    [InlineData("51-tiff-24-bit-color-jpeg.tif")]
    public void FilesFromTheFieldComeThroughWhole(string name)
    {
        string source = Path.Join(Places.Field, "keep", name);
        bool isJpeg = name.Contains("jpeg");
        string target = Write(Apply(Read(source), "median"), new WriteOptions { Compression = isJpeg ? FileCompression.Source : FileCompression.Auto });
        Assert.Equal(new TiffFacts(source).Get("storage"), new TiffFacts(target).Get("storage"));
        Assert.Equal(new TiffFacts(source).Get("tags"), new TiffFacts(target).Get("tags"));
        Assert.InRange(new FileInfo(target).Length, 0, 1.25 * new FileInfo(source).Length);
        Assert.Empty(Warnings);
    }

    // The hashes are of libtiff's RGB, through Pillow or GDAL.
    [TheoryWith(Need.Field)]
    [InlineData("WangJPEG.tif", "5faab9bd5cd230ce")]
    [InlineData("ojpeg_chewey_subsamp21_multi_strip.tiff", "1e03a2f3d93e3f03")]
    [InlineData("flower-ycbcr42-contig-08.tif", "5e17224c6bfd5058")]
    [InlineData("noeof.tif", "a881c511c07d95de")]
    public void FilesFromTheFieldOpenRightly(string name, string hash) =>
        Assert.StartsWith(hash, Pictures.Hash(Apply(Read(Path.Join(Places.Field, "read", name)), "channels=3").Bytes()));
}
