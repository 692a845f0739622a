namespace OrderFilters.Filters.Pages.Cells;

/// <summary>
/// The wide dark areas that brighter paper surrounds. Margins and most shadows reach the border, and are none.
/// Of the others, print has a steep rim, and a stain or a shadow a soft one.
/// </summary>
internal sealed class Basins
{
    // A rim is steep where it climbs this share of the depth behind it within two cells.
    private const float SteepClimb = 0.75f;
    private const int CellsBehindRim = 4;

    private readonly CellGrid paper;
    private readonly byte[] lowestBeside;
    private readonly byte[] highestBeside;
    private readonly byte[] lowestBehind;

    public Basins(CellGrid paper, PageRun run)
    {
        this.paper = paper;
        Brims = Fill(paper, run);
        lowestBeside = paper.Min(paper.Levels, 1, run);
        highestBeside = paper.Max(paper.Levels, 1, run);
        lowestBehind = paper.Min(paper.Levels, CellsBehindRim, run);
    }

    /// <summary>Gets for each cell the level of the paper around its basin, or its own if it lies in none.</summary>
    public byte[] Brims { get; }

    /// <summary>Gets the share of the paper's brightness by which the levels beside a cell differ.</summary>
    [MethodImpl(Inline)]
    public float StepAt(int cell) => (highestBeside[cell] - lowestBeside[cell]) / float.MaxNative(highestBeside[cell], paper.Dimmest);

    /// <summary>Lists the basins with a mostly steep rim, each as its cells that are darker than the brim by more than a given share.</summary>
    [MethodImpl(Hot)]
    public List<List<int>> Steep(float depth)
    {
        byte[] deep = new byte[paper.Count];
        for (int cell = 0; cell < deep.Length; cell++)
        {
            bool isDeep = Brims[cell] - paper.Levels[cell] > depth * float.MaxNative(Brims[cell], paper.Dimmest);
            deep[cell] = isDeep ? (byte)1 : (byte)0;
        }

        return paper.Regions(deep).FindAll(basin => HasSteepRim(basin, deep));
    }

    private static byte[] Fill(CellGrid paper, PageRun run)
    {
        using var levels = FilterImage.FromSamples(paper.Levels, paper.Columns, paper.Rows);
        using FilterImage filled = Reconstruction.Apply(levels, ReconstructionOperation.FillHoles, null, 4, run.Quiet);
        return (byte[])filled.ToArray();
    }

    [MethodImpl(Hot)]
    private bool HasSteepRim(List<int> basin, byte[] deep)
    {
        Span<int> beside = stackalloc int[4];
        int majority = 0;
        foreach (int cell in basin)
        {
            paper.Neighbors(cell, beside);
            if ((deep[beside[0]] & deep[beside[1]] & deep[beside[2]] & deep[beside[3]]) == 0)
            {
                bool isSteep = highestBeside[cell] - lowestBeside[cell] >= SteepClimb * (Brims[cell] - lowestBehind[cell]);
                majority += isSteep ? 1 : -1;
            }
        }

        return majority > 0;
    }
}
