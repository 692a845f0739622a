using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>ImageSharp's lossless encoder, which is slow but finds the distant repeats of a screenshot's letters.</summary>
internal static class WebpLongSearch
{
    public static byte[] Encode(byte[] pixels, int width, int height, int channels)
    {
        // The configuration knows no formats, so no decoder of ImageSharp's can be reached.
        var configuration = new Configuration();
        using Image image = channels == 4
            ? Image.LoadPixelData<Rgba32>(configuration, pixels, width, height)
            : Image.LoadPixelData<Rgb24>(configuration, pixels, width, height);
        var file = new MemoryStream();
        image.Save(file, new WebpEncoder { FileFormat = WebpFileFormatType.Lossless, TransparentColorMode = WebpTransparentColorMode.Preserve });
        return file.ToArray();
    }
}
