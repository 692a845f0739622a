using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>Reads the rows of a tile's footprint as 32-bit keys. Whatever the sample type, only a missing sample gets the highest one.</summary>
internal sealed unsafe class FootprintReader<T, TV>(OrdinalPlan plan, Plane?[] slabs, Scratch scratch)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int RowsAhead = 4;
    private const int MostPrefetched = 512;

    private readonly KeyReader<T, TV> reader = new(plan.Job.Run.Border, missingIsHighest: true);
    private readonly bool ignoresBorder = plan.Job.Run.Border.IsIgnored;
    private readonly T* narrow = scratch.Take<T>(plan.Footprint.Width);
    private int left;
    private int top;

    public int Width { get; private set; }

    public int Height { get; private set; }

    public int Frames => slabs.Length;

    // The blocks at the image's edge are searched whole, though only a part is written.
    public void MoveTo(Tile tile)
    {
        FilterWindow window = plan.Job.Window;
        left = tile.X + window.Left;
        top = tile.Y + window.Top;
        Width = Integers.DivideUp(tile.Width, BlockSide) * BlockSide + window.Width - 1;
        Height = Integers.DivideUp(tile.Height, BlockSide) * BlockSide + window.Height - 1;
    }

    /// <summary>Writes a row's keys, and then eight copies of the last one.</summary>
    [MethodImpl(Hot)]
    public void Read(int y, int frame, uint* keys)
    {
        Plane? plane = slabs[frame];
        int count = Width;

        // A tile's rows are too short for the processor to see the next ones coming.
        for (int x = 0; plane is not null && x < Math.Min(count, MostPrefetched); x += Block.Alignment / sizeof(T))
        {
            Prefetch.Line(plane.Row<T>(top + y + RowsAhead) + left + x);
        }

        T* samples = Keys<T, TV>.AreFloats ? (T*)keys : narrow;
        reader.Read(plane, top + y, left, count, samples);
        for (nint i = 0; !Keys<T, TV>.AreFloats && i < count; i += Eights.Count)
        {
            (sizeof(T) == sizeof(byte) ? Eights.Widen((byte*)samples + i) : Eights.Widen((ushort*)samples + i)).Store((int*)keys + i);
        }

        if (!Keys<T, TV>.AreFloats && ignoresBorder)
        {
            void* row = plane is not null && (uint)(top + y) < (uint)plane.Height ? plane.Row<T>(top + y) : null;
            Stretch.Of(row, plane?.Width ?? 0, left, count).FillOutside(keys, uint.MaxValue);
        }

        Vector256.Create(keys[count - 1]).Store(keys + count);
    }
}
