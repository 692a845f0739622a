using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Looks for a better coding when the quick one has made a file much longer than its source. Only a few strips of a few pages are tried.</summary>
internal static class PlanTrial
{
    private const double BearableGrowth = 1.15;
    private const int BearableBytes = 512;
    private const int MostPages = 5;

    // A later plan is slower, or suits fewer programs, so it must gain at least this much.
    private const double ClearGain = 0.95;

    // Deflate's slowest level seldom gains more than this.
    private const double BestOfSlowest = 0.8;

    /// <summary>Gives the plan to write the pages again by; null if they are best left.</summary>
    public static CodingPlan? BetterPlan(PageEncoder encoder, List<WrittenPage> pages)
    {
        double written = 0;
        double bearable = BearableBytes;
        foreach (WrittenPage page in pages)
        {
            written += page.CodedBytes;
            bearable += BearableGrowth * page.SourceBytes ?? page.CodedBytes;
        }

        return written > bearable ? Search(encoder, bearable / written) : null;
    }

    private static CodingPlan? Search(PageEncoder encoder, double wantedShare)
    {
        double least = Estimate(encoder);
        double wanted = least * wantedShare;
        CodingPlan? best = null;
        foreach (CodingPlan plan in (ReadOnlySpan<CodingPlan>)[CodingPlan.Thorough, CodingPlan.Slowest, CodingPlan.AsSource])
        {
            if (least <= wanted || (plan == CodingPlan.Slowest && least * BestOfSlowest > wanted))
            {
                continue;
            }

            double bytes = Estimate(encoder with { Plan = plan });
            if (bytes < ClearGain * least)
            {
                least = bytes;
                best = plan;
            }
        }

        return best;
    }

    private static double Estimate(PageEncoder encoder)
    {
        int count = encoder.Job.FrameCount;
        int tried = Math.Min(count, MostPages);
        double bytes = 0;
        for (int trial = 0; trial < tried; trial++)
        {
            int index = (int)((trial + 0.5) * count / tried);
            using Frame frame = encoder.Job.TakeFrame(index);
            bytes += encoder.Estimate(index, frame);
        }

        return bytes;
    }
}
