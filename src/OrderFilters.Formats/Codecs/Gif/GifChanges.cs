using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Compares the frames of an animation, in which a transparent pixel leaves what was there before.</summary>
internal static unsafe class GifChanges
{
    /// <summary>Tells whether the next frame is transparent anywhere that this one is not. Only clearing the canvas can give that.</summary>
    [MethodImpl(Hot)]
    public static bool Uncovers(Plane alpha, Plane nextAlpha)
    {
        for (int y = 0; y < alpha.Height; y++)
        {
            byte* now = alpha.Row<byte>(y), next = nextAlpha.Row<byte>(y);
            for (int x = 0; x < alpha.Width; x++)
            {
                if (now[x] >= GifPalette.OpaqueFrom && next[x] < GifPalette.OpaqueFrom)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Gives the smallest rectangle around the opaque pixels, or one pixel if there are none.</summary>
    public static PixelRectangle AroundOpaque(Plane alpha)
    {
        int left = alpha.Width, right = 0, top = alpha.Height, bottom = 0;
        for (int y = 0; y < alpha.Height; y++)
        {
            ReadOnlySpan<byte> row = alpha.RowSpan<byte>(y);
            if (row.IndexOfAnyInRange(GifPalette.OpaqueFrom, byte.MaxValue) is >= 0 and int first)
            {
                left = Math.Min(left, first);
                right = Math.Max(right, row.LastIndexOfAnyInRange(GifPalette.OpaqueFrom, byte.MaxValue) + 1);
                top = Math.Min(top, y);
                bottom = y + 1;
            }
        }

        return right == 0 ? new PixelRectangle(0, 0, 1, 1) : new PixelRectangle(left, top, right - left, bottom - top);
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
