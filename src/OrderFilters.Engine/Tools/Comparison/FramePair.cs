using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Comparison;

/// <summary>One frame of an image and of its reference. Where their sizes differ, it covers what they share from the top left.</summary>
internal sealed class FramePair : IDisposable
{
    private const int PixelsInBand = 1 << 17;

    public FramePair(ImagePair images, int index, CancellationToken cancellation)
    {
        Images = images;
        Index = index;
        Cancellation = cancellation;
        Actual = new Side(Widen(images.Image), images.ImageNoData);
        Expected = new Side(Widen(images.Reference), images.ReferenceNoData);
        Width = Math.Min(Actual.Frame.Width, Expected.Frame.Width);
        Height = Math.Min(Actual.Frame.Height, Expected.Frame.Height);
        Ignored = images.Options.IgnoreRegion?.MaskFor(Expected.Frame.Size, index);

        // With a shift, each band also reads the rows around it, so it must be tall beside those.
        int rows = Math.Max(Integers.DivideUp(PixelsInBand, Width), 16 * images.Options.MaximumShift);
        Bands = new Tiling(Width, Height, Width, rows);
    }

    public ImagePair Images { get; }

    public int Index { get; }

    public CancellationToken Cancellation { get; }

    public Side Actual { get; }

    public Side Expected { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets bytes that are not 0 for the pixels that count for nothing; null if all count.</summary>
    public Plane? Ignored { get; }

    public Tiling Bands { get; }

    public long CountedPixels => Ignored is null
        ? (long)Width * Height
        : Enumerable.Range(0, Height).Sum(y => (long)Ignored.RowSpan<byte>(y)[..Width].Count((byte)0));

    /// <summary>Tells, at the speed of memory, whether both frames hold the same bytes.</summary>
    public bool AreIdentical()
    {
        bool identical = true;
        void Check(int band)
        {
            Tile rows = Bands[band];
            for (int y = rows.Y; y < rows.Y + rows.Height && identical; y++)
            {
                if (!AreIdentical(0, y, Width))
                {
                    identical = false;
                }
            }
        }

        Workers.Run(Bands.Count, Environment.ProcessorCount, _ => Check, null, Cancellation);
        return identical;
    }

    /// <summary>Tells whether a stretch of a row holds the same bytes, with the same meaning, in both frames.</summary>
    [MethodImpl(Hot)]
    public bool AreIdentical(int x, int y, int count)
    {
        for (int channel = 0; channel < Images.Channels; channel++)
        {
            if (!Actual.Bytes(channel, x, y, count).SequenceEqual(Expected.Bytes(channel, x, y, count)))
            {
                return false;
            }
        }

        return Actual.NoData == Expected.NoData;
    }

    public void Dispose()
    {
        Actual.Frame.Dispose();
        Expected.Frame.Dispose();
        Ignored?.Dispose();
    }

    private Frame Widen(FilterImage image)
    {
        using FilterImage.Lease lease = image.Use();
        using Frame frame = lease.Take(Index, new Effort(0, Cancellation));
        var planes = new Plane[Images.Channels];
        for (int channel = 0; channel < Images.ColorChannels; channel++)
        {
            planes[channel] = channel < image.ColorChannels ? Deepen(frame, channel) : planes[0].Share();
        }

        if (Images.Channels > Images.ColorChannels)
        {
            planes[^1] = image.Channels > image.ColorChannels ? Deepen(frame, image.Channels - 1) : Opaque(frame.Size);
        }

        return new Frame(planes);
    }

    private Plane Deepen(Frame frame, int channel)
    {
        Plane source = frame.Planes[channel];
        if (source.SampleType == Images.SampleType)
        {
            return source.Share();
        }

        Plane target = Frame.AllocatePlanes(frame.Width, frame.Height, 1, Images.SampleType)[0];
        double factor = target.SampleType.FullScale() / source.SampleType.FullScale();
        void DeepenTile(int number, Tile tile)
        {
            Span<double> values = stackalloc double[tile.Width];
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                SampleRows.Load(source, tile.X, y, values);
                SampleRows.Store(values, factor, target, tile.X, y);
            }
        }

        SampleRows.ForEachTile(frame, DeepenTile, Cancellation);
        return target;
    }

    private Plane Opaque(FrameSize size)
    {
        Plane alpha = Frame.AllocatePlanes(size.Width, size.Height, 1, Images.SampleType)[0];
        for (int y = 0; y < size.Height; y++)
        {
            if (alpha.SampleType == SampleType.Single)
            {
                alpha.RowSpan<float>(y).Fill(1);
            }
            else
            {
                alpha.RowSpan<byte>(y).Fill(byte.MaxValue);
            }
        }

        return alpha;
    }
}
