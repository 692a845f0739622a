using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Sliding;

/// <summary>
/// Huang's histogram, sliding along each row. It reads the image in place and counts a sample as often as the
/// border repeats it, so neither memory nor time grows with the part of a window that lies outside.
/// </summary>
internal sealed unsafe class SlidingRanker(RankJob job, ValueNumbers numbers, List<(int Index, long Times)> frames, Plane source, Plane target, Scratch scratch) : ITileKernel
{
    private readonly LayeredHistogram histogram = new(numbers.Distinct, scratch);
    private readonly Border border = job.Run.Border;

    public static void Filter(RankJob job, Plane[] sources, int frame, Plane target)
    {
        using var shared = new Scratch();
        List<(int Index, long Times)> frames = Fold(frame + job.Window.Front, job.Window.Depth, sources.Length, job.Run.Border);
        var numbers = new ValueNumbers(sources, frames.Select(seen => seen.Index), job.Run, shared);
        var rows = new Tiling(target.Width, target.Height, target.Width, 1);
        job.ForEach(rows, 1, new RankFrames([], [target], [sources[frame]]), scratch => new SlidingRanker(job, numbers, frames, sources[frame], target, scratch));
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        Patch[] patches = job.Window.Patches;
        Line[][] lines = Array.ConvertAll(patches, patch => LinesOf(patch, tile.Y));
        int size = source.SampleType.Bytes();
        CountWindow(lines, 0, 1);
        for (int x = 0; x < tile.Width; x++)
        {
            uint sample = histogram.Total > 0 ? numbers.Sample(histogram.NumberAt(job.Index(histogram.Total))) : BitConverter.SingleToUInt32Bits(float.NaN);
            void* from = histogram.Total > 0 || source.SampleType == SampleType.Single ? &sample : source.Row<byte>(tile.Y) + x * size;
            Buffer.MemoryCopy(from, target.Row<byte>(tile.Y) + x * size, size, size);
            for (int i = 0; i < patches.Length; i++)
            {
                int leaving = border.Map(x + patches[i].X, source.Width), entering = border.Map(x + patches[i].Right, source.Width);
                if (leaving != entering)
                {
                    CountColumn(lines[i], leaving, -1);
                    CountColumn(lines[i], entering, 1);
                }
            }
        }

        // Cheaper than clearing a histogram with a bin for each sample of the image.
        CountWindow(lines, tile.Width, -1);
    }

    /// <summary>Lists what a stretch of an axis sees, and how often.</summary>
    private static List<(int Index, long Times)> Fold(int first, int size, int length, Border border)
    {
        int period = border.Period(length);
        List<(int Index, long Times)> seen = [];
        for (int i = 0; i < Math.Min(size, period); i++)
        {
            seen.Add((border.Map(first + i, length), size / period + (i < size % period ? 1 : 0)));
        }

        for (int at = first, end = first + size, times; period == 0 && at < end; at += times)
        {
            times = at < 0 ? Math.Min(end, 0) - at : at < length ? 1 : end - at;
            seen.Add((border.Map(at, length), times));
        }

        return seen;
    }

    private Line[] LinesOf(Patch patch, int y)
    {
        List<(int Index, long Times)> rows = Fold(y + patch.Y, patch.Height, source.Height, border);
        return [.. frames.SelectMany(frame => rows.Select(row => new Line(numbers.Row(frame.Index, row.Index), frame.Times * row.Times * patch.Weight)))];
    }

    private void CountWindow(Line[][] lines, int x, int sign)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            foreach ((int column, long times) in Fold(x + job.Window.Patches[i].X, job.Window.Patches[i].Width, source.Width, border))
            {
                CountColumn(lines[i], column, sign * times);
            }
        }
    }

    [MethodImpl(Hot)]
    private void CountColumn(Line[] lines, int x, long times)
    {
        job.Run.Cancellation.ThrowIfCancellationRequested();
        foreach (Line line in lines)
        {
            histogram.Add(x == Border.Outside || line.Numbers is null ? numbers.Outside : line.Numbers[x], times * line.Times);
        }
    }

    private readonly struct Line(int* numbers, long times)
    {
        public readonly int* Numbers = numbers;
        public readonly long Times = times;
    }
}
