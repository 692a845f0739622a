using System.Collections.Concurrent;
using System.Management.Automation;
using OpenCvSharp;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>
/// A 5 x 5 median from file to file, beside OpenCV's read, medianBlur and write:
/// a plain pipeline against a loop, and Invoke-FilterBatch against one worker for each core.
/// </summary>
internal sealed class FileSuite : ISuite
{
    private const string Pipeline = "Get-ChildItem $args[0] -File | Invoke-MedianFilter -Size 5 | Export-FilterImage -Destination $args[1]";
    private const string Batch = "Invoke-FilterBatch $args[0] -Destination $args[1] -Process { $_ | Invoke-MedianFilter -Size 5 } -ErrorAction Stop";
    private const int SmallSide = 512;

    private static readonly FileSet[] Sets =
    [
        new("png", 6, IsSmall: false, Target: 1.5),
        new("jpg", 20, IsSmall: false, Target: 1),
        new("jpg", 1000, IsSmall: true, Target: 1),
    ];

    public void Run(Bench bench)
    {
        Console.WriteLine($"{Environment.NewLine}| Files | Ours | OpenCV | Ours, s | OpenCV, s | Ratio | Target | Our files, MB | OpenCV's, MB |");
        Console.WriteLine("| --- | --- | --- | --: | --: | --: | --: | --: | --: |");
        foreach (FileSet set in Sets.Where(set => System.Text.RegularExpressions.Regex.IsMatch($"{set}", bench.RowPattern)))
        {
            using var work = new Workspace(bench);
            string[] names = Lay(set, work, bench);
            if (!set.IsSmall)
            {
                Compare(set, names, work, inBatch: false);
            }

            Compare(set, names, work, inBatch: true);
        }
    }

    private static string[] Lay(FileSet set, Workspace work, Bench bench)
    {
        string[] names = [.. Enumerable.Range(0, set.Count).Select(i => $"{i:0000}.{set.Format}")];
        using Mat whole = bench.Mosaics.Lay(0);
        Parallel.For(0, set.Count, i =>
        {
            // Steps that share no factor with the sides give each small file a piece of its own.
            using Mat photo = set.IsSmall ? new Mat(whole, new Rect(i * 397 % (whole.Width - SmallSide), i * 251 % (whole.Height - SmallSide), SmallSide, SmallSide)) : bench.Mosaics.Lay(i);
            Cv2.ImWrite(work[names[i]], photo);
        });
        return names;
    }

    private static void Compare(FileSet set, string[] names, Workspace work, bool inBatch)
    {
        DirectoryInfo ours = Directory.CreateDirectory(work["ours"]);
        DirectoryInfo theirs = Directory.CreateDirectory(work["theirs"]);
        var script = ScriptBlock.Create(inBatch ? Batch : Pipeline);
        double[] times = InTurns(
            () => IntoEmpty(ours, () => script.Invoke(work.Folder, ours.FullName)),
            () => IntoEmpty(theirs, () => RunOpenCv(names, work.Folder, theirs.FullName, inBatch ? Environment.ProcessorCount : 1)));
        (double ourTime, double theirTime) = (times[0], times[1]);

        using Mat ourLast = Cv2.ImRead(Path.Join(ours.FullName, names[^1]));
        using Mat theirLast = Cv2.ImRead(Path.Join(theirs.FullName, names[^1]));
        if (ours.GetFiles().Length != names.Length || (set.Format == "png" ? Cv2.Norm(ourLast, theirLast, NormTypes.INF) > 0 : Cv2.PSNR(ourLast, theirLast) < 40))
        {
            throw new InvalidOperationException($"Our {set.Format} files do not hold the pictures that OpenCV's do.");
        }

        Console.WriteLine($"| {set} | {(inBatch ? "Invoke-FilterBatch | A worker a core" : "Pipeline | Loop")} | {Show(ourTime / 1000)} | {Show(theirTime / 1000)} "
            + $"| {Show(theirTime / ourTime)} | {SpeedTable.Goal(theirTime / ourTime, set.Target)} | {Megabytes(ours)} | {Megabytes(theirs)} |");
        ours.Delete(recursive: true);
        theirs.Delete(recursive: true);
    }

    private static double IntoEmpty(DirectoryInfo folder, Action write)
    {
        Array.ForEach(folder.GetFiles(), file => file.Delete());
        return Once(write);
    }

    // Workers that fill the cores are fastest with one thread each.
    private static void RunOpenCv(string[] names, string from, string to, int workers)
    {
        int threads = Cv2.GetNumThreads();
        Cv2.SetNumThreads(workers > 1 ? 1 : threads);
        var waiting = new ConcurrentQueue<string>(names);
        Task.WaitAll(Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)));
        Cv2.SetNumThreads(threads);

        void Work()
        {
            using var result = new Mat();
            while (waiting.TryDequeue(out string name))
            {
                using Mat photo = Cv2.ImRead(Path.Join(from, name));
                Cv2.MedianBlur(photo, result, 5);
                Cv2.ImWrite(Path.Join(to, name), result);
            }
        }
    }

    private static string Megabytes(DirectoryInfo folder) => $"{folder.GetFiles().Sum(file => file.Length) / 1e6:F1}";

    private sealed record FileSet(string Format, int Count, bool IsSmall, double Target)
    {
        public override string ToString() => $"{Count} {Format} of {(IsSmall ? $"{SmallSide} x {SmallSide}" : "12 megapixels")}";
    }
}
