using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Reduces a frame to a palette with ImageSharp's Wu quantiser. It does not dither, which would put noise back.</summary>
internal static class GifQuantizer
{
    private const byte ClearIndex = GifPalette.Size - 1;

    public static GifPalette Reduce(Plane[] planes, CancellationToken cancellation)
    {
        int width = planes[0].Width, height = planes[0].Height;
        bool hasAlpha = planes.Length % 2 == 0;
        Plane[] colors = planes.Length < 3 ? [planes[0], planes[0], planes[0]] : planes[..3];
        Rgb24[] pixels = ForeignCode.NewBuffer<Rgb24>((long)width * height);
        RowBands.ForEachRow(planes[0], y => Interleaving.Join(colors, y, MemoryMarshal.AsBytes(pixels.AsSpan(y * width, width))), cancellation);
        GifPalette palette = ForeignCode.Run(() => Quantize(pixels, width, height, hasAlpha), cancellation);
        if (hasAlpha)
        {
            GifPalette.MarkClear(planes[^1], palette.Indices, ClearIndex);
        }

        return palette;
    }

    private static GifPalette Quantize(Rgb24[] pixels, int width, int height, bool hasClear)
    {
        var configuration = new Configuration();
        var options = new QuantizerOptions { Dither = null, MaxColors = hasClear ? GifPalette.Size - 1 : GifPalette.Size };
        using var image = Image.WrapMemory(configuration, pixels.AsMemory(), width, height);
        using IQuantizer<Rgb24> quantizer = new WuQuantizer(options).CreatePixelSpecificQuantizer<Rgb24>(configuration);
        using IndexedImageFrame<Rgb24> reduced = quantizer.BuildPaletteAndQuantizeFrame(image.Frames.RootFrame, image.Bounds());
        var palette = new GifPalette(new byte[3 * GifPalette.Size], new byte[pixels.Length], hasClear ? ClearIndex : null);
        MemoryMarshal.AsBytes(reduced.Palette.Span).CopyTo(palette.Triples);
        for (int y = 0; y < height; y++)
        {
            reduced.DangerousGetRowSpan(y).CopyTo(palette.Indices.AsSpan(y * width));
        }

        return palette;
    }
}
