using System.Runtime.Loader;
using OrderFilters.Formats.Common.Basics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace OrderFilters.Formats.Tests;

public class ForeignImageTests : FolderTests
{
    [Fact]
    public void AnImageFromAnotherLoadContextIsReadLikeItsFile()
    {
        Type other = new AssemblyLoadContext("other").LoadFromAssemblyPath(typeof(Image).Assembly.Location).GetType(typeof(Image).FullName);
        object Load(string path) => other.GetMethod(nameof(Image.Load), 0, [typeof(string)]).Invoke(null, [path]);
        object foreign = Load(Places.Sample("interlaced16.png"));
        Assert.IsNotAssignableFrom<Image>(foreign);
        Assert.True(ForeignImage.IsImage(foreign));
        Pictures.AssertSame(Read(Places.Sample("interlaced16.png")), ForeignImage.Convert(foreign, new()));

        using FilterImage turned = ForeignImage.Convert(Load(Places.Sample("orientation6.jpg")), new());
        Assert.Equal((21, 37, 150, 300), (turned.Width, turned.Height, turned.DpiX, turned.DpiY));
        Assert.NotNull(turned.Metadata.Exif);
    }

    [Fact]
    public void EachPixelTypeKeepsItsChannelsAndDepth()
    {
        Assert.Equal(new byte[] { 7 }, PixelOf(new L8(7)));
        Assert.Equal(new ushort[] { 700, 9 }, PixelOf(new La32(700, 9)));
        Assert.Equal(new byte[] { 1, 2, 3 }, PixelOf(new Bgr24(1, 2, 3)));
        Assert.Equal(new byte[] { 1, 2, 3, 4 }, PixelOf(new Bgra32(1, 2, 3, 4)));
        Assert.Equal(new byte[] { 1, 2, 3, 4 }, PixelOf(new Argb32(1, 2, 3, 4)));
        Assert.Equal(new byte[] { 1, 2, 3, 4 }, PixelOf(new Abgr32(1, 2, 3, 4)));
        Assert.Equal(new ushort[] { 1, 2, 3, 4 }, PixelOf(new Rgba64(1, 2, 3, 4)));
        Assert.Equal(new[] { 2.5f, -1, 0, 1 }, PixelOf(new RgbaVector(2.5f, -1, 0, 1)));
        Assert.Equal(new byte[] { 255, 0, 255 }, PixelOf(new Bgr565(1, 0, 1)));
        Assert.Equal(new ushort[] { 65535, 0, 0, 21845 }, PixelOf(new Rgba1010102(1, 0, 0, 1 / 3f)));
    }

    [Fact]
    public void FramesAreKeptAndCountAgainstTheLimit()
    {
        using var image = new Image<L8>(3, 2, new L8(1));
        image.Frames.CreateFrame(new L8(2));
        Assert.Equal([1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2], ForeignImage.Convert(image, new()).Bytes());
        AssertRefused(ImageFileError.ImageTooLarge, "limit", () => ForeignImage.Convert(image, new() { MaximumPixels = 11 }));
    }

    [Fact]
    public void OtherObjectsAndDisposedImagesAreRefused()
    {
        Assert.False(ForeignImage.IsImage("photo.png"));
        AssertRefused(ImageFileError.NotAnImage, "not an ImageSharp image", () => ForeignImage.Convert(new List<int>(), new()));
        var image = new Image<L8>(1, 1);
        image.Dispose();
        Assert.Throws<ObjectDisposedException>(() => ForeignImage.Convert(image, new()));
    }

    private static Array PixelOf<TPixel>(TPixel pixel)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        using var image = new Image<TPixel>(19, 2);
        image[17, 1] = pixel;
        return ForeignImage.Convert(image, new()).GetPixel(17, 1);
    }
}
