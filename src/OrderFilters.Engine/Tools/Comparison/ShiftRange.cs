using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>The least and the greatest sample of one side within the allowed shift of each pixel, for one band of rows.</summary>
internal sealed unsafe class ShiftRange<T, TV> : IDisposable
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;

    private readonly FramePair frames;
    private readonly Side side;
    private readonly int top;
    private readonly Frame lowest;
    private readonly Frame highest;

    // 1 where a missing sample is within reach, else 0. Null if none can be missing.
    private readonly Frame? gaps;

    public ShiftRange(FramePair frames, Side side, Tile band)
    {
        this.frames = frames;
        this.side = side;
        int shift = frames.Images.Options.MaximumShift;
        top = Math.Max(0, band.Y - shift);
        int rows = Math.Min(frames.Height, band.Y + band.Height + shift) - top;

        using Frame samples = NewFloats(rows);
        using Frame? missing = frames.Images.MayMissSamples ? NewFloats(rows) : null;
        CopyBand(samples, missing);
        lowest = Filter(Extremum.Min, samples);
        highest = Filter(Extremum.Max, samples);
        gaps = missing is null ? null : Filter(Extremum.Max, missing);
    }

    /// <summary>Finds, for each sample of a stretch of the other side, the nearest value in the range.</summary>
    [MethodImpl(Hot)]
    public void FindNearest(int x, int y, int count, T* samples, T* nearest)
    {
        ImagePair images = frames.Images;
        TV zero = Lanes<T, TV>.Of(0);
        T* alpha = samples + images.ColorChannels * Length;
        for (int channel = 0; channel < images.Channels; channel++)
        {
            float* lows = lowest.Planes[channel].Row<float>(y - top) + x;
            float* highs = highest.Planes[channel].Row<float>(y - top) + x;
            float* gapRow = gaps is null ? null : gaps.Planes[channel].Row<float>(y - top) + x;
            bool mayBeHidden = images.HidesColor && channel < images.ColorChannels;
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV sample = TV.Load(samples + channel * Length + i);
                TV low = TV.LoadFrom(lows + i);
                TV high = TV.LoadFrom(highs + i);
                TV near = TV.IfLess(sample, low, low, TV.IfLess(high, sample, high, sample));
                if (gapRow is not null)
                {
                    // A missing sample matches only another. With no number in reach, all is missing there, or else hidden.
                    TV gap = TV.LoadFrom(gapRow + i);
                    TV ifNoNumber = TV.IfLess(zero, gap, low, sample);
                    TV forMissing = TV.IfLess(zero, gap, sample, zero);
                    near = TV.IfAtMost(sample, sample, TV.IfAtMost(low, low, near, ifNoNumber), forMissing);
                }

                if (mayBeHidden)
                {
                    near = Stretches<T, TV>.IfEqual(TV.Load(alpha + i), zero, sample, near);
                }

                TV.Store(near, nearest + channel * Length + i);
            }
        }
    }

    public void Dispose()
    {
        lowest.Dispose();
        highest.Dispose();
        gaps?.Dispose();
    }

    private Frame NewFloats(int rows) => new(Frame.AllocatePlanes(frames.Width, rows, frames.Images.Channels, SampleType.Single));

    // As floats, missing samples and hidden colours can be NaN, which min and max leave out.
    [MethodImpl(Hot)]
    private void CopyBand(Frame samples, Frame? missing)
    {
        ImagePair images = frames.Images;
        T* stretch = stackalloc T[images.Channels * Length];
        T* alpha = stretch + images.ColorChannels * Length;
        TV zero = Lanes<T, TV>.Of(0);
        for (int row = 0; row < samples.Height; row++)
        {
            for (int x = 0; x < frames.Width; x += Length)
            {
                int count = Math.Min(Length, frames.Width - x);
                Stretches<T, TV>.Load(side, images.HasAlpha, x, top + row, count, stretch);
                for (int channel = 0; channel < images.Channels; channel++)
                {
                    float* sampleRow = samples.Planes[channel].Row<float>(row) + x;
                    float* missingRow = missing is null ? null : missing.Planes[channel].Row<float>(row) + x;
                    bool mayBeHidden = images.HidesColor && channel < images.ColorChannels;
                    for (nint i = 0; i < count; i += TV.Count)
                    {
                        TV sample = TV.Load(stretch + channel * Length + i);
                        TV isMissing = TV.IfAtMost(sample, sample, zero, Lanes<T, TV>.Of(1));
                        if (mayBeHidden)
                        {
                            sample = Stretches<T, TV>.IfEqual(TV.Load(alpha + i), zero, Lanes<T, TV>.Of(double.NaN), sample);
                            isMissing = Stretches<T, TV>.IfEqual(TV.Load(alpha + i), zero, zero, isMissing);
                        }

                        TV.StoreAs(sample, sampleRow + i);
                        if (missingRow is not null)
                        {
                            TV.StoreAs(isMissing, missingRow + i);
                        }
                    }
                }
            }
        }
    }

    // On one thread, since the bands are already shared among all.
    private Frame Filter(Func<FilterImage, FilterWindow, FilterOptions, FilterImage> extremum, Frame source)
    {
        int length = 2 * frames.Images.Options.MaximumShift + 1;
        var options = new FilterOptions { IncludeAlpha = true, ThreadCount = 1, Cancellation = frames.Cancellation };
        using var image = new FilterImage([source.Share()], ImageMetadata.None);
        using FilterImage result = extremum(image, FilterWindow.Box(length, length), options);
        using FilterImage.Lease lease = result.Use();
        return lease.Take(0, default);
    }
}
