using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Comparison;

/// <summary>One side of a comparison: a frame in the common channels and depth, and the value that is missing in it.</summary>
internal sealed class Side(Frame frame, double? noData)
{
    private readonly int sampleBytes = frame.SampleType.Bytes();

    public Frame Frame => frame;

    public Plane[] Planes { get; } = frame.Planes;

    public double? NoData => noData;

    /// <summary>Gets a stretch of one channel as it is stored.</summary>
    [MethodImpl(Inline)]
    public unsafe ReadOnlySpan<byte> Bytes(int channel, int x, int y, int count) => new(Planes[channel].Row<byte>(y) + x * sampleBytes, count * sampleBytes);

    [MethodImpl(Hot)]
    public bool RepeatsRowAbove(int x, int y, int count)
    {
        for (int channel = 0; channel < Planes.Length; channel++)
        {
            if (!Bytes(channel, x, y, count).SequenceEqual(Bytes(channel, x, y - 1, count)))
            {
                return false;
            }
        }

        return true;
    }
}
