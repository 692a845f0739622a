using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Comparison;

/// <summary>Walks an image and its reference together.</summary>
internal static class ImagePair
{
    /// <summary>Measures each tile on all cores. The results come in a fixed order, so their sum never depends on the threads.</summary>
    public static List<T> Measure<T>(FilterImage image, FilterImage reference, Func<int, Frame, Frame, Tile, T> measure, CancellationToken cancellation)
    {
        using FilterImage.Lease lease = image.Use(), referenceLease = reference.Use();
        RequireAlike(lease.Frames, referenceLease.Frames);
        List<T> results = [];
        for (int index = 0; index < image.FrameCount; index++)
        {
            (Frame frame, Frame expected) = (lease.Frames[index], referenceLease.Frames[index]);
            var ofFrame = new T[SampleRows.Tiles(frame).Count];
            SampleRows.ForEachTile(frame, (number, tile) => ofFrame[number] = measure(index, frame, expected, tile), cancellation);
            results.AddRange(ofFrame);
        }

        return results;
    }

    /// <summary>Gets how far apart two samples are. NaN equals NaN, and is infinitely far from any number.</summary>
    [MethodImpl(Inline)]
    public static double Error(double value, double expected)
    {
        double error = Math.Abs(value - expected);
        return !double.IsNaN(error) ? error : value.Equals(expected) ? 0 : double.PositiveInfinity;
    }

    /// <summary>Gets each pixel's largest error over its channels, for one row of a tile, and the sums of all errors and of their squares.</summary>
    [MethodImpl(Hot)]
    public static (double Absolute, double Squared) RowErrors(Frame frame, Frame reference, int x, int y, Span<double> errors)
    {
        Span<double> values = stackalloc double[errors.Length], expected = stackalloc double[errors.Length];
        double absolute = 0, squared = 0;
        int size = frame.SampleType.Bytes();
        errors.Clear();
        for (int channel = 0; channel < frame.Planes.Length; channel++)
        {
            Range bytes = (x * size)..((x + errors.Length) * size);
            if (frame.Planes[channel].RowSpan<byte>(y)[bytes].SequenceEqual(reference.Planes[channel].RowSpan<byte>(y)[bytes]))
            {
                continue;
            }

            SampleRows.Load(frame.Planes[channel], x, y, values);
            SampleRows.Load(reference.Planes[channel], x, y, expected);
            for (int i = 0; i < errors.Length; i++)
            {
                double error = Error(values[i], expected[i]);
                errors[i] = double.MaxNative(errors[i], error);
                absolute += error;
                squared += error * error;
            }
        }

        return (absolute, squared);
    }

    private static void RequireAlike(Frame[] frames, Frame[] references)
    {
        static string Describe(Frame frame) => $"{frame.Width} x {frame.Height} pixels with {frame.Planes.Length} channel(s) of {frame.SampleType}";
        if (frames.Length != references.Length)
        {
            throw new UnsuitableImageException(
                Unsuitability.ImagesNotComparable, $"The image has {frames.Length} frame(s), but the reference has {references.Length}.");
        }

        for (int index = 0; index < frames.Length; index++)
        {
            if (Describe(frames[index]) != Describe(references[index]))
            {
                throw new UnsuitableImageException(
                    Unsuitability.ImagesNotComparable,
                    $"The images differ in size or kind{(index > 0 ? $" at frame {index}" : "")}: "
                    + $"the image is {Describe(frames[index])}, but the reference is {Describe(references[index])}.");
            }
        }
    }
}
