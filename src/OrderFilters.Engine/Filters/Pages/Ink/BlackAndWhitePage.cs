using OrderFilters.Filters.Pages.Cells;
using OrderFilters.Ground.Components;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>The steps from a grey page to ink and paper.</summary>
internal static class BlackAndWhitePage
{
    public static void Make(PageLevels levels, Plane result, PageRun run)
    {
        using Sheet page = levels.Read(0);
        using var darkness = new Darkness(page, run);
        run.Report(0.15);

        using (Sheet edges = FindEdges(darkness, result, run, out PageSurvey survey))
        {
            run.Report(0.5);
            InkCut.Apply(darkness, edges, survey, result, run);
            run.Report(0.8);
            Outlines.Refine(darkness, survey, result, run);
        }

        var basins = new Basins(darkness.Cells, run);
        SolidAreas.Add(page, darkness, basins, result, run);
        run.Report(0.9);

        using BitPlane ink = BitPacking.Above(result, 0, run.Filter);
        Litter.Remove(ink, darkness, basins, run);
        BitPacking.Unpack(ink, result, byte.MaxValue, 0, run.Filter);
        levels.WhitenMissing(result);
    }

    /// <summary>Smooths the page as far as its noise and its blur ask, and gives the edges of its strokes. The ridges are working room.</summary>
    private static Sheet FindEdges(Darkness darkness, Plane ridges, PageRun run, out PageSurvey survey)
    {
        do
        {
            Ridges.Find(darkness.Smooth, ridges, run);
            survey = new PageSurvey(darkness, ridges, run);
        }
        while (survey.WantsSmoothing && darkness.TrySmoothMore(run));

        run.Explain($"Edges of ink from {survey.EdgeLevel:F0} levels, over noise of {survey.Noise:F1}; ink {survey.Ink - survey.Paper} levels darker than paper.");
        run.Report(0.3);
        return EdgeChains.Choose(ridges, darkness, survey, run);
    }
}
