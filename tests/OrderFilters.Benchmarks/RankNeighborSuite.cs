using System.Management.Automation;
using System.Text.RegularExpressions;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>Medians off the beaten track, each beside the common window that is nearest to it. All have 12 million samples.</summary>
internal sealed class RankNeighborSuite : ISuite
{
    private const int Frames = 48;
    private const int FrameSide = 500;

    public void Run(Bench bench)
    {
        (Subject grey, Subject words, Subject floats) = (bench.Mosaics.Grey, bench.Mosaics.Words, bench.Mosaics.Floats);
        using FilterImage volume = Pan(words);
        using FilterImage signal = FilterImage.FromSamples(floats.Image.ToArray(), Mosaics.Width * Mosaics.Height, 1);
        FilterWindow ring = FilterWindow.FromRows([.. Enumerable.Range(-15, 31).Select(y => Enumerable.Range(-15, 31).Select(x => x * x + y * y is >= 100 and <= 225 ? 1 : 0).ToArray())]);
        (string Name, FilterImage Image, FilterWindow Window, string NeighborName, Subject NeighborImage, FilterWindow Neighbor, double Limit)[] rows =
        [
            ("8-bit, radius 200", grey.Image, FilterWindow.Disk(200), "radius 100", grey, FilterWindow.Disk(100), 2),
            ("16-bit, a ring of radii 10 to 15", words.Image, ring, "31 x 31", words, FilterWindow.Box(31, 31), 2),
            ("16-bit, 5 x 5 x 5", volume, FilterWindow.Box(5, 5, 5), "11 x 11", words, FilterWindow.Box(11, 11), 3),
            ("16-bit, 9 x 9 x 9", volume, FilterWindow.Box(9, 9, 9), "27 x 27", words, FilterWindow.Box(27, 27), 3),
            ("16-bit, 101 x 1", words.Image, FilterWindow.Box(101, 1), "101 x 101", words, FilterWindow.Box(101, 101), 1),
            ("float signal, 101 x 1", signal, FilterWindow.Box(101, 1), "101 x 101", floats, FilterWindow.Box(101, 101), 1),
        ];

        Console.WriteLine($"{Environment.NewLine}| Median | ms | Neighbour | ms | Multiple | Limit |");
        Console.WriteLine("| --- | --: | --- | --: | --: | --: |");
        foreach (var row in rows.Where(row => Regex.IsMatch(row.Name, bench.RowPattern)))
        {
            double[] times = InTurns(() => Time(row.Image, row.Window), () => Time(row.NeighborImage.Image, row.Neighbor));
            double multiple = times[0] / times[1];
            Console.WriteLine($"| {row.Name} | {Show(times[0])} | {row.NeighborName} | {Show(times[1])} | {Show(multiple)} | {row.Limit}{(multiple > row.Limit ? " missed" : "")} |");
        }
    }

    private static double Time(FilterImage image, FilterWindow window)
    {
        var script = ScriptBlock.Create("($args[0] | Invoke-MedianFilter -Window $args[1]).Dispose()");
        return Median(() => script.Invoke(image, window));
    }

    // A view that moves by a pixel in each frame, so that the volume changes as fast in depth as it does across.
    private static FilterImage Pan(Subject words)
    {
        var flat = (ushort[])words.Image.ToArray();
        ushort[] samples = new ushort[Frames * FrameSide * FrameSide];
        for (int row = 0; row < Frames * FrameSide; row++)
        {
            (int frame, int y) = Math.DivRem(row, FrameSide);
            Array.Copy(flat, y * Mosaics.Width + frame, samples, row * FrameSide, FrameSide);
        }

        return FilterImage.FromSamples(samples, FrameSide, FrameSide, 1, Frames);
    }
}
