using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Finds the part of an animation's frame that differs from the frame before, which is all that needs writing.</summary>
internal static class Patches
{
    /// <summary>Gives the smallest rectangle around the changes: the whole of a first frame, and one pixel of a repeated one.</summary>
    public static PixelRectangle Changed(Plane[]? before, Plane[] after)
    {
        int width = after[0].Width, height = after[0].Height, size = after[0].SampleType.Bytes();
        if (before is null)
        {
            return new PixelRectangle(0, 0, width, height);
        }

        int left = width, right = 0, top = height, bottom = 0;
        for (int channel = 0; channel < after.Length; channel++)
        {
            for (int y = 0; y < height; y++)
            {
                ReadOnlySpan<byte> old = before[channel].RowSpan<byte>(y), row = after[channel].RowSpan<byte>(y);
                int first = row.CommonPrefixLength(old);
                if (first < row.Length)
                {
                    left = Math.Min(left, first / size);
                    right = Math.Max(right, LastDifference(old, row) / size + 1);
                    top = Math.Min(top, y);
                    bottom = Math.Max(bottom, y + 1);
                }
            }
        }

        return right == 0 ? new PixelRectangle(0, 0, 1, 1) : new PixelRectangle(left, top, right - left, bottom - top);
    }

    /// <summary>Gives planes of a rectangle, which the caller disposes.</summary>
    public static Plane[] Cut(Plane[] planes, PixelRectangle area)
    {
        if (area.Width == planes[0].Width && area.Height == planes[0].Height)
        {
            return Array.ConvertAll(planes, plane => plane.Share());
        }

        int size = planes[0].SampleType.Bytes();
        Plane[] patch = Frame.AllocatePlanes(area.Width, area.Height, planes.Length, planes[0].SampleType);
        for (int channel = 0; channel < planes.Length; channel++)
        {
            for (int y = 0; y < area.Height; y++)
            {
                planes[channel].RowSpan<byte>(area.Y + y).Slice(area.X * size, area.Width * size).CopyTo(patch[channel].RowSpan<byte>(y));
            }
        }

        return patch;
    }

    [MethodImpl(Hot)]
    private static int LastDifference(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        int at = first.Length - 1;
        while (first[at] == second[at])
        {
            at--;
        }

        return at;
    }
}
