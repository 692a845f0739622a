using OrderFilters.Ground.Components;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>
/// Joins ridges into chains, and keeps those that outline ink. A chain does if it is as steep as the page's ink. A fainter one does
/// if it is long, well above the noise, and in focus: pencil and faded ink are, and what shows through from the back is not.
/// Last, a chain does if it is like those kept around it, as the dots of faint writing are.
/// </summary>
internal sealed unsafe class EdgeChains : IDisposable
{
    // A chain goes on through ridges above the noise, within these shares of the page's edge level.
    private const float LowestLink = 0.15f;
    private const float HighestLink = 0.5f;

    // As shares of the edge level: what a strong chain reaches on average, or else anywhere.
    private const float StrongMean = 1.15f;
    private const float StrongPeak = 1.8f;

    // A faint chain must stand further above the noise among strong ones, since there it is more often the back of the page.
    private const float FaintAlone = 5.5f;
    private const float FaintAmongStrong = 8;
    private const float FaintestShare = 0.25f;
    private const float FaintestHeight = 25;
    private const float FaintFocus = 0.85f;
    private const int ShortestFaint = 30;

    // A chain is like the ink around it from this share of its slope on. Each round reaches a few letters further into faint writing.
    private const float Likeness = 0.7f;
    private const float AlikeOverNoise = 4;
    private const int RoundsOfLikeness = 2;

    private readonly Scratch memory = new();
    private readonly PageSurvey survey;
    private readonly Neighborhoods around;
    private readonly int* chainNumbers;
    private readonly Chain* chains;
    private readonly Piece* pieces;
    private int chainCount;
    private int pieceCount;

    private EdgeChains(int runCount, Plane ridges, PageSurvey survey)
    {
        this.survey = survey;
        around = new Neighborhoods(ridges.Width, ridges.Height);
        chainNumbers = memory.Take<int>(runCount);
        chains = memory.Take<Chain>(runCount);
        pieces = memory.Take<Piece>(runCount);
    }

    /// <summary>Gives the slope at the edges of ink, and 0 elsewhere.</summary>
    public static Sheet Choose(Plane ridges, Darkness darkness, PageSurvey survey, PageRun run)
    {
        float link = Math.Clamp(PageSurvey.NoiseCeiling * survey.Noise, LowestLink * survey.EdgeLevel, HighestLink * survey.EdgeLevel);
        using BitPlane edges = BitPacking.Above(ridges, Math.Min(Math.Floor(link), byte.MaxValue), run.Filter);
        using (var components = new RunComponents(edges, 8, run.Filter))
        using (var chains = new EdgeChains(components.RunCount, ridges, survey))
        {
            chains.Measure(components, ridges, darkness, run);
            chains.Judge();
            components.Keep(new Verdict(chains.chainNumbers, chains.chains));
        }

        return run.Make(ridges.Width, ridges.Height, (sheet, y) => CopyMarked(ridges.Row<byte>(y), edges.Row(y), sheet.RowSpan(y)));
    }

    public void Dispose() => memory.Dispose();

    [MethodImpl(Hot)]
    private static void CopyMarked(byte* source, ulong* marks, Span<byte> target)
    {
        target.Clear();
        for (int start = 0; start < target.Length; start += 64)
        {
            for (ulong word = marks[start / 64]; word != 0; word &= word - 1)
            {
                int x = start + BitOperations.TrailingZeroCount(word);
                target[x] = source[x];
            }
        }
    }

    [MethodImpl(Hot)]
    private void Measure(RunComponents components, Plane ridges, Darkness darkness, PageRun run)
    {
        using Sheet lowest = run.Min(darkness.Smooth, 2 * PageSurvey.Reach + 1);
        using Sheet highest = run.Max(darkness.Smooth, 2 * PageSurvey.Reach + 1);
        int* runs = components.TakeEdges(memory);
        for (int y = 0; y < ridges.Height; y++)
        {
            run.Quiet.Cancellation.ThrowIfCancellationRequested();
            byte* slopes = ridges.Row<byte>(y);
            byte* lows = lowest.Row(y);
            byte* highs = highest.Row(y);
            for (int i = 0, count = components.ReadRuns(y, runs), first = components.FirstRunOf(y); i < count; i++)
            {
                int start = runs[2 * i];
                int end = runs[2 * i + 1];
                int component = components.ComponentOf(first + i);
                if (component == first + i)
                {
                    chainNumbers[component] = chainCount;
                    chains[chainCount++] = new Chain { Length = components.AreaOf(component), Noise = survey.Noise / darkness.LightAt(start, y) };
                }

                Chain* chain = chains + chainNumbers[component];
                float share = 1f / chain->Length;
                for (int x = start; x < end; x++)
                {
                    chain->Slope += share * slopes[x];
                    chain->Height += share * (highs[x] - lows[x]);
                    chain->Peak = Math.Max(chain->Peak, slopes[x]);
                }

                pieces[pieceCount++] = new Piece(chainNumbers[component], around.At(start, y), end - start);
            }
        }
    }

    [MethodImpl(Hot)]
    private void Judge()
    {
        var all = new Span<Chain>(chains, chainCount);
        foreach (ref Chain chain in all)
        {
            float level = Math.Max(survey.EdgeLevel, PageSurvey.NoiseCeiling * chain.Noise);
            chain.IsInk = chain.Slope > StrongMean * level || chain.Peak > StrongPeak * level;
        }

        LookAround();
        float faintest = Math.Max(FaintestShare * survey.EdgeLevel, FaintestHeight * survey.Sharpness);
        foreach (ref Chain chain in all)
        {
            float overNoise = chain.SlopeAround > 0 ? FaintAmongStrong : FaintAlone;
            chain.IsInk |= chain.Length >= ShortestFaint && IsInFocus(chain) && chain.Slope > Math.Max(faintest, overNoise * chain.Noise);
        }

        for (int round = 0; round < RoundsOfLikeness; round++)
        {
            LookAround();
            foreach (ref Chain chain in all)
            {
                bool isAlike = chain.SlopeAround > 0 && chain.Slope > Likeness * chain.SlopeAround;

                // A dot is too small to show whether it is in focus.
                bool maybeInFocus = chain.Length < ShortestFaint || IsInFocus(chain);
                chain.IsInk |= isAlike && maybeInFocus && chain.Slope > AlikeOverNoise * chain.Noise;
            }
        }
    }

    [MethodImpl(Inline)]
    private bool IsInFocus(in Chain chain) => chain.Slope > FaintFocus * survey.Sharpness * chain.Height;

    /// <summary>Tells each chain the mean slope of the ink around it, or 0 if there is none.</summary>
    [MethodImpl(Hot)]
    private void LookAround()
    {
        var all = new Span<Piece>(pieces, pieceCount);
        around.Clear();
        foreach (Piece piece in all)
        {
            Chain* chain = chains + piece.Chain;
            chain->SlopeAround = 0;
            around.Add(piece.Neighborhood, chain->IsInk ? piece.Length : 0, chain->Slope);
        }

        float[] means = around.Means();
        foreach (Piece piece in all)
        {
            Chain* chain = chains + piece.Chain;
            chain->SlopeAround = float.MaxNative(chain->SlopeAround, means[piece.Neighborhood]);
        }
    }

    /// <summary>The part of a chain in one row.</summary>
    private readonly record struct Piece(int Chain, int Neighborhood, int Length);

    /// <summary>A chain's mean slope and the mean height of its edge, and how they compare.</summary>
    private struct Chain
    {
        public int Length;
        public float Slope;
        public float Height;
        public float Noise;
        public float SlopeAround;
        public byte Peak;
        public bool IsInk;
    }

    private readonly struct Verdict(int* chainNumbers, Chain* chains) : IComponentChoice
    {
        [MethodImpl(Inline)]
        public bool Keeps(int component, int area) => chains[chainNumbers[component]].IsInk;
    }
}
