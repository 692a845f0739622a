using OpenCvSharp;

namespace OrderFilters.Benchmarks;

/// <summary>Draws time against size, ours beside OpenCV's, for the docs.</summary>
internal sealed class ChartSuite : ISuite
{
    // OpenCV's median counts in 16 bits, and its disks soon take minutes.
    private const int WidestPeerMedian = 255;
    private const int WidestPeerDisk = 101;

    private static readonly int[] Widths = [3, 5, 7, 11, 15, 31, 51, 101, 255, 501, 1001, 2001];

    public void Run(Bench bench)
    {
        Subject grey = bench.Mosaics.Grey;
        using var result = new Mat();
        void Erode(MorphShapes shape, int width)
        {
            using Mat window = Cv2.GetStructuringElement(shape, new Size(width, width));
            Cv2.Erode(grey.Mat, result, window);
        }

        Panel[] panels =
        [
            Measure("Min over a box", grey, width => $"Invoke-MinFilter -Size {width}", width => Erode(MorphShapes.Rect, width), int.MaxValue),
            Measure("Min over a disk", grey, width => $"Invoke-MinFilter -Radius {width / 2}", width => Erode(MorphShapes.Ellipse, width), WidestPeerDisk),
            Measure("Median over a box", grey, width => $"Invoke-MedianFilter -Size {width}", width => Cv2.MedianBlur(grey.Mat, result, width), WidestPeerMedian),
        ];
        string path = Path.Join(Path.GetDirectoryName(bench.Manifest), "docs", "images", "time-by-size.svg");
        File.WriteAllText(path, Chart.Draw(panels));
        Console.WriteLine($"{Environment.NewLine}The chart is {path}.");
    }

    private static Panel Measure(string title, Subject subject, Func<int, string> command, Action<int> peer, int widestPeer)
    {
        var panel = new Panel(title, [], []);
        foreach (int width in Widths)
        {
            panel.Ours.Add((width, SweepSuite.Time(command(width), subject)));
            if (width <= widestPeer)
            {
                panel.Theirs.Add((width, SweepSuite.Best(() => peer(width))));
            }
        }

        return panel;
    }
}
