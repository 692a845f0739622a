using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tests;

public class ConversionTests
{
    public static TheoryData<SampleType, SampleType> TypePairs { get; } = Pairs();

    [Theory]
    [MemberData(nameof(TypePairs))]
    public void MatchesTheFormulaForAllChannels(SampleType from, SampleType to)
    {
        var random = new Random(1);
        foreach ((int fromChannels, int toChannels) in Enumerable.Range(0, 16).Select(i => (i / 4 + 1, i % 4 + 1)))
        {
            Picture source = Picture.Random(random, from, random.Pick(1, 70, 1030), 3, fromChannels, frames: 2, oddFloats: false);
            Picture expected = new Picture(to, source.Width, 3, toChannels, 2, new double[source.Width * 6 * toChannels]).Map((x, y, channel, frame) =>
            {
                decimal At(int index) => (decimal)source[x, y, index, frame];
                decimal value = toChannels % 2 == 0 && channel == toChannels - 1 ? (fromChannels % 2 == 0 ? At(fromChannels - 1) : (decimal)from.FullScale())
                    : fromChannels < 3 ? At(0)
                    : toChannels < 3 ? 0.299m * At(0) + 0.587m * At(1) + 0.114m * At(2)
                    : At(channel);
                value = value * (decimal)to.FullScale() / (decimal)from.FullScale();
                return (double)(to == SampleType.Single ? value : Math.Floor(value + 0.5m));
            });

            source.Through(image => ImageConversion.Convert(image, to, toChannels, null, default)).ShouldBe(expected, tolerance: 1e-7);
        }
    }

    [Theory]
    [InlineData(SampleType.Byte, SampleType.UInt16)]
    [InlineData(SampleType.Byte, SampleType.Single)]
    [InlineData(SampleType.UInt16, SampleType.Single)]
    public void EveryLevelSurvivesAWiderType(SampleType narrow, SampleType wide)
    {
        Picture levels = Picture.Of(narrow, (int)narrow.FullScale() + 1, 1, (x, _) => x);
        levels.Through(image => ImageConversion.Convert(image, wide, 3, null, default))
            .Through(image => ImageConversion.Convert(image, narrow, 1, null, default)).ShouldBe(levels);
    }

    [Fact]
    public void AColorProfileIsDroppedOnlyWithItsColorSpace()
    {
        using var image = new FilterImage([new Frame(Frame.AllocatePlanes(1, 1, 3, SampleType.Byte))], new ImageMetadata { IccProfile = [1] });
        Assert.NotNull(ImageConversion.Convert(image, SampleType.UInt16, 4, null, default).Metadata.IccProfile);
        Assert.Null(ImageConversion.Convert(image, SampleType.Byte, 1, null, default).Metadata.IccProfile);
    }

    private static TheoryData<SampleType, SampleType> Pairs()
    {
        TheoryData<SampleType, SampleType> pairs = [];
        foreach (SampleType from in Enum.GetValues<SampleType>())
        {
            Array.ForEach(Enum.GetValues<SampleType>(), to => pairs.Add(from, to));
        }

        return pairs;
    }
}
