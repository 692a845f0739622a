using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Merges;

/// <summary>
/// Sorts the same stretch of every plane, pixel by pixel, with Batcher's merge exchange. That makes the same
/// comparisons whatever the samples are, so each lane of a vector sorts a pixel of its own.
/// </summary>
internal sealed unsafe class PileSorter<T, TV> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    // Half of a small first-level cache.
    private const int BytesAtOnce = 1 << 14;
    private const int FewestBytesInStretch = 4 * Block.Alignment;

    private readonly Plane[] planes;
    private readonly Plane target;
    private readonly int stretch;
    private readonly T* keys;

    // For each number of samples present, the sorted index that is wanted.
    private readonly int* wanted;

    public PileSorter(Plane[] planes, double percentile, Plane target, Scratch scratch)
    {
        this.planes = planes;
        this.target = target;
        int affordable = Math.Max(FewestBytesInStretch, BytesAtOnce / planes.Length) / sizeof(T);
        stretch = Block.WholeVectors<T>(Math.Min(affordable, target.Width));
        keys = scratch.Take<T>((long)stretch * planes.Length);
        wanted = scratch.Take<int>(planes.Length + 1);
        for (int present = 1; present <= planes.Length; present++)
        {
            wanted[present] = (int)SortedIndex.OfPercentile(percentile, present);
        }
    }

    public void Fill(Tile tile)
    {
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            for (int x = tile.X; x < tile.X + tile.Width; x += stretch)
            {
                int length = Math.Min(stretch, tile.X + tile.Width - x);
                bool hasGaps = Read(x, y, length);
                Sort();
                Write(target.Row<T>(y) + x, length, hasGaps);
            }
        }
    }

    [MethodImpl(Inline)]
    private static void Exchange(T* lower, T* upper, nint count)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV a = TV.Load(lower + i);
            TV b = TV.Load(upper + i);
            TV.Store(TV.Min(a, b), lower + i);
            TV.Store(TV.Max(a, b), upper + i);
        }
    }

    [MethodImpl(Hot)]
    private bool Read(int x, int y, int length)
    {
        bool hasGaps = false;
        for (int i = 0; i < planes.Length; i++)
        {
            hasGaps |= Keys<T, TV>.Encode(planes[i].Row<T>(y) + x, keys + (nint)i * stretch, length, missingIsHighest: true);
        }

        return hasGaps;
    }

    [MethodImpl(Hot)]
    private void Sort()
    {
        int largest = (int)BitOperations.RoundUpToPowerOf2((uint)planes.Length) / 2;
        for (int group = largest; group > 0; group /= 2)
        {
            ExchangeGroups(first: 0, group, distance: group);
            for (int reach = largest; reach > group; reach /= 2)
            {
                ExchangeGroups(first: group, group, distance: reach - group);
            }
        }
    }

    /// <summary>Orders the planes of every other group against those a distance on. A group's keys lie together.</summary>
    [MethodImpl(Inline)]
    private void ExchangeGroups(int first, int group, int distance)
    {
        nint length = stretch;
        for (int i = first, end = planes.Length - distance; i < end; i += 2 * group)
        {
            Exchange(keys + i * length, keys + (i + distance) * length, Math.Min(group, end - i) * length);
        }
    }

    [MethodImpl(Hot)]
    private void Write(T* results, int length, bool hasGaps)
    {
        TV missing = TV.Of(T.AllBitsSet);
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV key = TV.Load(keys + (hasGaps ? 0 : (nint)wanted[planes.Length] * stretch) + x);

            // Missing samples have sorted to the end, so a lane has at least n samples if its nth is one.
            for (int present = 2; hasGaps && present <= planes.Length; present++)
            {
                TV last = TV.Load(keys + (nint)(present - 1) * stretch + x);
                key = TV.IfLess(last, missing, TV.Load(keys + (nint)wanted[present] * stretch + x), key);
            }

            TV.Store(Keys<T, TV>.Decode(key), results + x);
        }
    }
}
