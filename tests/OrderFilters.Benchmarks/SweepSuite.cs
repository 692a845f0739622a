using System.Management.Automation;
using System.Text.RegularExpressions;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>Every filter over size, shape and sample type, to find where the next size costs over twice the last.</summary>
internal sealed class SweepSuite : ISuite
{
    private static readonly int[] Widths = [3, 5, 7, 9, 11, 15, 21, 31, 45, 67, 101, 151, 221, 331, 501, 751, 1101, 1501, 2001];

    // In a command, {0} is the width and {1} the radius.
    private static readonly (string Command, int Widest)[] Filters =
    [
        ("Invoke-MinFilter -Size {0}", 2001),
        ("Invoke-MinFilter -Radius {1}", 2001),
        ("Invoke-MinFilter -Window (New-FilterWindow -Diamond {1})", 2001),
        ("Invoke-MinFilter -Window (New-FilterWindow -Line {0} -Rotation 30)", 2001),
        ("Invoke-PolygonMinFilter -Sides 6 -Radius {1} -Rotation 15", 2001),
        ("Invoke-MeanFilter -Size {0}", 2001),
        ("Invoke-PowerMeanMax -Size {0}", 2001),
        ("Invoke-NoisePeakFilter -Size {0} -Replacement Neighbor", 2001),
        ("Invoke-BackgroundFilter -Size {0}", 2001),
        ("Invoke-ThresholdFilter -Method Sauvola -Size {0}", 2001),
        ("Invoke-MedianFilter -Size {0}", 2001),
        ("Invoke-MedianFilter -Radius {1}", 2001),
        ("Invoke-VectorMedianFilter -Size {0}", 15),
    ];

    public void Run(Bench bench)
    {
        Console.WriteLine($"{Environment.NewLine}Milliseconds by the window's width. A time that is over twice the one before it is in bold.{Environment.NewLine}");
        Console.WriteLine($"| Command | Image | {string.Join(" | ", Widths)} |");
        Console.WriteLine($"| --- | --- |{string.Concat(Widths.Select(_ => " --: |"))}");
        foreach ((string command, int widest) in Filters)
        {
            string name = string.Format(null, command, "w", "r");
            foreach (Subject subject in new[] { bench.Mosaics.Grey, bench.Mosaics.Words, bench.Mosaics.Floats })
            {
                if (Regex.IsMatch($"{name} {subject.Name}", bench.RowPattern))
                {
                    double[] times = [.. Widths.Where(width => width <= widest).Select(width => Time(string.Format(null, command, width, width / 2), subject))];
                    IEnumerable<string> cells = times.Select((time, i) => i > 0 && time > 2 * times[i - 1] ? $"**{Show(time)}**" : Show(time));
                    Console.WriteLine($"| {name} | {subject.Name} | {string.Join(" | ", cells)} |");
                }
            }
        }
    }

    // The best of a few calls, and of fewer as they get long: there are many cells.
    internal static double Time(string command, Subject subject)
    {
        var script = ScriptBlock.Create($"($args[0] | {command}).Dispose()");
        return Best(() => script.Invoke(subject.Image));
    }

    internal static double Best(Action call)
    {
        List<double> times = [Once(call)];
        while (times.Count < 5 && (times.Sum() < 60 || (times.Count == 1 && times[0] < 400)))
        {
            times.Add(Once(call));
        }

        return times.Min();
    }
}
