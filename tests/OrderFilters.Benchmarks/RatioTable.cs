using System.Management.Automation;
using System.Text.RegularExpressions;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>A command on some input. It may name a second image as $second.</summary>
internal sealed record Job(string Command, string InputName, object Input, FilterImage Second = null)
{
    public Job(string command, Subject subject, FilterImage second = null)
        : this(command, subject.Name, subject.Image, second)
    {
    }

    private ScriptBlock Script => field ??= ScriptBlock.Create($"$second = $args[1]; $args[0] | {Command}");

    public object Run() => Script.Invoke(Input, Second)[0].BaseObject;

    public double Time() => Median(() => (Run() as IDisposable)?.Dispose());
}

/// <summary>Times jobs whose peer differs from row to row. A target is how many times faster ours must be, or how many times slower it may be.</summary>
internal sealed class RatioTable(Bench bench, string title, bool isCeiling)
{
    private bool started;

    public bool Wants(Job job) => Regex.IsMatch($"{job.Command} {job.InputName}", bench.RowPattern);

    public void Add(Job job, Job neighbor, double target) => Add(job, neighbor.Command, neighbor.Time, target);

    public void Add(Job job, string peerName, Func<double> peerTime, double target)
    {
        if (Wants(job))
        {
            double[] times = InTurns(job.Time, peerTime);
            Print(job, times[0], peerName, times[1], target);
        }
    }

    public void Print(Job job, double ours, string peerName, double theirs, double target)
    {
        if (!started)
        {
            started = true;
            Console.WriteLine($"{Environment.NewLine}{title}{Environment.NewLine}");
            Console.WriteLine($"| Command | Image | Ours, ms | Beside | Its ms | {(isCeiling ? "Times as long | At most" : "Times faster | At least")} |");
            Console.WriteLine("| --- | --- | --: | --- | --: | --: | --: |");
        }

        double ratio = isCeiling ? ours / theirs : theirs / ours;
        bool isMissed = isCeiling ? ratio > target : ratio < target;
        Console.WriteLine($"| {job.Command} | {job.InputName} | {Show(ours)} | {peerName} | {Show(theirs)} | {Show(ratio)} | {target:G2}{(isMissed ? " missed" : "")} |");
    }
}
