using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>A comparison works on short stretches of a row, as floats or doubles, so that all its buffers stay in the first cache.</summary>
internal static class Stretches
{
    /// <summary>The most pixels in a stretch. A buffer of several channels holds one after another, this far apart.</summary>
    public const int Length = 256;
}

/// <summary>Loads stretches into float or double lanes. Lengths are rounded up to whole vectors.</summary>
internal static unsafe class Stretches<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    /// <summary>Loads all the channels of one side, with NaN for NoData. Alpha is never missing.</summary>
    [MethodImpl(Hot)]
    public static void Load(Side side, bool hasAlpha, int x, int y, int count, T* channels)
    {
        for (int channel = 0; channel < side.Planes.Length; channel++)
        {
            T* values = channels + channel * Stretches.Length;
            Load(side.Planes[channel], x, y, count, values);
            if (side.NoData is double noData && !(hasAlpha && channel == side.Planes.Length - 1))
            {
                MarkMissing(values, count, noData);
            }
        }
    }

    [MethodImpl(Hot)]
    public static void Load(Plane plane, int x, int y, int count, T* values)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                Widen(plane.Row<byte>(y) + x, count, values);
                break;
            case SampleType.UInt16:
                Widen(plane.Row<ushort>(y) + x, count, values);
                break;
            default:
                Widen(plane.Row<float>(y) + x, count, values);
                break;
        }
    }

    /// <summary>Picks <paramref name="then"/> where two lanes are equal. NaN equals nothing.</summary>
    [MethodImpl(Inline)]
    public static TV IfEqual(TV a, TV b, TV then, TV otherwise) => TV.IfAtMost(a, b, TV.IfAtMost(b, a, then, otherwise), otherwise);

    /// <summary>Clears the values whose byte in a mask is not 0.</summary>
    [MethodImpl(Hot)]
    public static void ClearWhereMarked(T* values, byte* marks, int count)
    {
        TV zero = Lanes<T, TV>.Of(0);
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV.Store(TV.IfLess(zero, TV.LoadFrom(marks + i), zero, TV.Load(values + i)), values + i);
        }
    }

    [MethodImpl(Inline)]
    private static void Widen<TSample>(TSample* samples, int count, T* values)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV.Store(TV.LoadFrom(samples + i), values + i);
        }
    }

    [MethodImpl(Hot)]
    private static void MarkMissing(T* values, int count, double noData)
    {
        TV code = Lanes<T, TV>.Of(noData);
        TV missing = Lanes<T, TV>.Of(double.NaN);
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV value = TV.Load(values + i);
            TV.Store(IfEqual(value, code, missing, value), values + i);
        }
    }
}
