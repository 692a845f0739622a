namespace OrderFilters.Ground.Images;

/// <summary>Writes one value, which the plane's type must hold, to many samples.</summary>
internal static class PlaneFilling
{
    /// <summary>Fills a whole plane, and returns it.</summary>
    public static Plane Fill(Plane plane, double value)
    {
        for (int y = 0; y < plane.Height; y++)
        {
            Fill(plane, 0, y, plane.Width, value);
        }

        return plane;
    }

    /// <summary>Fills a stretch of a row.</summary>
    public static void Fill(Plane plane, int x, int y, int length, double value)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                plane.RowSpan<byte>(y).Slice(x, length).Fill((byte)value);
                break;
            case SampleType.UInt16:
                plane.RowSpan<ushort>(y).Slice(x, length).Fill((ushort)value);
                break;
            default:
                plane.RowSpan<float>(y).Slice(x, length).Fill((float)value);
                break;
        }
    }
}
