using System.Management.Automation;
using System.Text.RegularExpressions;
using OpenCvSharp;

namespace OrderFilters.Benchmarks;

/// <summary>Backgrounds, thresholds and clean pages: their speed, and their scores on the contests' scans where those lie beside the checkout.</summary>
internal sealed class PageSuite : ISuite
{
    private const string Truth = "_truth.png";

    private static readonly string[] Scored =
        ["Invoke-ThresholdFilter", "Invoke-ThresholdFilter -Method Sauvola", "Invoke-BackgroundFilter | Invoke-ThresholdFilter", "Invoke-ScanFilter"];

    public void Run(Bench bench)
    {
        string root = Path.GetDirectoryName(bench.Manifest);
        Subject grey = bench.Mosaics.Grey;
        Subject page = Pages(Path.Join(root, "docs", "images", "scan-before.jpg"));
        TimeThresholds(bench, grey);

        var table = new SpeedTable(bench, "Beside the 31 x 31 median.", "OpenCV");
        using var median = new Mat();
        foreach (Subject subject in new[] { page, grey })
        {
            table.Add("Invoke-ScanFilter", subject, new Peer(() => Timing.Median(() => Cv2.MedianBlur(subject.Mat, median, 31))), 1);
        }

        table.Add("Invoke-ScanFilter -Output Grey", page, new Peer(() => Timing.Median(() => Cv2.MedianBlur(page.Mat, median, 31))), 1);

        table = new SpeedTable(bench, "Beside the same on the photos.", "Photos");
        foreach (Subject subject in new[] { Mosaics.Noise(grey), Checkerboard() })
        {
            table.Add("Invoke-ScanFilter", subject, Peer.Ours("Invoke-ScanFilter", grey), 1 / 5.0);
        }

        if (Regex.IsMatch("F-measure", bench.RowPattern))
        {
            Score(Path.GetFullPath(Path.Join(root, "..", "shared", "scans")));
        }
    }

    private static void TimeThresholds(Bench bench, Subject grey)
    {
        using Mat box = Cv2.GetStructuringElement(MorphShapes.Rect, new Size(31, 31)), paper = new(), black = new();
        Peer divide = Peer.OpenCv(result =>
        {
            Cv2.MorphologyEx(grey.Mat, paper, MorphTypes.Close, box);
            Cv2.Divide(grey.Mat, paper, result, 255);
        });

        // OpenCV rounds halves to even, and gives black for 0 / 0.
        void CheckDivision(FilterImage ours)
        {
            using Mat expected = new(), mine = Mat.FromPixelData(ours.Height, ours.Width, MatType.CV_8UC1, ours.ToArray());
            Cv2.MorphologyEx(grey.Mat, paper, MorphTypes.Close, box);
            Cv2.Divide(grey.Mat, paper, expected, 255);
            Cv2.Compare(paper, Scalar.All(0), black, CmpTypes.EQ);
            Require(Cv2.Norm(mine, expected.SetTo(255, black), NormTypes.INF) <= 1);
        }

        new SpeedTable(bench, "Beside a closing and a division.", "OpenCV").Add("Invoke-BackgroundFilter", grey, divide with { Check = CheckDivision }, 2);
        new SpeedTable(bench, "Beside threshold.", "OpenCV")
            .Add("Invoke-ThresholdFilter", grey, Peer.OpenCv(result => Cv2.Threshold(grey.Mat, result, 0, 255, ThresholdTypes.Otsu)), 1);

        using Mat samples = new(), means = new(), squaredMeans = new(), levels = new();
        void Sauvola(Mat result)
        {
            grey.Mat.ConvertTo(samples, MatType.CV_32FC1);
            Cv2.BoxFilter(grey.Mat, means, MatType.CV_32F, new Size(51, 51));
            Cv2.SqrBoxFilter(grey.Mat, levels, MatType.CV_32F, new Size(51, 51));
            Cv2.Multiply(means, means, squaredMeans);
            Cv2.Absdiff(levels, squaredMeans, levels);
            Cv2.Sqrt(levels, levels);
            levels.ConvertTo(levels, MatType.CV_32FC1, 0.2 / 127.5, 0.8);
            Cv2.Multiply(means, levels, levels);
            Cv2.Compare(samples, levels, result, CmpTypes.GT);
        }

        // In floats, a few near ties go the other way.
        void CheckSauvola(FilterImage ours)
        {
            using Mat expected = new(), mine = Mat.FromPixelData(ours.Height, ours.Width, MatType.CV_8UC1, ours.ToArray());
            Sauvola(expected);
            Require(Cv2.Norm(mine, expected, NormTypes.L1) / 255 < 1e-5 * mine.Total());
        }

        new SpeedTable(bench, "Beside the formula through boxFilter and sqrBoxFilter, in floats.", "OpenCV")
            .Add("Invoke-ThresholdFilter -Method Sauvola", grey, Peer.OpenCv(Sauvola) with { Check = CheckSauvola }, 4);
    }

    private static void Require(bool agrees)
    {
        if (!agrees)
        {
            throw new InvalidOperationException("OpenCV's pixels differ from ours.");
        }
    }

    private static Subject Pages(string file)
    {
        using Mat page = Cv2.ImRead(file, ImreadModes.Grayscale);
        var pages = new Mat();
        Cv2.CopyMakeBorder(page, pages, 0, Mosaics.Height - page.Height, 0, Mosaics.Width - page.Width, BorderTypes.Reflect);
        return new Subject("8-bit grey, text", pages);
    }

    private static Subject Checkerboard()
    {
        using Mat squares = Mat.FromArray(new byte[,] { { 0, 0, 255, 255 }, { 0, 0, 255, 255 }, { 255, 255, 0, 0 }, { 255, 255, 0, 0 } });
        return new Subject("8-bit grey, checkerboard", Cv2.Repeat(squares, Mosaics.Height / 4, Mosaics.Width / 4));
    }

    private static void Score(string folder)
    {
        Console.WriteLine();
        if (!Directory.Exists(folder))
        {
            Console.WriteLine($"No F-measures: there are no scans with ground truth at {folder}.");
            return;
        }

        ScriptBlock[] commands = Array.ConvertAll(Scored, command => ScriptBlock.Create($"$args[0] | {command}"));
        var pages = Directory.GetFiles(folder, $"*{Truth}").Order(StringComparer.Ordinal)
            .Select(truth => (Contest: Path.GetFileName(truth).Split('_')[0], Scores: ScorePage(truth, commands))).ToList();
        var contests = pages.GroupBy(page => page.Contest, page => page.Scores).ToList();
        Console.WriteLine($"The mean F-measure of the ink, on {pages.Count} degraded pages.{Environment.NewLine}");
        Console.WriteLine($"| Command | {string.Join(" | ", contests.Select(contest => contest.Key))} | All |");
        Console.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" --: |", contests.Count + 1))}");
        for (int i = 0; i < Scored.Length; i++)
        {
            string byContest = string.Join(" | ", contests.Select(contest => $"{contest.Average(scores => scores[i]):F1}"));
            Console.WriteLine($"| {Scored[i].Replace("|", "\\|", StringComparison.Ordinal)} | {byContest} | {pages.Average(page => page.Scores[i]):F1} |");
        }
    }

    private static double[] ScorePage(string truthFile, ScriptBlock[] commands)
    {
        using Mat scan = Cv2.ImRead($"{truthFile[..^Truth.Length]}.png", ImreadModes.Grayscale), truth = Cv2.ImRead(truthFile, ImreadModes.Grayscale), either = new();
        using FilterImage image = Subject.ToImage(scan);
        static long Ink(Mat page) => page.Total() - Cv2.CountNonZero(page);
        return Array.ConvertAll(commands, command =>
        {
            using var result = (FilterImage)command.Invoke(image)[0].BaseObject;
            using var found = Mat.FromPixelData(result.Height, result.Width, MatType.CV_8UC1, result.ToArray());
            Cv2.BitwiseOr(found, truth, either);
            return 200.0 * Ink(either) / (Ink(found) + Ink(truth));
        });
    }
}
