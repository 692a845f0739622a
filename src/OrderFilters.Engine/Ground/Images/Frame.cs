using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Images;

/// <summary>One page or slice of an image: a plane for each channel.</summary>
internal sealed class Frame(Plane[] planes) : IDisposable
{
    /// <summary>The longest side. It leaves room to add any window's reach, in bytes, without overflow.</summary>
    public const int MaximumSide = 1 << 27;

    public Plane[] Planes { get; } = planes;

    public int Width => Planes[0].Width;

    public int Height => Planes[0].Height;

    public SampleType SampleType => Planes[0].SampleType;

    /// <summary>Gets how long an animation shows this frame; 0 if the source did not say.</summary>
    public int DelayMilliseconds { get; init; }

    /// <summary>Gets this frame's resolution; null if the source did not say. Pages of one file may differ.</summary>
    public Resolution? Resolution { get; init; }

    public FrameMetadata Metadata { get; init; } = FrameMetadata.None;

    public FrameSize Size => new(Width, Height);

    /// <summary>Makes planes with arbitrary content.</summary>
    /// <exception cref="InsufficientMemoryException">This machine cannot hold them.</exception>
    public static Plane[] AllocatePlanes(int width, int height, int channels, SampleType sampleType, Plane? madeFrom = null)
    {
        if (width > MaximumSide || height > MaximumSide)
        {
            throw new InsufficientMemoryException($"It is {width} x {height} pixels, and a side can be at most {MaximumSide}.");
        }

        BlockPool.EnsureAffordable((double)Plane.StrideFor(width, sampleType) * height * channels);
        var planes = new Plane[channels];
        for (int channel = 0; channel < channels; channel++)
        {
            planes[channel] = new Plane(width, height, sampleType, madeFrom);
        }

        return planes;
    }

    /// <summary>Makes a frame of other planes with this one's timing, resolution and metadata.</summary>
    public Frame With(Plane[] planes) => With(planes, Metadata);

    /// <summary>Makes a frame of other planes and metadata with this one's timing and resolution.</summary>
    public Frame With(Plane[] planes, FrameMetadata metadata) =>
        new(planes) { DelayMilliseconds = DelayMilliseconds, Resolution = Resolution, Metadata = metadata };

    /// <summary>Makes a frame of the same samples, to be disposed by itself.</summary>
    public Frame Share() => With(Array.ConvertAll(Planes, plane => plane.Share()));

    public void Dispose()
    {
        foreach (Plane plane in Planes)
        {
            plane.Dispose();
        }
    }
}

/// <summary>Dots per inch, across and down.</summary>
internal sealed record Resolution(double X, double Y);
