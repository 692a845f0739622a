using System.Diagnostics;
using System.Management.Automation;
using System.Text.RegularExpressions;
using OpenCvSharp;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>
/// Compare-FilterImage in memory, beside our own median and a copy; and from two files, beside odiff.
/// The variable ODIFF names odiff's native program, which npm's odiff-bin installs.
/// </summary>
internal sealed class CheckSuite : ISuite
{
    private const double MostMedians = 10;
    private const double LeastLeadOverOdiff = 1.5;

    public void Run(Bench bench)
    {
        InMemory(bench);
        if (Environment.GetEnvironmentVariable("ODIFF") is { Length: > 0 } odiff)
        {
            FromFiles(bench, odiff);
        }
        else
        {
            Console.WriteLine($"{Environment.NewLine}The rows beside odiff were skipped: set ODIFF to its native program.");
        }
    }

    private static void InMemory(Bench bench)
    {
        Console.WriteLine($"{Environment.NewLine}Comparing a photo with its 3 x 3 median, and with a copy of itself{Environment.NewLine}");
        Console.WriteLine("| Options | Image | Different, ms | In 5 x 5 medians | At most | Equal, ms | A copy, ms |");
        Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: |");
        (string Options, Subject Subject)[] rows =
        [
            .. bench.Mosaics.All.Select(subject => ("-Mode Exact", subject)),
            ("-Mode Perceptual", bench.Mosaics.Color),
            ("-MaximumShift 1", bench.Mosaics.Color),
        ];
        foreach ((string options, Subject subject) in rows.Where(row => Regex.IsMatch($"{row.Options} {row.Subject.Name}", bench.RowPattern)))
        {
            using var changed = (FilterImage)ScriptBlock.Create("$args[0] | Invoke-MedianFilter").Invoke(subject.Image)[0].BaseObject;
            using FilterImage twin = Subject.ToImage(subject.Mat);
            using var copy = new Mat();
            var compare = ScriptBlock.Create($"$args[0] | Compare-FilterImage -Reference $args[1] {options}");
            double[] times = InTurns(
                () => Median(() => compare.Invoke(changed, subject.Image)),
                () => SpeedTable.Time("Invoke-MedianFilter -Size 5", subject),
                () => Median(() => compare.Invoke(twin, subject.Image)),
                () => Median(() => subject.Mat.CopyTo(copy)));
            double medians = times[0] / times[1];
            string goal = options != "-Mode Exact" ? "" : $"{MostMedians}{(medians > MostMedians ? " missed" : "")}";
            Console.WriteLine($"| {options} | {subject.Name} | {Show(times[0])} | {Show(medians)} | {goal} | {Show(times[2])} | {Show(times[3])} |");
        }
    }

    private static void FromFiles(Bench bench, string odiff)
    {
        Console.WriteLine($"{Environment.NewLine}From two files, in a running session beside odiff's whole process{Environment.NewLine}");
        Console.WriteLine("| Files | Ours | odiff | Ours, ms | odiff, ms | Ratio | Target |");
        Console.WriteLine("| --- | --- | --- | --: | --: | --: | --: |");
        using var work = new Workspace(bench);
        Mat photo = bench.Mosaics.Color.Mat;
        using Mat smoothed = photo.MedianBlur(3), page = Screenshot(bench, "plain"), nudged = Screenshot(bench, "nudged");
        (string Name, string Extension, Mat Image, Mat Reference)[] pairs =
        [
            ("12 MP photos, PNG", ".png", smoothed, photo),
            ("12 MP photos, JPEG", ".jpg", smoothed, photo),
            ("1920 x 1080 screenshots, PNG", ".png", nudged, page),
        ];
        foreach ((string name, string extension, Mat image, Mat reference) in pairs.Where(pair => Regex.IsMatch($"odiff {pair.Name}", bench.RowPattern)))
        {
            string[] files = [work["image" + extension], work["reference" + extension]];
            int[] coding = extension == ".png" ? [(int)ImwriteFlags.PngCompression, 1] : [];
            Parallel.Invoke(() => Cv2.ImWrite(files[0], image, coding), () => Cv2.ImWrite(files[1], reference, coding));
            foreach ((string ours, string[] theirs) in new[] { ("-Mode Exact", Array.Empty<string>()), ("-Mode Perceptual", ["--antialiasing"]) })
            {
                var compare = ScriptBlock.Create($"Compare-FilterImage $args[0] -Reference $args[1] {ours}");
                double[] times = InTurns(() => Median(() => compare.Invoke(files)), () => Median(() => RunOdiff(odiff, [.. files, .. theirs])));
                double ratio = times[1] / times[0];
                Console.WriteLine($"| {name} | {ours} | {string.Join(' ', theirs)} | {Show(times[0])} | {Show(times[1])} | {Show(ratio)} | {SpeedTable.Goal(ratio, LeastLeadOverOdiff)} |");
            }
        }
    }

    // A screen full of one of the tests' screenshots.
    private static Mat Screenshot(Bench bench, string name)
    {
        using Mat shot = Cv2.ImRead(Path.Join(Path.GetDirectoryName(bench.Manifest), "tests", "Pester", "Reference", "screenshots", $"{name}.png"));
        using Mat tiles = Cv2.Repeat(shot, 1080 / shot.Height + 1, 1920 / shot.Width + 1);
        return tiles[new Rect(0, 0, 1920, 1080)].Clone();
    }

    private static void RunOdiff(string odiff, string[] arguments)
    {
        const int PixelsDiffer = 22;
        using Process process = Process.Start(new ProcessStartInfo(odiff, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });

        // It prints one line, which fits the pipes.
        process.WaitForExit();
        if (process.ExitCode is not (0 or PixelsDiffer))
        {
            throw new InvalidOperationException($"odiff ended with {process.ExitCode}.");
        }
    }
}
