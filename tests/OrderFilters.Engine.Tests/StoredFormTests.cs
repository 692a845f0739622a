using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;
using OrderFilters.Tools.Serialization;

namespace OrderFilters.Tests;

public class StoredFormTests
{
    [Theory]
    [InlineData(SampleType.Byte, 3)]
    [InlineData(SampleType.UInt16, 2)]
    [InlineData(SampleType.Single, 4)]
    public void SamplesSurvive(SampleType type, int channels)
    {
        Picture picture = Picture.Random(new Random(3), type, 67, 9, channels, frames: 3);
        picture.Through(image => StoredImage.Read(StoredImage.Write(image))).ShouldBe(picture);
    }

    [Fact]
    public void MetadataSurvives()
    {
        var frame = new Frame(Frame.AllocatePlanes(2, 2, 1, SampleType.Byte)) { DelayMilliseconds = 40, Resolution = new Resolution(204, 98.5) };
        var metadata = new ImageMetadata { Path = "/scans/\u65e5.tif", IccProfile = [1, 2], Exif = [3], PlayCount = 5 };
        using FilterImage copy = StoredImage.Read(StoredImage.Write(new FilterImage([frame], metadata)));
        using FilterImage.Lease lease = copy.Use();
        Assert.Equivalent(metadata, copy.Metadata, strict: true);
        Assert.Equal((40, 204, 98.5), (lease.Frames[0].DelayMilliseconds, copy.DpiX, copy.DpiY));
    }

    [Fact]
    public void TheMostCompressibleImageIsNotTakenForALie()
    {
        using FilterImage flat = ImageConversion.Filled(6000, 4000, 1, SampleType.Byte, [0]);
        using FilterImage copy = StoredImage.Read(StoredImage.Write(flat));
        Assert.Equal(4000, copy.Height);
    }

    [Fact]
    public void WindowsSurvive()
    {
        FilterWindow[] windows =
        [
            FilterWindow.Box(4, 3, 6),
            FilterWindow.Disk(300),
            FilterWindow.FromRows([[0, 2, 2], [7, 0, 1]]),
            FilterWindow.Polygon([(0, 0), (90, 5), (20, 70)], new PolygonOptions { Origin = (-40, 0), Tolerance = 2, Algorithm = PolygonAlgorithm.Covering }),
        ];
        foreach (FilterWindow window in windows)
        {
            FilterWindow copy = StoredWindow.Read(StoredWindow.Write(window));
            Assert.Equal(window.Patches, copy.Patches);
            Assert.Equal((window.Depth, window.Front, window.Count), (copy.Depth, copy.Front, copy.Count));
        }
    }

    [Fact]
    public void DamageGivesACleanErrorOrTheSameImage()
    {
        var random = new Random(4);
        Picture picture = Picture.Random(random, SampleType.UInt16, 9, 5, 3);
        byte[] whole = StoredImage.Write(picture.ToImage());
        int refused = 0;
        for (int at = 0; at < whole.Length; at++)
        {
            byte[] flipped = [.. whole];
            flipped[at] ^= (byte)(1 << random.Next(8));
            foreach (byte[] damaged in new[] { flipped, whole[..at] })
            {
                try
                {
                    Picture.Of(StoredImage.Read(damaged)).ShouldBe(picture);
                }
                catch (InvalidDataException)
                {
                    refused++;
                }
            }
        }

        Assert.InRange(refused, whole.Length, 2 * whole.Length);
    }
}
