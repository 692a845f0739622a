using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Scans;

namespace OrderFilters.Filters.Pages.Cells;

/// <summary>A page at a coarse scale, for what is wider than any stroke: margins, shadows, large letters and pictures. Cells are numbered in reading order.</summary>
internal sealed class CellGrid
{
    public const int Side = 8;

    private const float WeakestLight = 0.3f;

    /// <summary>Takes the pixel in the middle of each cell. That is enough for a sheet from which a closing has taken all detail.</summary>
    [MethodImpl(Hot)]
    public CellGrid(Sheet sheet)
    {
        Columns = Integers.DivideUp(sheet.Width, Side);
        Rows = Integers.DivideUp(sheet.Height, Side);
        Levels = new byte[Columns * Rows];
        long[] counts = new long[256];
        for (int row = 0; row < Rows; row++)
        {
            int y = Math.Min(row * Side + Side / 2, sheet.Height - 1);
            for (int column = 0; column < Columns; column++)
            {
                byte level = sheet[Math.Min(column * Side + Side / 2, sheet.Width - 1), y];
                Levels[row * Columns + column] = level;
                counts[level]++;
            }
        }

        Brightness = Math.Max(1, LevelCounts.Quantile(counts, 0.98));
    }

    public int Columns { get; }

    public int Rows { get; }

    public byte[] Levels { get; }

    public int Count => Levels.Length;

    /// <summary>Gets the level of the best lit paper, at least 1.</summary>
    public int Brightness { get; }

    /// <summary>Gets the level below which contrast is raised no further, so that the noise of a black margin does not pass for print.</summary>
    public float Dimmest => WeakestLight * Brightness;

    [MethodImpl(Inline)]
    public int CellAt(int x, int y) => y / Side * Columns + x / Side;

    [MethodImpl(Inline)]
    public bool IsOnBorder(int cell) => cell < Columns || cell >= Count - Columns || cell % Columns == 0 || cell % Columns == Columns - 1;

    /// <summary>Gives the four cells that share a side with one. In place of one outside the grid stands the cell itself.</summary>
    [MethodImpl(Inline)]
    public void Neighbors(int cell, Span<int> neighbors)
    {
        int column = cell % Columns;
        neighbors[0] = column > 0 ? cell - 1 : cell;
        neighbors[1] = column < Columns - 1 ? cell + 1 : cell;
        neighbors[2] = cell >= Columns ? cell - Columns : cell;
        neighbors[3] = cell < Count - Columns ? cell + Columns : cell;
    }

    /// <summary>Gives for each cell the highest of the values within some cells of it.</summary>
    public byte[] Max(byte[] values, int reach, PageRun run) => Apply(values, reach, MorphologyOperation.Dilate, run);

    /// <summary>Gives for each cell the lowest of the values within some cells of it.</summary>
    public byte[] Min(byte[] values, int reach, PageRun run) => Apply(values, reach, MorphologyOperation.Erode, run);

    /// <summary>Lists the connected regions of the cells whose mark is not 0.</summary>
    [MethodImpl(Hot)]
    public List<List<int>> Regions(byte[] marks)
    {
        byte[] waiting = [.. marks];
        Span<int> neighbors = stackalloc int[4];
        List<List<int>> regions = [];
        for (int seed = 0; seed < waiting.Length; seed++)
        {
            if (waiting[seed] == 0)
            {
                continue;
            }

            List<int> region = [seed];
            waiting[seed] = 0;
            for (int next = 0; next < region.Count; next++)
            {
                Neighbors(region[next], neighbors);
                foreach (int neighbor in neighbors)
                {
                    if (waiting[neighbor] != 0)
                    {
                        waiting[neighbor] = 0;
                        region.Add(neighbor);
                    }
                }
            }

            regions.Add(region);
        }

        return regions;
    }

    /// <summary>Applies an operation over the square of the cells within some cells of each.</summary>
    public byte[] Apply(byte[] values, int reach, MorphologyOperation operation, PageRun run)
    {
        using var source = FilterImage.FromSamples(values, Columns, Rows);
        using FilterImage result = Morphology.Apply(source, FilterWindow.Box(2 * reach + 1, 2 * reach + 1), operation, run.Quiet);
        return (byte[])result.ToArray();
    }
}
