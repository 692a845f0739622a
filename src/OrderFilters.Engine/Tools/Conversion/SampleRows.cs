using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Conversion;

/// <summary>Moves stretches of a row between any sample type and doubles, for the work that is not worth a kernel for each type.</summary>
internal static class SampleRows
{
    /// <summary>Reads samples from column <paramref name="x"/> on, in their own units.</summary>
    [MethodImpl(Hot)]
    public static void Load(Plane plane, int x, int y, Span<double> values)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                Widen<byte>(plane.RowSpan<byte>(y).Slice(x, values.Length), values);
                break;
            case SampleType.UInt16:
                Widen<ushort>(plane.RowSpan<ushort>(y).Slice(x, values.Length), values);
                break;
            default:
                Widen<float>(plane.RowSpan<float>(y).Slice(x, values.Length), values);
                break;
        }
    }

    /// <summary>Writes values times a factor. Integers are clipped and rounded with halves up, and NaN gives 0.</summary>
    [MethodImpl(Hot)]
    public static void Store(ReadOnlySpan<double> values, double factor, Plane plane, int x, int y)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte:
                Round(values, factor, byte.MaxValue, plane.RowSpan<byte>(y)[x..]);
                break;
            case SampleType.UInt16:
                Round(values, factor, ushort.MaxValue, plane.RowSpan<ushort>(y)[x..]);
                break;
            default:
                Span<float> row = plane.RowSpan<float>(y)[x..];
                for (int i = 0; i < values.Length; i++)
                {
                    row[i] = (float)(values[i] * factor);
                }

                break;
        }
    }

    /// <summary>Cuts a frame into tiles whose rows, as doubles, fit on the stack.</summary>
    public static Tiling Tiles(Frame frame) => new(frame.Width, frame.Height, 1024, 128);

    /// <summary>Works on the numbered tiles of a frame, on all cores.</summary>
    public static void ForEachTile(Frame frame, Action<int, Tile> work, CancellationToken cancellation)
    {
        Tiling tiles = Tiles(frame);
        Workers.Run(tiles.Count, Environment.ProcessorCount, _ => index => work(index, tiles[index]), null, cancellation);
    }

    [MethodImpl(Inline)]
    private static void Widen<T>(ReadOnlySpan<T> samples, Span<double> values)
        where T : INumberBase<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = double.CreateTruncating(samples[i]);
        }
    }

    [MethodImpl(Inline)]
    private static void Round<T>(ReadOnlySpan<double> values, double factor, int largest, Span<T> samples)
        where T : IBinaryInteger<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            // The hair above a half makes up for factors that a double cannot hold, such as 1/1000.
            double value = values[i] * factor + (0.5 + 1e-9);
            samples[i] = T.CreateTruncating(value >= largest ? largest : value > 0 ? (int)value : 0);
        }
    }
}
