using OpenCvSharp;

namespace OrderFilters.Benchmarks;

/// <summary>The filters over connected areas: beside OpenCV and scikit-image, and on the pictures that are worst for them.</summary>
internal sealed class ConnectedSuite : ISuite
{
    private const int Area = 20;
    private const int Width = Mosaics.Width;
    private const int Height = Mosaics.Height;

    private static readonly string Opening = $"Invoke-AreaFilter -Area {Area} -Target Bright";

    public void Run(Bench bench)
    {
        Subject photo = bench.Mosaics.Grey;
        Subject thresholded = BlackAndWhite(photo);
        var table = new RatioTable(bench, "Beside OpenCV on the whole mosaic, and beside scikit-image on a part of it.", isCeiling: false);
        BesideOpenCv(table, thresholded);
        foreach (Subject subject in new[] { photo, bench.Mosaics.Words })
        {
            PythonPeer.Add(table, new Job(Opening, Part(subject, 600, 400)), "area_opening", $"morphology.area_opening(a[0], {Area}, connectivity=2)", 20);
            PythonPeer.Add(
                table,
                new Job("Invoke-ReconstructionFilter -Operation FillHoles", Part(subject, 2000, 1000)),
                "reconstruction",
                "morphology.reconstruction(edge(a[0], a.max()), a[0], 'erosion')",
                20);
        }

        Subject noise = Mosaics.Noise(photo);
        Subject spiral = Spiral();
        Subject checkerboard = Draw("checkerboard", (x, y) => (x + y) % 2 == 0);
        table = new RatioTable(bench, "The worst pictures, beside the photos.", isCeiling: true);
        Compare(table, $"Invoke-AreaFilter -Area {Area}", thresholded, BlackAndWhite(noise), spiral, checkerboard);
        Compare(table, Opening, photo, noise, WithThirdLevel(spiral), WithThirdLevel(checkerboard));
        Compare(table, "Invoke-ReconstructionFilter -Operation FillHoles", photo, noise, spiral, checkerboard);
        Compare(table, "Invoke-ReconstructionFilter -Size 15", photo, noise, spiral, checkerboard);
    }

    private static void Compare(RatioTable table, string command, Subject photo, params Subject[] others)
    {
        Job[] jobs = [.. others.Select(subject => new Job(command, subject)).Where(table.Wants)];
        double[] times = jobs.Length == 0 ? [] : Timing.InTurns([new Job(command, photo).Time, .. jobs.Select(job => (Func<double>)job.Time)]);
        for (int i = 0; i < jobs.Length; i++)
        {
            table.Print(jobs[i], times[i + 1], photo.Name, times[0], 5);
        }
    }

    private static unsafe void BesideOpenCv(RatioTable table, Subject subject)
    {
        using Mat labels = new(), stats = new(), centroids = new();
        byte[] result = new byte[Width * Height];
        void LabelAndLookUp()
        {
            int count = Cv2.ConnectedComponentsWithStats(subject.Mat, labels, stats, centroids);
            int* rows = (int*)stats.DataPointer;
            byte[] levels = new byte[count];
            for (int label = 1; label < count; label++)
            {
                levels[label] = (byte)(rows[label * 5 + (int)ConnectedComponentsTypes.Area] >= Area ? 255 : 0);
            }

            int* labelOf = (int*)labels.DataPointer;
            for (int i = 0; i < result.Length; i++)
            {
                result[i] = levels[labelOf[i]];
            }
        }

        var job = new Job(Opening, subject);
        table.Add(job, "connectedComponentsWithStats and a look-up", () => Timing.Median(LabelAndLookUp), 2);
        if (table.Wants(job) && !result.AsSpan().SequenceEqual((byte[])((FilterImage)job.Run()).ToArray()))
        {
            throw new InvalidOperationException("OpenCV's pixels differ from ours.");
        }
    }

    private static Subject Part(Subject subject, int width, int height) => new($"{subject.Name}, {width} x {height}", subject.Mat[new Rect(0, 0, width, height)].Clone());

    private static Subject BlackAndWhite(Subject subject) => new($"{subject.Name}, thresholded", subject.Mat.Threshold(127, 255, ThresholdTypes.Binary));

    // One grey pixel keeps a pattern from the path for two levels.
    private static Subject WithThirdLevel(Subject subject)
    {
        Mat mat = subject.Mat.Clone();
        mat.Set(0, 0, (byte)100);
        return new Subject($"{subject.Name}, grey", mat);
    }

    /// <summary>Draws white rings a pixel apart, each opened and joined to the next, so that one black corridor winds from the edge to the middle.</summary>
    private static Subject Spiral() => Draw("spiral", (x, y) =>
    {
        int ring = Math.Min(Math.Min(x, Width - 1 - x), Math.Min(y, Height - 1 - y));
        bool isBelowCorner = x == ring && y == ring + 1;
        return ring % 2 == 0 != isBelowCorner;
    });

    private static Subject Draw(string name, Func<int, int, bool> isWhite)
    {
        byte[] samples = new byte[Width * Height];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = (byte)(isWhite(i % Width, i / Width) ? 255 : 0);
        }

        using var view = Mat.FromPixelData(Height, Width, MatType.CV_8UC1, samples);
        return new Subject(name, view.Clone());
    }
}
