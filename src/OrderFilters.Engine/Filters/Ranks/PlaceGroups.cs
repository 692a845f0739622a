using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>Places in a tile as offsets, grouped by weight, so that a kernel multiplies once a group.</summary>
internal readonly unsafe struct PlaceGroups
{
    private readonly Group* first;
    private readonly Group* end;

    public PlaceGroups(List<Patch> places, nint stride, Scratch scratch)
    {
        Patch[] sorted = [.. places];
        Array.Sort(sorted, (a, b) => a.Weight != b.Weight ? a.Weight.CompareTo(b.Weight) : a.Y != b.Y ? a.Y - b.Y : a.X - b.X);
        nint* offset = scratch.Take<nint>(sorted.Length);
        first = end = scratch.Take<Group>(sorted.Length);
        foreach (Patch place in sorted)
        {
            if (end == first || end[-1].Weight != place.Weight)
            {
                *end++ = new Group { Weight = place.Weight, First = offset };
            }

            *offset++ = place.Y * stride + place.X;
            end[-1].End = offset;
        }
    }

    /// <summary>Adds up, lane by lane and modulo the lane's range, the weights of the places whose value is below a limit.</summary>
    [MethodImpl(Inline)]
    public TV CountBelow<T, TV>(T* corner, TV limit)
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>
    {
        TV total = TV.Of(T.Zero);
        for (Group* group = first; group < end; group++)
        {
            TV a = TV.Of(T.Zero), b = a, c = a, d = a;
            nint* offset = group->First, last = group->End;
            for (; offset + 4 <= last; offset += 4)
            {
                a = TV.CountLess(a, TV.Load(corner + offset[0]), limit);
                b = TV.CountLess(b, TV.Load(corner + offset[1]), limit);
                c = TV.CountLess(c, TV.Load(corner + offset[2]), limit);
                d = TV.CountLess(d, TV.Load(corner + offset[3]), limit);
            }

            for (; offset < last; offset++)
            {
                a = TV.CountLess(a, TV.Load(corner + *offset), limit);
            }

            TV count = a + b + (c + d);
            total += group->Weight == 1 ? count : count * TV.Of(T.CreateTruncating(group->Weight));
        }

        return total;
    }

    /// <summary>Does the same for one pixel, with no limit on the sum.</summary>
    [MethodImpl(Hot)]
    public int CountBelowOne(ushort* corner, int limit)
    {
        int total = 0;
        for (Group* group = first; group < end; group++)
        {
            int count = 0;
            for (nint* offset = group->First; offset < group->End; offset++)
            {
                count += corner[*offset] < limit ? 1 : 0;
            }

            total += count * group->Weight;
        }

        return total;
    }

    private struct Group
    {
        public nint* First;
        public nint* End;
        public int Weight;
    }
}
