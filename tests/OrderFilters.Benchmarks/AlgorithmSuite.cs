using OpenCvSharp;
using OrderFilters.Filters.Ranks;

namespace OrderFilters.Benchmarks;

/// <summary>Every median algorithm by size: the crossovers behind Auto, and the growth of Gil and Werman's tree.</summary>
internal sealed class AlgorithmSuite : ISuite
{
    private static readonly int[] Sizes = [3, 7, 9, 11, 13, 15, 31, 63, 127, 255];

    public void Run(Bench bench)
    {
        Console.WriteLine($"{Environment.NewLine}Nanoseconds a pixel for the median over a box, on a corner of the mosaic 1020 pixels square.{Environment.NewLine}");
        Console.WriteLine($"| Image | Algorithm | {string.Join(" | ", Sizes)} |");
        Console.WriteLine($"| --- | --- |{string.Concat(Sizes.Select(_ => " --: |"))}");
        foreach (Subject whole in new[] { bench.Mosaics.Grey, bench.Mosaics.Words, bench.Mosaics.Floats })
        {
            var corner = new Subject(whole.Name, whole.Mat[new Rect(0, 0, 1020, 1020)].Clone());
            foreach (RankAlgorithm algorithm in Enum.GetValues<RankAlgorithm>())
            {
                // Bitwise and Sliding are far behind long before they refuse.
                string[] cells = Array.ConvertAll(Sizes, size =>
                    RankChoice.Objection(algorithm, FilterWindow.Box(size, size), corner.Image.SampleType) is not null || (size > 31 && algorithm is (RankAlgorithm.Bitwise or RankAlgorithm.Sliding))
                        ? ""
                        : Timing.Show(SpeedTable.Time($"Invoke-MedianFilter -Size {size} -Algorithm {algorithm}", corner) * 1e6 / corner.Mat.Total()));
                if (cells[0] != "")
                {
                    Console.WriteLine($"| {corner.Name} | {algorithm} | {string.Join(" | ", cells)} |");
                }
            }
        }
    }
}
