using System.Management.Automation;
using System.Text.RegularExpressions;
using OpenCvSharp;
using OrderFilters.Ground.Memory;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>Our medians beside OpenCV's of the same width. From 7 wide it has only 8-bit boxes, so all rows of a width share one peer.</summary>
internal static class MedianTable
{
    private const double None = double.NaN;

    // The least ratios for an 8-bit box, an 8-bit disk, a 16-bit box and a float box.
    private static readonly (int Width, double[] Targets)[] Goals =
        [(7, [15, None, 4, 2]), (15, [7, 4, 1, 0.5]), (31, [6, 2.5, 2.3, 1.8]), (101, [6, 1.5, 1.8, 1.3]), (255, [None, None, 1, 0.8])];

    public static void Print(Bench bench, string picture, Subject grey, Subject words, Subject floats)
    {
        Console.WriteLine($"{Environment.NewLine}On {picture}, in a pipeline that disposes nothing, beside medianBlur over an 8-bit box of the same width.{Environment.NewLine}");
        Console.WriteLine("| Command | Image | Ours, ms | OpenCV, ms | Ratio | Target | Scratch, MB |");
        Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: |");
        foreach ((int width, double[] targets) in Goals)
        {
            Row[] rows = [new(grey, width, false, targets[0]), new(grey, width, true, targets[1]), new(words, width, false, targets[2]), new(floats, width, false, targets[3])];
            rows = Array.FindAll(rows, row => Regex.IsMatch($"{row.Command} {row.Subject.Name}", bench.RowPattern));
            if (rows.Length == 0)
            {
                continue;
            }

            Peer peer = Peer.OpenCv(result => Cv2.MedianBlur(grey.Mat, result, width));
            double[] scratch = Array.ConvertAll(rows, row => Check(row, row.Subject == grey && !row.IsDisk ? peer.Check : result => CheckSpots(row, result)));
            double[] times = InTurns([.. rows.Select<Row, Func<double>>(row => () => SpeedTable.TimeInPipeline(row.Command, row.Subject, 1)), peer.Time]);
            foreach ((int i, Row row) in rows.Index())
            {
                double ratio = times[^1] / times[i];
                Console.WriteLine($"| {row.Command} | {row.Subject.Name} | {Show(times[i])} | {Show(times[^1])} | {Show(ratio)} | {SpeedTable.Goal(ratio, row.Target)} | {scratch[i]:F1} |");
            }
        }
    }

    /// <summary>Checks a row's pixels, and gives the megabytes of scratch that they took.</summary>
    private static double Check(Row row, Action<FilterImage> check)
    {
        Scratch.TakePeakBytes();
        using var result = (FilterImage)ScriptBlock.Create($"$args[0] | {row.Command}").Invoke(row.Subject.Image)[0].BaseObject;
        check(result);
        return Scratch.TakePeakBytes() / 1048576.0;
    }

    // OpenCV cannot give these pixels, so some are found by sorting.
    private static void CheckSpots(Row row, FilterImage result)
    {
        static double At(FilterImage image, int x, int y) =>
            Convert.ToDouble(image.GetPixel(Math.Clamp(x, 0, image.Width - 1), Math.Clamp(y, 0, image.Height - 1)).GetValue(0), null);

        var random = new Random(row.Width);
        int radius = row.Width / 2;
        for (int spot = 0; spot < 3 + 30_000 / row.Width / row.Width; spot++)
        {
            (int x, int y) = (random.Next(result.Width), random.Next(result.Height));
            double[] samples =
            [
                .. from dy in Enumerable.Range(-radius, row.Width)
                   from dx in Enumerable.Range(-radius, row.Width)
                   where !row.IsDisk || dx * dx + dy * dy <= radius * radius
                   select At(row.Subject.Image, x + dx, y + dy),
            ];
            Array.Sort(samples);
            if (samples[samples.Length / 2] != At(result, x, y))
            {
                throw new InvalidOperationException($"The median at ({x}, {y}) is wrong.");
            }
        }
    }

    private sealed record Row(Subject Subject, int Width, bool IsDisk, double Target)
    {
        public string Command => $"Invoke-MedianFilter {(IsDisk ? $"-Radius {Width / 2}" : $"-Size {Width}")}";
    }
}
