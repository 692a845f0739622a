using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>Moves rows of a strip between the image and float or double lanes, a row for each channel.</summary>
internal readonly unsafe struct ColorRows<T, TV>(VectorJob job, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    // Stands for infinity in double lanes. It outweighs any float, can be squared, and turns back when stored.
    private const double Vast = 1e60;

    private readonly void* room = scratch.TakeZeroed<float>(job.Stride);

    /// <summary>Reads any stretch of any row. Pixels that the border ignores become NaN.</summary>
    [MethodImpl(Hot)]
    public void Read(int y, int x, int count, T* colors)
    {
        y = job.Run.Border.Map(y, job.Sources[0].Height);
        foreach (Plane plane in job.Sources)
        {
            void* row = y == Border.Outside ? null : plane.Row<byte>(y);
            RowPrefetch.Below(plane, y, x, count);
            var stretch = Stretch.Of(row, plane.Width, x, count);
            switch (plane.SampleType)
            {
                case SampleType.Byte:
                    Read((byte*)row, stretch, colors);
                    break;
                case SampleType.UInt16:
                    Read((ushort*)row, stretch, colors);
                    break;
                default:
                    Read((float*)row, stretch, colors);
                    break;
            }

            if (job.Run.Border.IsIgnored)
            {
                stretch.FillOutside(colors, T.CreateTruncating(double.NaN));
            }

            colors += job.Stride;
        }
    }

    /// <summary>Writes a stretch that starts on a whole vector. Integers are rounded, halves up.</summary>
    [MethodImpl(Hot)]
    public void Write(T* colors, int y, int x, int count)
    {
        foreach (Plane plane in job.Targets)
        {
            RowPrefetch.Below(plane, y, x, count);
            switch (plane.SampleType)
            {
                case SampleType.Byte:
                    Write(colors, plane.Row<byte>(y) + x, count);
                    break;
                case SampleType.UInt16:
                    Write(colors, plane.Row<ushort>(y) + x, count);
                    break;
                default:
                    Write(colors, plane.Row<float>(y) + x, count);
                    break;
            }

            colors += job.Stride;
        }
    }

    [MethodImpl(Hot)]
    private static void Write<TSample>(T* lanes, TSample* target, nint count)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV.StoreAs(typeof(TSample) == typeof(float) ? TV.Load(lanes + x) : TV.Load(lanes + x) + Lanes<T, TV>.Of(0.5), target + x);
        }
    }

    [MethodImpl(Hot)]
    private void Read<TSample>(TSample* row, Stretch stretch, T* lanes)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        TSample* samples = stretch.Read(row, job.Run.Border, (TSample*)room);
        for (nint x = 0, count = stretch.Count; x < count; x += TV.Count)
        {
            TV value = TV.LoadFrom(samples + x);
            if (typeof(TSample) == typeof(float) && !Lanes<T, TV>.AreSingle)
            {
                TV highest = Lanes<T, TV>.Of(Vast), lowest = Lanes<T, TV>.Of(-Vast);
                value = TV.IfLess(highest, value, highest, TV.IfLess(value, lowest, lowest, value));
            }

            TV.Store(value, lanes + x);
        }
    }
}
