using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>Works out, for each output of a tile, which sorted index is wanted, from how many of its samples are there.</summary>
internal sealed unsafe class WantedIndices
{
    private readonly RankJob job;
    private readonly Stencil stencil;
    private readonly Tiling tiling;
    private readonly Scratch scratch;
    private readonly Patch bounds;
    private readonly int framesInside;
    private readonly int* fullRow;
    private int* indices;
    private int* sums;
    private (int Present, int Index) last;

    public WantedIndices(RankJob job, Stencil stencil, Plane?[] slabs, Tiling tiling, Scratch scratch)
    {
        (this.job, this.stencil, this.tiling, this.scratch, bounds) = (job, stencil, tiling, scratch, job.Window.Bounds);
        foreach (Plane? slab in slabs)
        {
            framesInside += slab is null ? 0 : 1;
        }

        Rows = (int**)scratch.Take<nint>(tiling.TileHeight);
        fullRow = scratch.Take<int>(tiling.TileWidth);
        new Span<int>(fullRow, tiling.TileWidth).Fill(job.FullIndex);
    }

    public int** Rows { get; }

    /// <summary>Fills <see cref="Rows"/> for a tile without NaN, where only an ignored border takes samples away. Tells whether it does.</summary>
    [MethodImpl(Hot)]
    public bool CountPlaces(Tile tile)
    {
        bool hasGaps = job.Run.Border.IsIgnored && !(framesInside == stencil.RowStep
            && FitsDown(tile.Y) && FitsDown(tile.Y + tile.Height - 1) && FitsAcross(tile.X) && FitsAcross(tile.X + tile.Width - 1));
        for (int row = 0, y = tile.Y; row < tile.Height; row++, y++)
        {
            Rows[row] = !hasGaps ? fullRow : row > 0 && FitsDown(y - 1) && FitsDown(y) ? Rows[row - 1] : CountRow(tile, row);
        }

        return hasGaps;
    }

    /// <summary>Fills <see cref="Rows"/> from a summed-area table of the float keys that are not NaN.</summary>
    [MethodImpl(Hot)]
    public bool CountKeys(Tile tile, uint* keys, nint stride)
    {
        nint width = tile.Width + stencil.Width;
        sums = sums is null ? scratch.Take<int>((long)(tiling.TileWidth + stencil.Width) * (stencil.RowsFor(tiling.TileHeight) + 1)) : sums;
        new Span<int>(sums, (int)width).Clear();
        for (int y = 0; y < stencil.RowsFor(tile.Height); y++)
        {
            int* above = sums + y * width, below = above + width;
            below[0] = 0;
            for (int x = 1, inRow = 0; x < width; x++)
            {
                inRow += keys[y * stride + x - 1] != uint.MaxValue ? 1 : 0;
                below[x] = above[x] + inRow;
            }
        }

        for (int y = 0; y < tile.Height; y++)
        {
            int* row = Rows[y] = OwnRow(y);
            new Span<int>(row, tile.Width).Clear();
            foreach (Patch patch in stencil.Patches)
            {
                job.Run.Cancellation.ThrowIfCancellationRequested();
                int* top = sums + (y * stencil.RowStep + patch.Y) * width + patch.X, bottom = top + patch.Height * width;
                for (int x = 0; x < tile.Width; x++)
                {
                    row[x] += patch.Weight * (bottom[x + patch.Width] - bottom[x] - top[x + patch.Width] + top[x]);
                }
            }

            for (int x = 0; x < tile.Width; x++)
            {
                row[x] = Index(row[x]);
            }
        }

        return true;
    }

    /// <summary>Counts the samples of the window at a pixel that lie inside the image.</summary>
    [MethodImpl(Hot)]
    public int PlacesInside(int x, int y)
    {
        if (FitsAcross(x) && FitsDown(y))
        {
            return (int)job.Window.Count / stencil.RowStep * framesInside;
        }

        int count = 0;
        foreach (Patch patch in job.Window.Patches)
        {
            count += patch.Weight * Overlap(x + patch.X, patch.Width, tiling.Width) * Overlap(y + patch.Y, patch.Height, tiling.Height);
        }

        return count * framesInside;
    }

    [MethodImpl(Inline)]
    private static int Overlap(int first, int size, int length) => Math.Max(0, Math.Min(first + size, length) - Math.Max(first, 0));

    [MethodImpl(Inline)]
    private bool FitsAcross(int x) => x + bounds.X >= 0 && x + bounds.Right <= tiling.Width;

    [MethodImpl(Inline)]
    private bool FitsDown(int y) => y + bounds.Y >= 0 && y + bounds.Bottom <= tiling.Height;

    [MethodImpl(Hot)]
    private int* CountRow(Tile tile, int row)
    {
        job.Run.Cancellation.ThrowIfCancellationRequested();
        int* wanted = OwnRow(row);
        for (int x = 0, alike; x < tile.Width; x += alike)
        {
            alike = FitsAcross(tile.X + x) ? Math.Min(tile.Width - x, tiling.Width - bounds.Right - tile.X - x + 1) : 1;
            new Span<int>(wanted + x, alike).Fill(Index(PlacesInside(tile.X + x, tile.Y + row)));
        }

        return wanted;
    }

    private int* OwnRow(int row)
    {
        indices = indices is null ? scratch.Take<int>((long)tiling.TileWidth * tiling.TileHeight) : indices;
        return indices + (nint)row * tiling.TileWidth;
    }

    [MethodImpl(Inline)]
    private int Index(int present) => (present == last.Present ? last : last = (present, (int)job.Index(present))).Index;
}
