namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Single samples of any type, on the scale of 0 to 1.</summary>
internal static unsafe class UnitSamples
{
    [MethodImpl(Inline)]
    public static double Get(Plane plane, int x, int y) => plane.SampleType switch
    {
        SampleType.Byte => plane.Row<byte>(y)[x] * (1.0 / byte.MaxValue),
        SampleType.UInt16 => plane.Row<ushort>(y)[x] * (1.0 / ushort.MaxValue),
        _ => plane.Row<float>(y)[x],
    };

    /// <summary>Writes a sample. Integers are clipped and rounded, and NaN becomes 0.</summary>
    [MethodImpl(Inline)]
    public static void Set(Plane plane, int x, int y, double value)
    {
        // A true half must round up even when the arithmetic before has left it a hair short.
        const double Half = 0.5 + 1e-9;
        double clipped = value > 0 ? (value < 1 ? value : 1) : 0;
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                plane.Row<byte>(y)[x] = (byte)(clipped * byte.MaxValue + Half);
                break;
            case SampleType.UInt16:
                plane.Row<ushort>(y)[x] = (ushort)(clipped * ushort.MaxValue + Half);
                break;
            default:
                plane.Row<float>(y)[x] = (float)value;
                break;
        }
    }
}
