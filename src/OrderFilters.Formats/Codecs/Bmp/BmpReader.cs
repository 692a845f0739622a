using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.PixelFormats;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Reads BMP through ImageSharp, which does not notice a file that is cut short, so that is checked first.</summary>
internal static class BmpReader
{
    public static void Read(ByteSource source, ReadJob job)
    {
        var header = new BmpHeader(source);
        job.Claim(header.Width, header.Height);
        job.IccProfile = header.ReadProfile(source);
        if (header.IsRunLength)
        {
            job.AddFrame(BmpRuns.Decode(header, source, job), header.Resolution);
            return;
        }

        job.RequireData(header.DataOffset + (double)BmpHeader.RowBytes(header.Width, header.Bits) * header.Height, source);

        // Room for ImageSharp's copy and ours.
        BlockPool.EnsureAffordable(2.0 * header.Width * header.Height * sizeof(int));
        job.AddFrame(header.Bits == 32 ? Decode<Rgba32>(header, source, job) : Decode<Rgb24>(header, source, job), header.Resolution);
        if (header.Bits == 32 && !header.HasAlphaMask)
        {
            job.DropOpaqueAlpha();
        }
    }

    private static Plane[] Decode<TPixel>(BmpHeader header, ByteSource source, ReadJob job)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        source.Position = 0;
        using Image<TPixel> image = ForeignCode.Run(() => Load<TPixel>(source.Stream), job.Cancellation);
        if (image.Width != header.Width || image.Height != header.Height)
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }

        Plane[] planes = job.NewPlanes(image.Width, image.Height, Unsafe.SizeOf<TPixel>(), SampleType.Byte);
        RowBands.ForEachRow(
            planes[0], y => Interleaving.Split(MemoryMarshal.AsBytes(image.Frames.RootFrame.PixelBuffer.DangerousGetRowSpan(y)), planes, y), job.Cancellation);
        return planes;
    }

    // The configuration knows no formats, so no other decoder of ImageSharp's can be reached.
    private static Image<TPixel> Load<TPixel>(Stream stream)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        try
        {
            return Image.Load<TPixel>(new Configuration(), stream, new BmpDecoder());
        }
        catch (NotSupportedException exception)
        {
            throw ImageFileException.Unsupported($"a rare kind of BMP ({exception.Message.TrimEnd('.')})");
        }
        catch (Exception exception) when (ForeignCode.BlamesData(exception))
        {
            throw ImageFileException.Corrupt("its BMP data is invalid", exception);
        }
    }
}
