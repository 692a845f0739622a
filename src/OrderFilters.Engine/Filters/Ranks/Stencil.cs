using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>
/// A window as the rankers see it: with its corner at (0, 0) of a tile. The frames of a volume are interleaved
/// row by row, so a box with depth is just a taller box that moves down several rows at a time.
/// </summary>
internal sealed class Stencil(FilterWindow window)
{
    public int Width { get; } = window.Width;

    public int Height { get; } = window.Height * window.Depth;

    /// <summary>Gets the rows of a tile from one output row to the next.</summary>
    public int RowStep { get; } = window.Depth;

    public Patch[] Patches { get; } = Array.ConvertAll(
        window.Patches, patch => patch with { X = patch.X - window.Left, Y = (patch.Y - window.Top) * window.Depth, Height = patch.Height * window.Depth });

    /// <summary>Gets the rows of a tile that gives so many rows of output.</summary>
    public int RowsFor(int outputRows) => Height + (outputRows - 1) * RowStep;
}
