using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>
/// A window as the rankers see it: with its corner at (0, 0) of a tile. The frames of a volume are interleaved
/// row by row, so a box with depth is just a taller box that moves down several rows at a time.
/// </summary>
internal sealed class Stencil(FilterWindow window)
{
    private int[]? weights;

    public int Width { get; } = window.Width;

    public int Height { get; } = window.Height * window.Depth;

    /// <summary>Gets the rows of a tile from one output row to the next.</summary>
    public int RowStep { get; } = window.Depth;

    public Patch[] Patches { get; } = Array.ConvertAll(
        window.Patches, patch => patch with { X = patch.X - window.Left, Y = (patch.Y - window.Top) * window.Depth, Height = patch.Height * window.Depth });

    /// <summary>Gets the weight of each place, row by row.</summary>
    public int[] Weights => weights ??= LayOut();

    public int WeightAt(int x, int y) => (uint)x < (uint)Width && (uint)y < (uint)Height ? Weights[y * Width + x] : 0;

    /// <summary>Gets the rows of a tile that gives so many rows of output.</summary>
    public int RowsFor(int outputRows) => Height + (outputRows - 1) * RowStep;

    /// <summary>Lists the places with their weights.</summary>
    public List<Patch> Places() => Changes(Width, 0, 0);

    /// <summary>Lists the places whose weight changes when the window arrives from (-dx, -dy), each with its change.</summary>
    public List<Patch> Changes(int dx, int dy) => Changes(dx, dy, -dx);

    [MethodImpl(Hot)]
    private List<Patch> Changes(int dx, int dy, int left)
    {
        List<Patch> places = [];
        for (int y = -dy; y < Height; y++)
        {
            for (int x = left; x < Width; x++)
            {
                int change = WeightAt(x, y) - WeightAt(x + dx, y + dy);
                if (change != 0)
                {
                    places.Add(new Patch(x, y, 1, 1, change));
                }
            }
        }

        return places;
    }

    private int[] LayOut()
    {
        int[] table = new int[Width * Height];
        foreach (Patch patch in Patches)
        {
            for (int y = patch.Y; y < patch.Bottom; y++)
            {
                table.AsSpan(y * Width + patch.X, patch.Width).Fill(patch.Weight);
            }
        }

        return table;
    }
}
