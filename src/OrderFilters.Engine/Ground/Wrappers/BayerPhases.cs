using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Ground.Wrappers;

/// <summary>Filters the four phases of a 2 x 2 colour mosaic as four images, so that no window mixes colours.</summary>
internal static unsafe class BayerPhases
{
    private const int Phases = 4;

    /// <summary>Runs a filter that keeps the image's shape.</summary>
    public static FilterImage Around(FilterImage image, FilterOptions options, ImageFilter filter)
    {
        using FilterImage.Lease lease = image.Use();
        Frame[] sources = lease.Frames;
        if (Array.Find(sources, frame => frame.Width < 2 || frame.Height < 2) is { } thin)
        {
            throw new UnsuitableImageException(
                Unsuitability.WindowLargerThanImage, $"A Bayer mosaic is at least 2 x 2 pixels, but the image is {thin.Width} x {thin.Height}.");
        }

        Frame[] targets = Array.ConvertAll(sources, frame => frame.With(Frame.AllocatePlanes(frame.Width, frame.Height, image.Channels, image.SampleType)));
        for (int phase = 0; phase < Phases; phase++)
        {
            var corner = new Corner(phase % 2, phase / 2);
            using FilterImage part = image.WithFrames(Array.ConvertAll(sources, frame => Gather(frame, corner, options)));
            using FilterImage filtered = filter(part, options.Part(phase, Phases));
            using FilterImage.Lease results = filtered.Use();
            for (int index = 0; index < targets.Length; index++)
            {
                Move(targets[index], results.Frames[index], corner, toMosaic: true, options);
            }
        }

        return image.WithFrames(targets);
    }

    private static Frame Gather(Frame mosaic, Corner corner, FilterOptions options)
    {
        int width = (mosaic.Width + 1 - corner.X) / 2;
        int height = (mosaic.Height + 1 - corner.Y) / 2;
        Frame part = mosaic.With(Frame.AllocatePlanes(width, height, mosaic.Planes.Length, mosaic.SampleType));
        Move(mosaic, part, corner, toMosaic: false, options);
        return part;
    }

    private static void Move(Frame mosaic, Frame part, Corner corner, bool toMosaic, FilterOptions options)
    {
        foreach ((Plane whole, Plane phase) in mosaic.Planes.Zip(part.Planes))
        {
            EachRow.Run(phase, options, phase.SampleType switch
            {
                SampleType.Byte => y => MoveRow<byte>(whole, phase, corner, y, toMosaic),
                SampleType.UInt16 => y => MoveRow<ushort>(whole, phase, corner, y, toMosaic),
                _ => y => MoveRow<uint>(whole, phase, corner, y, toMosaic),
            });
        }
    }

    [MethodImpl(Hot)]
    private static void MoveRow<T>(Plane whole, Plane phase, Corner corner, int y, bool toMosaic)
        where T : unmanaged
    {
        T* spread = whole.Row<T>(2 * y + corner.Y) + corner.X;
        T* packed = phase.Row<T>(y);
        nint count = phase.Width;
        if (toMosaic)
        {
            for (nint x = 0; x < count; x++)
            {
                spread[2 * x] = packed[x];
            }
        }
        else
        {
            for (nint x = 0; x < count; x++)
            {
                packed[x] = spread[2 * x];
            }
        }
    }

    /// <summary>Where a phase's first sample lies in the mosaic.</summary>
    private readonly record struct Corner(int X, int Y);
}
