using OpenCvSharp;
using OrderFilters.Ground.Windows.Polygons;

namespace OrderFilters.Benchmarks;

/// <summary>Min over disks and polygons, exact and covered.</summary>
internal sealed class ShapeSuite : ISuite
{
    public void Run(Bench bench)
    {
        Subject grey = bench.Mosaics.Grey;
        var table = new SpeedTable(bench, "Beside erode with the same mask.", "OpenCV");
        foreach ((int radius, double target) in new[] { (7, 4.0), (25, 20), (50, 30) })
        {
            table.Add($"Invoke-MinFilter -Radius {radius}", grey, Erode(grey, FilterWindow.Disk(radius)), target);
            FilterWindow hexagon = FilterWindow.Polygon(Outline.Regular(6, radius), new PolygonOptions { Rotation = 15 });
            table.Add($"Invoke-PolygonMinFilter -Sides 6 -Radius {radius} -Rotation 15", grey, Erode(grey, hexagon), target);
        }

        table = new SpeedTable(bench, "Beside our min over the box that holds the shape.", "Box");
        table.Add("Invoke-MinFilter -Window (New-FilterWindow -Diamond 100)", grey, Peer.Ours("Invoke-MinFilter -Size 201", grey), 1 / 5.0);
        table.Add("Invoke-PolygonMinFilter -Sides 8 -Radius 108 -Rotation 22.5", grey, Peer.Ours("Invoke-MinFilter -Size 201", grey));

        const string Hexagon = "Invoke-PolygonMinFilter -Sides 6 -Radius";
        new SpeedTable(bench, "Beside our exact path. Each call plans afresh.", "Exact").Add($"{Hexagon} 400 -Tolerance 4", grey, Peer.Ours($"{Hexagon} 400", grey), 3);
        new SpeedTable(bench, "Beside the same at radius 100.", "Radius 100").Add($"{Hexagon} 400 -Tolerance 4", grey, Peer.Ours($"{Hexagon} 100 -Tolerance 4", grey), 0.5);
    }

    private static Peer Erode(Subject subject, FilterWindow window)
    {
        byte[] weights = [.. Enumerable.Range(0, window.Width * window.Height).Select(i => (byte)window.GetWeight(window.Left + i % window.Width, window.Top + i / window.Width))];
        var mask = Mat.FromPixelData(window.Height, window.Width, MatType.CV_8UC1, weights);
        return Peer.OpenCv(result => Cv2.Erode(subject.Mat, result, mask, new OpenCvSharp.Point(-window.Left, -window.Top)));
    }
}
