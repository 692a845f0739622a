using OrderFilters.Ground.Windows;
using OrderFilters.Ground.Windows.Polygons;
using OrderFilters.Ground.Windows.Taps;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>The offsets that a filter looks at around each pixel. x runs right and y runs down. A window never changes.</summary>
public sealed class FilterWindow
{
    internal const int MaximumSide = 32767;

    private Patch[]? runs;
    private FilterWindow? reflected;

    private FilterWindow(Patch[] patches, int depth, int front)
    {
        Patches = patches;
        Bounds = Patch.Bounds(patches);
        Depth = depth;
        Front = front;
        foreach (Patch patch in patches)
        {
            Count += (long)patch.Width * patch.Height * depth * patch.Weight;
            IsWeighted |= patch.Weight != 1;
        }
    }

    /// <summary>Gets the number of columns that it spans.</summary>
    public int Width => Bounds.Width;

    /// <summary>Gets the number of rows that it spans.</summary>
    public int Height => Bounds.Height;

    /// <summary>Gets the number of frames that it spans. Only a box can span more than one.</summary>
    public int Depth { get; }

    /// <summary>Gets its smallest x offset.</summary>
    public int Left => Bounds.X;

    /// <summary>Gets its smallest y offset.</summary>
    public int Top => Bounds.Y;

    /// <summary>Gets the number of its samples, each counted as often as its weight.</summary>
    public long Count { get; }

    /// <summary>Gets its smallest frame offset.</summary>
    internal int Front { get; }

    internal Patch Bounds { get; }

    /// <summary>Gets it as rectangles that do not overlap.</summary>
    internal Patch[] Patches { get; }

    /// <summary>Gets its offsets as a <see cref="RunSet"/>, without weights.</summary>
    internal Patch[] Runs => runs ??= RunSet.Of(Patches.SelectMany(patch => Enumerable.Range(patch.Y, patch.Height).Select(y => new Patch(patch.X, y, patch.Width))));

    /// <summary>Gets the smaller copies that make up just its offsets, if it was planned from such.</summary>
    internal TapPlan? Covering { get; private init; }

    internal bool IsWeighted { get; }

    /// <summary>Gets whether it is a full, unweighted rectangle around the origin.</summary>
    internal bool IsBox => Patches.Length == 1 && !IsWeighted && Left <= 0 && Top <= 0 && Bounds.Right > 0 && Bounds.Bottom > 0;

    /// <summary>Makes a box. A side k covers the offsets from -floor(k/2) on.</summary>
    /// <param name="width">The columns, from 1 to 32,767.</param>
    /// <param name="height">The rows, from 1 to 32,767.</param>
    /// <param name="depth">The frames, from 1 to 32,767.</param>
    public static FilterWindow Box(int width, int height, int depth = 1)
    {
        foreach (int side in (int[])[width, height, depth])
        {
            if (side is < 1 or > MaximumSide)
            {
                throw new ArgumentException($"Size has a side of {side}, but a side must be from 1 to {MaximumSide}.");
            }
        }

        return new FilterWindow([new Patch(-(width / 2), -(height / 2), width, height)], depth, -(depth / 2));
    }

    /// <summary>Makes the disk dx² + dy² ≤ r².</summary>
    /// <param name="radius">r, from 0 to 16,383.</param>
    public static FilterWindow Disk(double radius) => WindowShapes.Ellipse(radius, radius, "Radius");

    /// <summary>Makes the diamond |dx| + |dy| ≤ r.</summary>
    /// <param name="radius">r, from 0 to 16,383.</param>
    public static FilterWindow Diamond(double radius) => WindowShapes.Diamond(radius);

    /// <summary>Makes the ellipse (dx/rx)² + (dy/ry)² ≤ 1.</summary>
    /// <param name="radiusX">rx, from 0 to 16,383.</param>
    /// <param name="radiusY">ry, from 0 to 16,383.</param>
    public static FilterWindow Ellipse(double radiusX, double radiusY) => WindowShapes.Ellipse(radiusX, radiusY, "Ellipse");

    /// <summary>Makes a line one pixel thick through the origin.</summary>
    /// <param name="length">Its length in pixels, from 1 to 32,767.</param>
    /// <param name="rotation">Degrees from +x toward +y.</param>
    public static FilterWindow Line(int length, double rotation = 0) => WindowShapes.Line(length, rotation);

    /// <summary>Makes the integer points inside a simple polygon or on its edge, or, with a tolerance, a window close to that.</summary>
    /// <param name="vertices">From 3 to 10,000 points in order around the outline, either way round.</param>
    /// <param name="options">The rotation, origin, tolerance and algorithm.</param>
    public static FilterWindow Polygon(IReadOnlyList<(double X, double Y)> vertices, PolygonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(vertices);
        return PolygonPlanner.Plan(vertices, options ?? new PolygonOptions());
    }

    /// <summary>Makes a window from rows of whole numbers, anchored like a box. Rank filters count a sample that many times; other filters ask only whether it is 0.</summary>
    /// <param name="rows">Rows of one length, top first.</param>
    public static FilterWindow FromRows(IReadOnlyList<int[]> rows) => WindowShapes.FromRows(rows, "Weight");

    /// <summary>Gets how often the sample at an offset counts: 0 outside the window.</summary>
    /// <param name="x">The offset to the right.</param>
    /// <param name="y">The offset down.</param>
    public int GetWeight(int x, int y) => Array.Find(Patches, patch => x >= patch.X && x < patch.Right && y >= patch.Y && y < patch.Bottom).Weight;

    /// <summary>Draws the window, scaled down if it is large.</summary>
    public override string ToString() => WindowPicture.Draw(this);

    /// <summary>Makes a window from runs in row order.</summary>
    internal static FilterWindow FromRuns(IEnumerable<Patch> runs, string name) => FromPatches(Patch.Stack(runs), 1, name);

    internal static FilterWindow FromPatches(Patch[] patches, int depth, string name)
    {
        if (patches.Length == 0)
        {
            throw new ArgumentException($"{name} gives an empty window, but a window needs at least one pixel.");
        }

        var window = new FilterWindow(patches, depth, -(depth / 2));
        if (window.Width > MaximumSide || window.Height > MaximumSide)
        {
            throw new ArgumentException($"{name} gives a window of {window.Width} x {window.Height} pixels, but a side can be at most {MaximumSide}.");
        }

        double total = patches.Sum(patch => (double)patch.Width * patch.Height * patch.Weight);
        return total <= int.MaxValue ? window : throw new ArgumentException(Invariant($"{name} adds up to {total}, but can be at most {int.MaxValue}."));
    }

    /// <summary>Gets the window with a covering that gives just its offsets.</summary>
    internal FilterWindow Following(TapPlan covering) => new(Patches, Depth, Front) { Covering = covering };

    /// <summary>Gets the window with every offset negated.</summary>
    internal FilterWindow Reflected() => reflected ??=
        new(Array.ConvertAll(Patches, patch => patch with { X = 1 - patch.Right, Y = 1 - patch.Bottom }), Depth, 1 - Depth - Front);

    internal string Describe() => $"{Width} x {Height}{(Depth > 1 ? $" x {Depth}" : "")} {(IsBox ? "box" : IsWeighted ? "weighted window" : "window")}";
}
