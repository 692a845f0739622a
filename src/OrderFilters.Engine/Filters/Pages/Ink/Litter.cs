using OrderFilters.Filters.Pages.Cells;
using OrderFilters.Ground.Components;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>Removes what is dark but no writing: specks far smaller than a dot of the page's pen, and the lines along a dark margin or the very border.</summary>
internal sealed unsafe class Litter : IDisposable
{
    // A full stop is at least as wide as a stroke. The limit spares small print on a page of large letters.
    private const float SpeckShareOfDot = 0.25f;
    private const int LargestSpeck = 12;

    // A page with nothing longer than this has only dust.
    private const int LongestDust = 5;

    // A margin has at most this share of the paper's light. No letter beside it is as long as a line.
    private const float MarginLight = 0.45f;
    private const int CellsBesideMargin = 4;
    private const int BorderWidth = 8;
    private const int ShortestLine = 48;

    private readonly Scratch memory = new();
    private readonly RunComponents parts;
    private readonly Part* found;
    private readonly int* runs;
    private readonly long[] strokeWidths = new long[64];

    private Litter(RunComponents parts)
    {
        this.parts = parts;
        found = memory.Take<Part>(parts.RunCount);
        runs = parts.TakeEdges(memory);
    }

    public static void Remove(BitPlane ink, Darkness darkness, Basins basins, PageRun run)
    {
        using var parts = new RunComponents(ink, 8, run.Filter);
        using var litter = new Litter(parts);
        litter.Measure(ink.Width, ink.Height, darkness.Cells, MarginRims(darkness, basins, run), run.Quiet.Cancellation);
        int stroke = LevelCounts.Quantile(litter.strokeWidths, 0.5);
        float smallest = stroke == 0 ? float.PositiveInfinity : Math.Min(SpeckShareOfDot * stroke * stroke, LargestSpeck);
        parts.Keep(new Verdict(litter.found, smallest));
    }

    public void Dispose() => memory.Dispose();

    /// <summary>Marks the cells near both a margin and paper that is twice as bright.</summary>
    [MethodImpl(Hot)]
    private static bool[] MarginRims(Darkness darkness, Basins basins, PageRun run)
    {
        byte[] lowest = darkness.Cells.Min(basins.Brims, CellsBesideMargin, run);
        byte[] highest = darkness.Cells.Max(basins.Brims, CellsBesideMargin, run);
        bool[] rims = new bool[lowest.Length];
        for (int cell = 0; cell < rims.Length; cell++)
        {
            rims[cell] = lowest[cell] < MarginLight * darkness.Cells.Brightness && highest[cell] > 2 * lowest[cell];
        }

        return rims;
    }

    [MethodImpl(Hot)]
    private void Measure(int width, int height, CellGrid cells, bool[] rims, CancellationToken cancellation)
    {
        for (int y = 0; y < height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0, count = parts.ReadRuns(y, runs), first = parts.FirstRunOf(y); i < count; i++)
            {
                int start = runs[2 * i];
                int end = runs[2 * i + 1];
                int component = parts.ComponentOf(first + i);
                Part* part = found + component;
                if (component == first + i)
                {
                    *part = new Part { Left = start, Right = end, Top = y };
                }

                part->Left = Math.Min(part->Left, start);
                part->Right = Math.Max(part->Right, end);
                part->Length = Math.Max(part->Right - part->Left, y + 1 - part->Top);
                bool isOnBorder = end <= BorderWidth || start >= width - BorderWidth || y < BorderWidth || y >= height - BorderWidth;
                part->OnRim += isOnBorder || rims[cells.CellAt((start + end) / 2, y)] ? end - start : 0;
                strokeWidths[Math.Min(end - start, strokeWidths.Length - 1)] += part->Length > LongestDust ? 1 : 0;
            }
        }
    }

    private struct Part
    {
        public int Left;
        public int Right;
        public int Top;
        public int Length;
        public int OnRim;
    }

    private readonly struct Verdict(Part* parts, float smallest) : IComponentChoice
    {
        [MethodImpl(Inline)]
        public bool Keeps(int component, int area) => area >= smallest && !(parts[component].Length >= ShortestLine && parts[component].OnRim > 0.75f * area);
    }
}
