using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace OrderFilters.Benchmarks;

/// <summary>Times NumPy and scikit-image in a process of their own, and checks our pixels against theirs.</summary>
internal static class PythonPeer
{
    // A virtual environment comes first on the path, but the packages may be the system's.
    private static readonly string[] Programs = ["python3", "/usr/bin/python3"];

    /// <summary>Adds a row, or says why it cannot.</summary>
    /// <param name="table">The table.</param>
    /// <param name="job">Our side, whose input is one grey image or several.</param>
    /// <param name="peerName">What the table calls the other side.</param>
    /// <param name="expression">The other side, in terms of the array <c>a</c> of the inputs.</param>
    /// <param name="target">How many times faster ours must be.</param>
    public static void Add(RatioTable table, Job job, string peerName, string expression, double target)
    {
        if (!table.Wants(job))
        {
            return;
        }

        FilterImage[] inputs = job.Input as FilterImage[] ?? [(FilterImage)job.Input];
        string folder = Directory.CreateTempSubdirectory("OrderFilters").FullName;
        try
        {
            Array.ForEach(inputs, input => File.AppendAllBytes(Path.Join(folder, "input"), BytesOf(input)));
            if (Programs.Select(program => TryRun(program, Script(inputs[0], expression), folder)).FirstOrDefault(time => time is not null) is not double theirs)
            {
                Console.WriteLine($"{job.Command} is not timed beside {peerName}: no python3 with NumPy and scikit-image was found.");
                return;
            }

            using var ours = (FilterImage)job.Run();
            if (!BytesOf(ours).AsSpan().SequenceEqual(File.ReadAllBytes(Path.Join(folder, "result"))))
            {
                throw new InvalidOperationException($"The pixels of {peerName} differ from ours.");
            }

            table.Print(job, job.Time(), peerName, theirs, target);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // The best of as many calls as begin within half a second.
    private static string Script(FilterImage like, string expression) => $"""
        import time
        import numpy as np
        from skimage import morphology
        def edge(image, inside):
            marker = image.copy()
            marker[1:-1, 1:-1] = inside
            return marker
        a = np.fromfile("input", "{like.SampleType switch { SampleType.Byte => "uint8", SampleType.UInt16 => "uint16", _ => "float32" }}").reshape(-1, {like.Height}, {like.Width})
        times = []
        while sum(times) < 0.5:
            start = time.perf_counter()
            result = {expression}
            times.append(time.perf_counter() - start)
        result.astype(a.dtype).tofile("result")
        print(1000 * min(times))
        """;

    private static double? TryRun(string program, string script, string folder)
    {
        try
        {
            using Process python = Process.Start(
                new ProcessStartInfo(program, ["-c", script]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true });
            string errors = python.StandardError.ReadToEnd();
            string output = python.StandardOutput.ReadToEnd();
            python.WaitForExit();
            return python.ExitCode == 0 ? double.Parse(output, CultureInfo.InvariantCulture)
                : errors.Contains("ModuleNotFoundError", StringComparison.Ordinal) ? null
                : throw new InvalidOperationException($"Python failed: {errors}");
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static byte[] BytesOf(FilterImage image)
    {
        Array samples = image.ToArray();
        return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(samples), Buffer.ByteLength(samples)).ToArray();
    }
}
