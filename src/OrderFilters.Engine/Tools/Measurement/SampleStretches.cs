using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;

namespace OrderFilters.Tools.Measurement;

/// <summary>The samples to measure, in parts for threads to share. The parts depend on the planes alone, so that sums come out the same on any machine.</summary>
/// <param name="planes">Planes of one size and type, which the caller keeps.</param>
/// <param name="mask">Bytes that are not 0 for the pixels that count; null if all do.</param>
internal sealed class SampleStretches(Plane[] planes, Plane? mask)
{
    public const int MostSamplesInPart = 1 << 19;

    private readonly Tiling tiling = new(planes[0].Width, planes[0].Height, Math.Min(planes[0].Width, MostSamplesInPart / 2), Integers.DivideUp(MostSamplesInPart / 2, planes[0].Width));

    public SampleType SampleType => planes[0].SampleType;

    public int Parts => tiling.Count * planes.Length;

    /// <summary>Gets the number of samples, were there no mask.</summary>
    public long Area => (long)tiling.Width * tiling.Height * planes.Length;

    /// <summary>Hands a part's samples to a reader, in reading order.</summary>
    [MethodImpl(Hot)]
    public unsafe void Read<T>(int part, IStretchReader<T> reader)
        where T : unmanaged
    {
        Plane plane = planes[part / tiling.Count];
        Tile tile = tiling[part % tiling.Count];
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            T* row = plane.Row<T>(y) + tile.X;
            if (mask is null)
            {
                reader.Read(row, tile.Width);
                continue;
            }

            Span<byte> marks = mask.RowSpan<byte>(y).Slice(tile.X, tile.Width);
            for (int x = 0; marks[x..].IndexOfAnyExcept((byte)0) is int skipped and >= 0;)
            {
                x += skipped;
                int length = marks[x..].IndexOf((byte)0) is int end and >= 0 ? end : marks.Length - x;
                reader.Read(row + x, length);
                x += length;
            }
        }
    }
}

internal unsafe interface IStretchReader<T>
    where T : unmanaged
{
    /// <summary>Takes neighbouring samples. A whole vector may be loaded from any of them.</summary>
    void Read(T* samples, int count);
}
