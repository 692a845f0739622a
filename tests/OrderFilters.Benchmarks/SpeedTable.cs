using System.Management.Automation;
using System.Text.RegularExpressions;
using OpenCvSharp;
using OrderFilters.Ground.Memory;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>What a row is measured against: its median milliseconds, and a check of our result that throws if it is wrong.</summary>
internal sealed record Peer(Func<double> Time, Action<FilterImage> Check = null)
{
    // One result for all turns, so that OpenCV never pays for fresh memory.
    private static readonly Mat Reused = new();

    /// <summary>An OpenCV call that writes to a result which it reuses, and must give the same pixels within a tolerance.</summary>
    public static Peer OpenCv(Action<Mat> call, double tolerance = 0) => new(
        () => Median(() => call(Reused)),
        ours =>
        {
            Mat result = Reused;
            call(result);
            using var mine = Mat.FromPixelData(ours.Height, ours.Width, result.Type(), ours.ToArray());
            if (Cv2.Norm(mine, result, NormTypes.INF) is double error && !(error <= tolerance))
            {
                throw new InvalidOperationException($"OpenCV's pixels differ from ours by up to {error}.");
            }
        });

    /// <summary>Another of our own commands.</summary>
    public static Peer Ours(string command, Subject subject) => new(() => SpeedTable.Time(command, subject));
}

/// <summary>Times cmdlets beside their peers, and prints a row for each.</summary>
internal sealed class SpeedTable(Bench bench, string title, string peerName)
{
    private bool started;

    /// <summary>Gets the median milliseconds of a command on an image in memory, its result disposed.</summary>
    public static double Time(string command, Subject subject)
    {
        var script = ScriptBlock.Create($"($args[0] | {command}).Dispose()");
        return Median(() => script.Invoke(subject.Image));
    }

    /// <summary>Gets the mean milliseconds for each image of a pipeline that disposes nothing, as scripts are written.</summary>
    public static double TimeInPipeline(string command, Subject subject, int images)
    {
        var script = ScriptBlock.Create($"$args[0] | {command} | Out-Null");
        FilterImage[] inputs = [.. Enumerable.Repeat(subject.Image, images)];
        return Median(() => script.Invoke([inputs])) / images;
    }

    public static string Goal(double ratio, double target) => double.IsNaN(target) ? "" : $"{target:G2}{(ratio < target ? " missed" : "")}";

    /// <summary>Adds a row. The target is the least ratio of the peer's time to ours, if there is one.</summary>
    public void Add(string command, Subject subject, Peer peer, double target = double.NaN)
    {
        if (!Regex.IsMatch($"{command} {subject.Name}", bench.RowPattern))
        {
            return;
        }

        if (!started)
        {
            started = true;
            Console.WriteLine($"{Environment.NewLine}{title}{Environment.NewLine}");
            Console.WriteLine($"| Command | Image | Ours, ms | {peerName}, ms | Ratio | Target | One thread | Scratch, MB |");
            Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: | --: |");
        }

        Scratch.TakePeakBytes();
        using (var result = (FilterImage)ScriptBlock.Create($"$args[0] | {command}").Invoke(subject.Image)[0].BaseObject)
        {
            peer.Check?.Invoke(result);
        }

        double scratch = Scratch.TakePeakBytes() / 1048576.0;
        GC.Collect();
        GC.WaitForPendingFinalizers();

        double[] times = InTurns(() => Time(command, subject), peer.Time, () => Time($"{command} -ThreadCount 1", subject));
        (double ours, double theirs, double alone) = (times[0], times[1], times[2]);
        Console.WriteLine($"| {command} | {subject.Name} | {Show(ours)} | {Show(theirs)} | {Show(theirs / ours)} | {Goal(theirs / ours, target)} | {Show(theirs / alone)} | {scratch:F1} |");
    }
}
