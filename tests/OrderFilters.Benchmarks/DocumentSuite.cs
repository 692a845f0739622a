using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using OpenCvSharp;

namespace OrderFilters.Benchmarks;

/// <summary>A long scanned TIFF from file to file, in a new process, beside libtiff's tiffcp, which only recodes it.</summary>
internal sealed class DocumentSuite : ISuite
{
    private const int Pages = 300;
    private const int Rounds = 2;
    private const int Width = 2480;
    private const int Height = 3508;

    public void Run(Bench bench)
    {
        using var work = new Workspace(bench);
        WritePage(work["page.png"]);
        work.InNewProcess($"{work.Import}; Import-FilterImage page.png | Export-FilterImage page.tif -Compression Group4");
        try
        {
            TiffCopy(work, [.. Enumerable.Repeat("page.tif", Pages), "long.tif"]);
        }
        catch (Win32Exception)
        {
            Console.WriteLine("This suite needs tiffcp, from libtiff's tools.");
            return;
        }

        double ours = double.MaxValue;
        double theirs = double.MaxValue;
        double peak = 0;
        for (int round = 0; round < Rounds; round++)
        {
            long start = Stopwatch.GetTimestamp();
            string printed = work.InNewProcess($"{work.Import}; Invoke-MedianFilter long.tif | Export-FilterImage clean.tif -Force; (Get-Process -Id $PID).PeakWorkingSet64");
            ours = Math.Min(ours, Stopwatch.GetElapsedTime(start).TotalSeconds);
            peak = Math.Max(peak, double.Parse(printed, CultureInfo.InvariantCulture) / 1e6);

            start = Stopwatch.GetTimestamp();
            TiffCopy(work, ["-c", "g4", "long.tif", "copy.tif"]);
            theirs = Math.Min(theirs, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        double size = new FileInfo(work["long.tif"]).Length / 1e6;
        Console.WriteLine($"{Environment.NewLine}A 3 x 3 median of {Pages} A4 pages in Group 4, with the start of PowerShell. The targets are twice tiffcp's time, and {size + 400:F0} MB.{Environment.NewLine}");
        Console.WriteLine("| File, MB | Ours, s | `tiffcp -c g4`, s | Ratio | Peak, MB |");
        Console.WriteLine("| --: | --: | --: | --: | --: |");
        Console.WriteLine($"| {size:F0} | {ours:F2} | {theirs:F2} | {ours / theirs:F2} | {peak:F0} |");
    }

    // Lines of random letters, with the ragged edges that a scanner's noise gives them.
    private static void WritePage(string path)
    {
        var random = new Random(1);
        using var page = new Mat(Height, Width, MatType.CV_16SC1, Scalar.All(255));
        for (int y = 250; y < Height - 200; y += 64)
        {
            string line = new(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz     ", 95));
            Cv2.PutText(page, line, new Point(200, y), HersheyFonts.HersheyComplex, 1.15, Scalar.All(0), 3);
        }

        using var noise = new Mat(Height, Width, MatType.CV_16SC1);
        Cv2.Randn(noise, Scalar.All(0), Scalar.All(28));
        Cv2.GaussianBlur(page, page, new Size(5, 5), 0);
        Cv2.Add(page, noise, page);
        using var inked = new Mat();
        Cv2.Compare(page, Scalar.All(128), inked, CmpTypes.GT);
        Cv2.ImWrite(path, inked);
    }

    private static void TiffCopy(Workspace work, string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo("tiffcp", arguments) { WorkingDirectory = work.Folder });
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException("tiffcp failed.");
        }
    }
}
