using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>
/// The cut gives a stroke all its edge pixels, which suits the soft edges of a scan. On a crisp page that would embolden the
/// letters, and on a coarse one close them up. There, a pixel stays ink only if it is half as dark as its darkest neighbour.
/// On the coarsest, strokes are too close to have edges of their own, and the cut only says where the writing is.
/// </summary>
internal static unsafe class Outlines
{
    private const float LeastShare = 0.1f;
    private const float FullShare = 0.5f;

    private const float Soft = 0.93f;
    private const float Crisp = 0.96f;

    // The usual gap between strokes, in pixels.
    private const float Roomy = 7;
    private const float Crowded = 4;

    // On a crowded page: about the height of a small letter, and the length of a short word.
    private const int LetterSide = 7;
    private const int WordSide = 25;
    private const float ShareOfLetter = 0.45f;
    private const float ShareOfWord = 0.5f;

    private interface IRowKernel
    {
        void Refine(int y);
    }

    public static void Refine(Darkness darkness, PageSurvey survey, Plane ink, PageRun run)
    {
        int gap = UsualGap(ink);
        bool isCrowded = gap <= Crowded;
        float need = Math.Max((survey.Crispness - Soft) / (Crisp - Soft), (Roomy - gap) / (Roomy - Crowded));
        float share = isCrowded ? ShareOfLetter : float.Lerp(LeastShare, FullShare, Math.Clamp(need, 0, 1));

        // A crisp page has no stains to fear, so all that is darker than middle grey is ink, down to the dots of a dither.
        float certain = survey.Crispness >= Crisp ? (survey.Paper + byte.MaxValue) / 2f : byte.MaxValue;
        using Sheet darkest = run.Max(darkness.Sharp, isCrowded ? LetterSide : 3);
        if (isCrowded)
        {
            AddLettersAround(darkness.Sharp, darkest, survey.Paper, ink, run);
        }

        IRowKernel kernel = run.Create(new Job(darkness.Sharp, darkest, survey.Paper, share, certain, ink));
        EachRow.Run(ink, run.Quiet, kernel.Refine);
    }

    /// <summary>Takes for ink all around the writing that is about as dark. The trimming then gives it its shape.</summary>
    private static void AddLettersAround(Sheet darkness, Sheet darkestOfLetter, int paper, Plane ink, PageRun run)
    {
        using Plane nearInk = run.Max(ink, WordSide);
        using Sheet darkestOfWord = run.Max(darkness, WordSide + LetterSide + 1);
        EachRow.Run(ink, run.Quiet, y => AddLetters(darkestOfLetter.Row(y), darkestOfWord.Row(y), nearInk.Row<byte>(y), paper, ink.RowSpan<byte>(y)));
    }

    [MethodImpl(Hot)]
    private static void AddLetters(byte* ofLetter, byte* ofWord, byte* nearInk, int paper, Span<byte> ink)
    {
        for (int x = 0; x < ink.Length; x++)
        {
            bool isAsDark = ofLetter[x] - paper > ShareOfWord * (ofWord[x] - paper);
            ink[x] |= (byte)(nearInk[x] & -Unsafe.BitCast<bool, byte>(isAsDark));
        }
    }

    [MethodImpl(Hot)]
    private static int UsualGap(Plane ink)
    {
        long[] counts = new long[64];
        for (int y = 0; y < ink.Height; y += ink.Height / 200 + 1)
        {
            ReadOnlySpan<byte> rest = ink.RowSpan<byte>(y).Trim(byte.MinValue);
            while (rest.IndexOf(byte.MinValue) is int start and >= 0)
            {
                int gap = rest[start..].IndexOfAnyExcept(byte.MinValue);
                counts[Math.Min(gap, counts.Length - 1)]++;
                rest = rest[(start + gap)..];
            }
        }

        return LevelCounts.Quantile(counts, 0.5) is int median and > 0 ? median : counts.Length;
    }

    private sealed record Job(Sheet Darkness, Sheet Darkest, float Paper, float Share, float Certain, Plane Ink) : INumberKernelFactory<IRowKernel>
    {
        IRowKernel INumberKernelFactory<IRowKernel>.Create<T, TV>() => new Kernel<T, TV>(this);
    }

    private sealed class Kernel<T, TV>(Job job) : IRowKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public void Refine(int y)
        {
            byte* darknesses = job.Darkness.Row(y);
            byte* darkest = job.Darkest.Row(y);
            byte* ink = job.Ink.Row<byte>(y);
            TV paper = Lanes<T, TV>.Of(job.Paper);
            TV share = Lanes<T, TV>.Of(job.Share);
            TV certain = Lanes<T, TV>.Of(job.Certain);
            for (nint x = 0; x < job.Ink.Width; x += TV.Count)
            {
                TV darkness = TV.LoadFrom(darknesses + x);
                TV needed = paper + share * (TV.LoadFrom(darkest + x) - paper);
                TV trimmed = TV.IfLess(needed, darkness, TV.LoadFrom(ink + x), Lanes<T, TV>.Of(0));
                TV.StoreAs(TV.IfLess(certain, darkness, Lanes<T, TV>.Of(byte.MaxValue), trimmed), ink + x);
            }
        }
    }
}
