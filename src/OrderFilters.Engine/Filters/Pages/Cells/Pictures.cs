namespace OrderFilters.Filters.Pages.Cells;

/// <summary>Finds what a closing takes for paper but is printed on it: photos, tints, markers and large letters. Then it says what paper lies behind them.</summary>
internal sealed class Pictures
{
    // Light changes by less than this share from cell to cell, but for the edge of a shadow.
    private const float SmallestStep = 0.07f;
    private const float PalestTint = 0.08f;

    // An area is a picture if this share of it shows that.
    private const float EnoughEvidence = 0.2f;

    // The rim of a margin or of a hard shadow is narrower than twice this many cells.
    private const int CellsOfRim = 6;
    private const int CellsOfRelief = 4;
    private const int CellsAround = 2;

    private readonly CellGrid[] channels;
    private readonly CellGrid grid;
    private readonly Basins[] basins;
    private readonly byte[] covered;

    public Pictures(CellGrid[] channels, PageRun run)
    {
        this.channels = channels;
        grid = channels[0];
        basins = Array.ConvertAll(channels, channel => new Basins(channel, run));
        byte[] found = new byte[grid.Count];
        foreach (List<int> basin in basins.SelectMany(channel => channel.Steep(PalestTint)))
        {
            basin.ForEach(cell => found[cell] = 1);
        }

        covered = grid.Max(found, CellsAround, run);

        // The light parts of a photo lie in no basin, but steps cut them off from the open paper.
        byte[] cutOff = CutOffCells();
        Adopt(grid.Regions(cutOff).Where(island => !island.Exists(grid.IsOnBorder)), cell => found[cell] != 0);

        // Nor does a photo that reaches a margin or the border. It rises and falls, where light only fades.
        byte[] wide = grid.Apply(cutOff, CellsOfRim, MorphologyOperation.Open, run);
        byte[] dipsFilled = grid.Apply(grid.Levels, CellsOfRelief, MorphologyOperation.Close, run);
        byte[] peaksCut = grid.Apply(grid.Levels, CellsOfRelief, MorphologyOperation.Open, run);
        Adopt(grid.Regions(wide), cell => dipsFilled[cell] - peaksCut[cell] > SmallestStep * grid.Brightness);
    }

    /// <summary>Gives for each cell of a picture the paper behind it, as the paper around it suggests; and 0 for the other cells.</summary>
    [MethodImpl(Hot)]
    public byte[] PaperBehind(int channel)
    {
        CellGrid levels = channels[channel];
        float[] sums = new float[grid.Count];
        float[] weights = new float[grid.Count];
        for (int row = 0; row < grid.Rows; row++)
        {
            Bridge(levels, row * grid.Columns, 1, grid.Columns, sums, weights);
        }

        for (int column = 0; column < grid.Columns; column++)
        {
            Bridge(levels, column, grid.Columns, grid.Rows, sums, weights);
        }

        byte[] paper = new byte[grid.Count];
        int coveredCount = covered.AsSpan().Count((byte)1);
        for (int cell = 0; cell < paper.Length; cell++)
        {
            if (covered[cell] != 0)
            {
                // With no paper in its row or column, a cell lies in a picture that fills the page, or in a margin.
                byte brim = basins[channel].Brims[cell];
                float unbridged = 2 * coveredCount > paper.Length ? levels.Brightness : brim;
                float bridged = weights[cell] > 0 ? sums[cell] / weights[cell] : unbridged;
                paper[cell] = Math.Max((byte)(bridged + 0.5f), brim);
            }
        }

        return paper;
    }

    private void Adopt(IEnumerable<List<int>> areas, Func<int, bool> showsPicture)
    {
        foreach (List<int> area in areas.Where(area => area.Count(showsPicture) >= EnoughEvidence * area.Count))
        {
            area.ForEach(cell => covered[cell] = 1);
        }
    }

    [MethodImpl(Hot)]
    private byte[] CutOffCells()
    {
        byte[] smooth = new byte[grid.Count];
        Array.Fill(smooth, (byte)1);
        foreach (Basins channel in basins)
        {
            for (int cell = 0; cell < smooth.Length; cell++)
            {
                smooth[cell] = channel.StepAt(cell) < SmallestStep ? smooth[cell] : byte.MinValue;
            }
        }

        byte[] cutOff = new byte[grid.Count];
        Array.Fill(cutOff, (byte)1);
        foreach (List<int> region in grid.Regions(smooth).Where(IsOpenPaper))
        {
            region.ForEach(cell => cutOff[cell] = 0);
        }

        return cutOff;
    }

    // Paper reaches the border, or lies as a large bright area on a darker ground.
    private bool IsOpenPaper(List<int> region) => region.Exists(grid.IsOnBorder)
        || (16L * region.Count >= grid.Count && 2 * region.Count(cell => grid.Levels[cell] >= (1 - PalestTint) * basins[0].Brims[cell]) > region.Count);

    /// <summary>Spans each covered stretch of one row or column by a straight line between its ends. A shorter span weighs more.</summary>
    [MethodImpl(Hot)]
    private void Bridge(CellGrid paper, int first, int step, int length, float[] sums, float[] weights)
    {
        // An end outside the page or in a margin says nothing, and the other end stands for both.
        float End(int at) => at >= 0 && at < length && paper.Levels[first + at * step] >= paper.Dimmest ? paper.Levels[first + at * step] : 0;
        for (int at = 0, before = -1; at <= length; at++)
        {
            if (at < length && covered[first + at * step] != 0)
            {
                continue;
            }

            int span = at - before;
            float start = End(before) > 0 ? End(before) : End(at);
            float end = End(at) > 0 ? End(at) : start;
            for (int between = before + 1; start > 0 && between < at; between++)
            {
                sums[first + between * step] += float.Lerp(start, end, (float)(between - before) / span) / span;
                weights[first + between * step] += 1f / span;
            }

            before = at;
        }
    }
}
