using System.Runtime.Intrinsics;
using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>Reads stretches of rows as 32-bit keys. Whatever the sample type, only a missing sample gets the highest one.</summary>
internal readonly unsafe struct WideKeyReader<T, TV>(Border border, int longest, Scratch scratch)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly KeyReader<T, TV> reader = new(border, missingIsHighest: true);
    private readonly T* narrow = scratch.Take<T>(longest);
    private readonly uint* wide = scratch.Take<uint>(longest);

    /// <summary>Gives the keys, followed by a vector of copies of the last one. They are good until the next call.</summary>
    [MethodImpl(Hot)]
    public uint* Read(Plane? plane, int y, int x, int count)
    {
        uint* keys = wide;
        T* samples = Keys<T, TV>.AreFloats ? (T*)keys : narrow;
        reader.Read(plane, y, x, count, samples);
        for (nint i = 0; !Keys<T, TV>.AreFloats && i < count; i += Eights.Count)
        {
            (sizeof(T) == sizeof(byte) ? Eights.Widen((byte*)samples + i) : Eights.Widen((ushort*)samples + i)).Store((int*)keys + i);
        }

        if (!Keys<T, TV>.AreFloats && border.IsIgnored)
        {
            void* row = plane is not null && (uint)y < (uint)plane.Height ? plane.Row<T>(y) : null;
            Stretch.Of(row, plane?.Width ?? 0, x, count).FillOutside(keys, uint.MaxValue);
        }

        Vector256.Create(keys[count - 1]).Store(keys + count);
        return keys;
    }
}
