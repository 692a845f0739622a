using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using static OrderFilters.Formats.Common.Pixels.UnitSamples;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>The picture that the patches of an animation are drawn on, one after the other. It starts as zeros.</summary>
internal sealed class Canvas
{
    public const string NotRawWarning = "The frames of this animation are laid over one another, so they have no indices, and -Raw gives their colours.";

    private readonly ReadJob job;
    private readonly Plane[] planes;

    public Canvas(int width, int height, int channels, SampleType type, ReadJob job)
    {
        this.job = job;
        planes = job.NewPlanes(width, height, channels, type);
        Fill(0, 0, width, height, new byte[channels]);
    }

    /// <summary>Gives the picture with a patch on it, and releases the patch.</summary>
    /// <param name="patch">Planes like the canvas's. What lies outside it is cut off.</param>
    /// <param name="left">The patch's first column.</param>
    /// <param name="top">The patch's first row.</param>
    /// <param name="blend">Whether the canvas shows through the patch's alpha, rather than being replaced.</param>
    /// <param name="keep">Whether the patch stays on the canvas for the next frame.</param>
    public Plane[] Draw(Plane[] patch, int left, int top, bool blend, bool keep)
    {
        Plane[] frame = job.NewPlanes(planes[0].Width, planes[0].Height, planes.Length, planes[0].SampleType);
        Copy(planes, frame);
        int width = Math.Min(patch[0].Width, frame[0].Width - left), height = Math.Min(patch[0].Height, frame[0].Height - top);
        if (width > 0 && height > 0)
        {
            RowBands.ForEachRow(width, height, _ => DrawRow, job.Cancellation);
        }

        if (keep)
        {
            Copy(frame, planes);
        }

        Array.ForEach(patch, plane => plane.Dispose());
        return frame;

        void DrawRow(int y)
        {
            if (blend && planes.Length % 2 == 0)
            {
                Blend(patch, y, frame, left, top + y, width);
                return;
            }

            int size = frame[0].SampleType.Bytes();
            for (int channel = 0; channel < frame.Length; channel++)
            {
                patch[channel].RowSpan<byte>(y)[..(width * size)].CopyTo(frame[channel].RowSpan<byte>(top + y)[(left * size)..]);
            }
        }
    }

    /// <summary>Paints a rectangle, as far as it is on the canvas, in a colour with 8 bits for each channel.</summary>
    public void Fill(int left, int top, int width, int height, byte[] color)
    {
        int size = planes[0].SampleType.Bytes();
        width = Math.Min(width, planes[0].Width - left);
        for (int y = top; width > 0 && y < Math.Min(top + height, planes[0].Height); y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            for (int channel = 0; channel < planes.Length; channel++)
            {
                planes[channel].RowSpan<byte>(y).Slice(left * size, width * size).Fill(color[channel]);
            }
        }
    }

    private static void Copy(Plane[] source, Plane[] target)
    {
        for (int channel = 0; channel < source.Length; channel++)
        {
            source[channel].CopyTo(target[channel]);
        }
    }

    [MethodImpl(Hot)]
    private static void Blend(Plane[] patch, int patchY, Plane[] frame, int left, int y, int width)
    {
        int alpha = frame.Length - 1;
        for (int x = 0; x < width; x++)
        {
            double over = Get(patch[alpha], x, patchY);
            if (over == 0)
            {
                continue;
            }

            double under = Get(frame[alpha], left + x, y) * (1 - over);
            for (int channel = 0; channel < alpha; channel++)
            {
                Set(frame[channel], left + x, y, (Get(patch[channel], x, patchY) * over + Get(frame[channel], left + x, y) * under) / (over + under));
            }

            Set(frame[alpha], left + x, y, over + under);
        }
    }
}
