using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Compares the frames of an animation, in which a transparent pixel leaves what was there before.</summary>
internal static unsafe class GifChanges
{
    /// <summary>Gives the rectangle around the pixels that are opaque now and transparent next, which only clearing can bring about; null if there are none.</summary>
    [MethodImpl(Hot)]
    public static PixelRectangle? Uncovered(Plane alpha, Plane nextAlpha)
    {
        int left = alpha.Width, right = 0, top = alpha.Height, bottom = 0;
        for (int y = 0; y < alpha.Height; y++)
        {
            byte* now = alpha.Row<byte>(y), next = nextAlpha.Row<byte>(y);
            for (int x = 0; x < alpha.Width; x++)
            {
                if (now[x] >= GifPalette.OpaqueFrom && next[x] < GifPalette.OpaqueFrom)
                {
                    left = Math.Min(left, x);
                    right = Math.Max(right, x + 1);
                    top = Math.Min(top, y);
                    bottom = y + 1;
                }
            }
        }

        return right == 0 ? null : new PixelRectangle(left, top, right - left, bottom - top);
    }

    public static PixelRectangle Around(PixelRectangle first, PixelRectangle second)
    {
        int left = Math.Min(first.X, second.X), right = Math.Max(first.X + first.Width, second.X + second.Width);
        int top = Math.Min(first.Y, second.Y), bottom = Math.Max(first.Y + first.Height, second.Y + second.Height);
        return new PixelRectangle(left, top, right - left, bottom - top);
    }

    /// <summary>Gives what the canvas shows once a frame's rectangle is cleared. The caller disposes it.</summary>
    public static Frame Cleared(Frame frame, PixelRectangle area)
    {
        Plane[] planes = Frame.AllocatePlanes(frame.Width, frame.Height, frame.Planes.Length, SampleType.Byte);
        for (int channel = 0; channel < planes.Length; channel++)
        {
            frame.Planes[channel].CopyTo(planes[channel]);
            for (int y = area.Y; y < area.Y + area.Height; y++)
            {
                planes[channel].RowSpan<byte>(y).Slice(area.X, area.Width).Clear();
            }
        }

        return new Frame(planes);
    }

    /// <summary>Gives a patch with alpha, transparent wherever the canvas already shows the same. The caller disposes it.</summary>
    [MethodImpl(Hot)]
    public static Plane[] Of(Plane[] patch, Plane[] shown, PixelRectangle area)
    {
        Plane alpha = Frame.AllocatePlanes(area.Width, area.Height, 1, SampleType.Byte)[0];
        bool hasAlpha = patch.Length % 2 == 0;
        for (int y = 0; y < area.Height; y++)
        {
            Span<byte> row = alpha.RowSpan<byte>(y);
            row.Clear();
            byte* own = patch[^1].Row<byte>(y);
            for (int channel = 0; channel < patch.Length; channel++)
            {
                byte* now = patch[channel].Row<byte>(y), before = shown[channel].Row<byte>(area.Y + y) + area.X;
                for (int x = 0; x < row.Length; x++)
                {
                    row[x] |= now[x] == before[x] ? (byte)0 : hasAlpha ? own[x] : byte.MaxValue;
                }
            }
        }

        return [.. Array.ConvertAll(patch[..(patch.Length < 3 ? 1 : 3)], plane => plane.Share()), alpha];
    }
}
