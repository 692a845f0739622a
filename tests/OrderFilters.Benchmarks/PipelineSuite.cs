using System.Text.RegularExpressions;
using OpenCvSharp;
using static OrderFilters.Benchmarks.Timing;

namespace OrderFilters.Benchmarks;

/// <summary>The quickest filters as a script runs them, where the cost of memory that nobody disposes would show.</summary>
internal sealed class PipelineSuite : ISuite
{
    private const int Images = 40;

    public void Run(Bench bench)
    {
        Subject grey = bench.Mosaics.Grey;
        using Mat box = Cv2.GetStructuringElement(MorphShapes.Rect, new Size(3, 3));
        using var result = new Mat();
        (string Command, Action Peer)[] rows =
        [
            ("Invoke-MinFilter -Size 3", () => Cv2.Erode(grey.Mat, result, box)),
            ("Invoke-MedianFilter -Size 3", () => Cv2.MedianBlur(grey.Mat, result, 3)),
            ("Invoke-MedianFilter -Size 5", () => Cv2.MedianBlur(grey.Mat, result, 5)),
        ];

        Console.WriteLine($"{Environment.NewLine}{Images} 8-bit grey images through one pipeline that disposes nothing. OpenCV reuses its result.{Environment.NewLine}");
        Console.WriteLine("| Command | Ours, ms an image | OpenCV, ms | Ratio |");
        Console.WriteLine("| --- | --: | --: | --: |");
        foreach ((string command, Action peer) in rows.Where(row => Regex.IsMatch(row.Command, bench.RowPattern)))
        {
            SpeedTable.TimeInPipeline(command, grey, Images);
            double[] times = InTurns(() => SpeedTable.TimeInPipeline(command, grey, Images), () => Median(peer));
            Console.WriteLine($"| {command} | {Show(times[0])} | {Show(times[1])} | {Show(times[1] / times[0])} |");
        }
    }
}
