using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Tools.Comparison;

/// <summary>How many pixels of two images differ, by how much, and where.</summary>
internal sealed class Differences
{
    /// <summary>Gets or sets the number of pixels that are not ignored.</summary>
    public long CountedPixels { get; set; }

    /// <summary>Gets the number of pixels that differ by more than the tolerance.</summary>
    public long Pixels { get; private set; }

    /// <summary>Gets the rectangle around those pixels, over all frames.</summary>
    public Patch Bounds { get; private set; }

    public double Largest { get; set; }

    public (int X, int Y, int Frame) LargestAt { get; set; }

    public double AbsoluteSum { get; set; }

    public double SquaredSum { get; set; }

    /// <summary>Gets or sets the summed distances in CIE L*a*b*, if colours were measured.</summary>
    public double ColorDistance { get; set; }

    /// <summary>Gets or sets the summed lengths of the reference's colours, if there is any distance to set against them.</summary>
    public double ColorLength { get; set; }

    public double Percent => 100.0 * Pixels / CountedPixels;

    /// <summary>Compares two images, a frame at a time.</summary>
    /// <exception cref="UnsuitableImageException">They cannot be compared, or the ignored region does not suit them.</exception>
    public static Differences Of(ImagePair images, bool measureColors, CancellationToken cancellation)
    {
        images.RequireComparable();
        var total = new Differences();
        List<int> skipped = [];
        for (int index = 0; index < images.FrameCount; index++)
        {
            using var frames = new FramePair(images, index, cancellation);
            total.CountedPixels += frames.CountedPixels;

            // The lengths of an equal frame's colours matter only once there is a distance.
            if (total.ColorDistance == 0 && frames.AreIdentical())
            {
                skipped.Add(index);
                continue;
            }

            total.AddFrame(frames, measureColors);
        }

        foreach (int index in total.ColorDistance == 0 ? [] : skipped)
        {
            using var frames = new FramePair(images, index, cancellation);
            total.AddFrame(frames, measureColors);
        }

        return total.CountedPixels > 0 ? total : throw new UnsuitableImageException(
            Unsuitability.EmptyRegion, "-IgnoreRegion covers every pixel, so nothing is left to compare.");
    }

    /// <summary>Compares what one frame of each image shares, whatever their sizes.</summary>
    public static Differences Of(FramePair frames)
    {
        var total = new Differences { CountedPixels = frames.CountedPixels };
        total.AddFrame(frames, measureColors: false);
        return total;
    }

    public void AddPixels(long count, Patch bounds)
    {
        if (count == 0)
        {
            return;
        }

        Patch old = Pixels == 0 ? bounds : Bounds;
        int left = Math.Min(old.X, bounds.X);
        int top = Math.Min(old.Y, bounds.Y);
        Bounds = new Patch(left, top, Math.Max(old.Right, bounds.Right) - left, Math.Max(old.Bottom, bounds.Bottom) - top);
        Pixels += count;
    }

    // The bands are added in order, so that the sums never depend on the threads.
    private void AddFrame(FramePair frames, bool measureColors)
    {
        var bands = new Differences[frames.Bands.Count];
        Workers.Run(
            bands.Length,
            Environment.ProcessorCount,
            scratch =>
            {
                IBandComparer comparer = BandComparer.For(frames, measureColors, scratch);
                return band => bands[band] = comparer.Compare(frames.Bands[band], null);
            },
            null,
            frames.Cancellation);
        Array.ForEach(bands, Add);
    }

    private void Add(Differences other)
    {
        AbsoluteSum += other.AbsoluteSum;
        SquaredSum += other.SquaredSum;
        ColorDistance += other.ColorDistance;
        ColorLength += other.ColorLength;
        AddPixels(other.Pixels, other.Bounds);
        if (other.Largest > Largest)
        {
            Largest = other.Largest;
            LargestAt = other.LargestAt;
        }
    }
}
