namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Questions about the content of planes, which decide how they are stored.</summary>
internal static class PlaneSurvey
{
    /// <summary>Tells whether a frame is one 8-bit channel of nothing but black and white.</summary>
    public static bool IsBilevel(Plane[] planes) => planes is [{ SampleType: SampleType.Byte } grey] && HoldsOnly(grey, 0, byte.MaxValue);

    public static bool IsOpaque(Plane alpha) => HoldsOnly(alpha, byte.MaxValue, byte.MaxValue);

    /// <summary>Tells whether every byte of a plane is one of two values.</summary>
    public static bool HoldsOnly(Plane plane, byte first, byte second)
    {
        for (int y = 0; y < plane.Height; y++)
        {
            if (plane.RowSpan<byte>(y).ContainsAnyExcept(first, second))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Tells whether a frame has no alpha, and no pixel whose channels differ.</summary>
    public static bool IsGrey(Plane[] planes)
    {
        for (int y = 0; planes.Length == 3 && y < planes[0].Height; y++)
        {
            Span<byte> red = planes[0].RowSpan<byte>(y);
            if (!red.SequenceEqual(planes[1].RowSpan<byte>(y)) || !red.SequenceEqual(planes[2].RowSpan<byte>(y)))
            {
                return false;
            }
        }

        return planes.Length % 2 == 1;
    }
}
