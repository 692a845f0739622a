using OrderFilters.Filters.Pages.Cells;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Scans;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>Inks what is too wide for the closing to tell from paper: the strokes of large headings, bars and logos.</summary>
internal static class SolidAreas
{
    // As shares of the paper's brightness: what may be solid, and what is so dark that nothing can be written on it.
    private const float Palest = 0.35f;
    private const float Black = 0.7f;

    // A grey area with writing in more than this share of its inner cells is a shaded box, and the writing is the ink.
    private const float MostWriting = 0.02f;
    private const float EvenGround = 0.1f;
    private const int WritingDarkness = 100;

    private const int CellsAround = 2;

    public static void Add(Sheet page, Darkness darkness, Basins basins, Plane ink, PageRun run)
    {
        CellGrid cells = darkness.Cells;
        byte[] thresholds = new byte[cells.Count];
        foreach (List<int> area in basins.Steep(Palest))
        {
            int level = Median(cells.Levels, area);
            int brim = Median(basins.Brims, area);
            if (level < (1 - Black) * brim || !HasWriting(area, darkness, basins))
            {
                area.ForEach(cell => thresholds[cell] = (byte)((level + brim + 1) / 2));
            }
        }

        if (thresholds.AsSpan().ContainsAnyExcept(byte.MinValue))
        {
            byte[] spread = cells.Max(thresholds, CellsAround, run);
            EachRow.Run(ink, run.Quiet, y => InkBelow(page.RowSpan(y), spread.AsSpan(cells.CellAt(0, y), cells.Columns), ink.RowSpan<byte>(y)));
        }
    }

    [MethodImpl(Hot)]
    private static int Median(byte[] levels, List<int> area)
    {
        Span<long> counts = stackalloc long[256];
        counts.Clear();
        foreach (int cell in area)
        {
            counts[levels[cell]]++;
        }

        return LevelCounts.Quantile(counts, 0.5);
    }

    private static bool HasWriting(List<int> area, Darkness darkness, Basins basins)
    {
        int columns = darkness.Cells.Columns;
        bool IsWritten(int cell) => basins.StepAt(cell) < EvenGround
            && darkness.Smooth[cell % columns * CellGrid.Side + CellGrid.Side / 2, cell / columns * CellGrid.Side + CellGrid.Side / 2] > WritingDarkness;
        return area.Count(IsWritten) > MostWriting * area.Count;
    }

    [MethodImpl(Hot)]
    private static void InkBelow(ReadOnlySpan<byte> levels, ReadOnlySpan<byte> thresholds, Span<byte> ink)
    {
        for (int column = 0; column < thresholds.Length; column++)
        {
            for (int x = column * CellGrid.Side; thresholds[column] > 0 && x < Math.Min(ink.Length, (column + 1) * CellGrid.Side); x++)
            {
                ink[x] = levels[x] < thresholds[column] ? byte.MaxValue : ink[x];
            }
        }
    }
}
