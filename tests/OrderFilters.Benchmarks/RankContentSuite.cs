using System.Text.RegularExpressions;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>What another rank, an ignored border and other content cost, beside the median on the mosaic.</summary>
internal sealed class RankContentSuite : ISuite
{
    private static readonly int[] Sizes = [3, 7, 31, 101];

    public void Run(Bench bench)
    {
        Console.WriteLine($"{Environment.NewLine}Times as a multiple of the median's on the mosaic.{Environment.NewLine}");
        Console.WriteLine("| Image | Size | Median, ms | -Percentile 25 | -Border Ignore | Pure noise | Flat |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: |");
        foreach (Subject subject in new[] { bench.Mosaics.Grey, bench.Mosaics.Words, bench.Mosaics.Floats })
        {
            Subject noise = Mosaics.Noise(subject), flat = Mosaics.Flat(subject);
            foreach (int size in Sizes.Where(size => Regex.IsMatch($"-Size {size} {subject.Name}", bench.RowPattern)))
            {
                string median = $"Invoke-MedianFilter -Size {size}";
                double[] times = InTurns(
                    () => SpeedTable.Time(median, subject),
                    () => SpeedTable.Time($"Invoke-RankFilter -Size {size} -Percentile 25", subject),
                    () => SpeedTable.Time($"{median} -Border Ignore", subject),
                    () => SpeedTable.Time(median, noise),
                    () => SpeedTable.Time(median, flat));
                Console.WriteLine($"| {subject.Name} | {size} | {Show(times[0])} | {string.Join(" | ", times[1..].Select(time => Show(time / times[0])))} |");
            }
        }

        var table = new SpeedTable(bench, "Beside our own median of that size.", "Median");
        table.Add("Invoke-NoisePeakFilter -Size 3", bench.Mosaics.Grey, Peer.Ours("Invoke-MedianFilter -Size 3", bench.Mosaics.Grey), 1 / 3.0);
    }
}
