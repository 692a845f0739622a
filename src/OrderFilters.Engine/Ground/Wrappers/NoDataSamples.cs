using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Ground.Wrappers;

/// <summary>Finds an image's NoData samples, for the work that <see cref="MissingValues"/> cannot be put around.</summary>
internal static class NoDataSamples
{
    /// <summary>Is told of neighbouring samples of a row, on any thread.</summary>
    public delegate void StretchVisitor(int x, int y, int length);

    /// <summary>Gets the value that marks a channel's missing samples. Alpha has none, and nor has a type that cannot hold the value.</summary>
    public static double? ValueIn(FilterImage image, int channel) =>
        channel < image.DataChannels && image.NoData is double noData && image.SampleType.Holds(noData) ? noData : null;

    /// <summary>Makes a plane of the same numbers as floats, with NaN for NoData.</summary>
    public static Plane AsFloats(Plane source, FilterImage image, int channel, FilterOptions options)
    {
        if (source.SampleType == SampleType.Single && ValueIn(image, channel) is null or double.NaN)
        {
            return source.Share();
        }

        Plane floats = Frame.AllocatePlanes(source.Width, source.Height, 1, SampleType.Single)[0];
        NoDataRows rows = NoDataRows.For(image, channel, options.VectorWidth);
        EachRow.Run(floats, options, y => rows.Hide(source, floats, y));
        return floats;
    }

    /// <summary>Visits the samples that have a value, which may be NaN, and gives their number.</summary>
    public static long Visit(Plane plane, double value, FilterOptions options, StretchVisitor visit)
    {
        long count = 0;
        EachRow.Run(plane, options, y => Interlocked.Add(ref count, plane.SampleType switch
        {
            SampleType.Byte => VisitRow(plane.RowSpan<byte>(y), (byte)value, y, visit),
            SampleType.UInt16 => VisitRow(plane.RowSpan<ushort>(y), (ushort)value, y, visit),
            _ => VisitRow(plane.RowSpan<float>(y), (float)value, y, visit),
        }));
        return count;
    }

    /// <summary>Writes a value to the target wherever the probe, which may be the same plane, has another. Gives the number of samples written.</summary>
    public static long Mark(Plane probe, double found, Plane target, double written, FilterOptions options) =>
        Visit(probe, found, options, (x, y, length) => PlaneFilling.Fill(target, x, y, length, written));

    [MethodImpl(Hot)]
    private static int VisitRow<T>(Span<T> row, T value, int y, StretchVisitor visit)
        where T : unmanaged, IEquatable<T>
    {
        int count = 0;
        for (int x = 0; row[x..].IndexOf(value) is int before and >= 0;)
        {
            x += before;
            int length = row[x..].IndexOfAnyExcept(value) is int end and >= 0 ? end : row.Length - x;
            visit(x, y, length);
            x += length;
            count += length;
        }

        return count;
    }
}
