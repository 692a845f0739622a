using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>The positions of a tile's samples, in a list for each level, each in the order of the rows.</summary>
internal sealed unsafe class LevelLists(DiskPlan plan, Tiling tiling, Scratch scratch)
{
    public const int Levels = 256;

    // How many points past a list may be read. They lie in no window.
    private const int Padding = 64;

    private const int RowsInMark = 4;
    private const int FarAway = -0x2000_2000;

    // For every few rows, where each level's list goes on with them.
    private readonly int* marks = scratch.Take<int>(Levels * (plan.Stencil.RowsFor(tiling.TileHeight) / RowsInMark + 2));
    private readonly int* counts = scratch.Take<int>(2 * Levels);

    /// <summary>Gets the lists, end to end.</summary>
    public int* Points { get; } = scratch.Take<int>((long)(tiling.TileWidth + plan.Stencil.Width - 1) * plan.Stencil.RowsFor(tiling.TileHeight) + Levels * Padding);

    /// <summary>Gets for each level the next lower one that the tile holds, and after all those, the next higher one.</summary>
    public byte* Neighbors { get; } = scratch.Take<byte>(2 * Levels);

    [MethodImpl(Inline)]
    public static int Point(int x, int y) => x + (y << 16);

    /// <summary>Gets for each level an index in <see cref="Points"/> that is at or shortly before the start of a row.</summary>
    [MethodImpl(Inline)]
    public int* Before(int row) => marks + row / RowsInMark * Levels;

    /// <summary>Gets for each level an index in <see cref="Points"/> that is at or shortly after the end of a row.</summary>
    [MethodImpl(Inline)]
    public int* After(int row) => Before(row) + Levels;

    [MethodImpl(Hot)]
    public void Build(in KeyTile<byte> tile)
    {
        int width = tile.Width + plan.Stencil.Width - 1, height = plan.Stencil.RowsFor(tile.Height);
        new Span<int>(counts, 2 * Levels).Clear();
        for (int y = 0; y < height; y++)
        {
            Count(tile.Keys + y * tile.Stride, width, counts);
        }

        LayOut();
        for (int y = 0; y < height; y++)
        {
            if (y % RowsInMark == 0)
            {
                plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
                new Span<int>(Before(y), Levels).CopyTo(new Span<int>(After(y), Levels));
            }

            Append(tile.Keys + y * tile.Stride, width, Point(0, y), After(y), Points);
        }
    }

    // Neighbours are often equal, and would wait for each other in one table.
    [MethodImpl(Hot)]
    private static void Count(byte* row, nint width, int* counts)
    {
        nint x = 0;
        for (; x + 1 < width; x += 2)
        {
            counts[row[x]]++;
            counts[Levels + (nint)row[x + 1]]++;
        }

        if (x < width)
        {
            counts[row[x]]++;
        }
    }

    [MethodImpl(Hot)]
    private static void Append(byte* row, nint width, int point, int* ends, int* points)
    {
        for (nint x = 0; x < width; x++)
        {
            points[(uint)ends[row[x]]++] = point++;
        }
    }

    [MethodImpl(Hot)]
    private void LayOut()
    {
        for (int level = 0, start = 0, lower = 0; level < Levels; level++)
        {
            marks[level] = start;
            if (counts[level] + counts[Levels + level] is int count and > 0)
            {
                new Span<int>(Points + start + count, Padding).Fill(FarAway);
                start += count + Padding;
                Neighbors[level] = (byte)lower;
                Neighbors[Levels + lower] = (byte)level;
                lower = level;
            }
        }
    }
}
