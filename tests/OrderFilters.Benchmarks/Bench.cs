using System.Globalization;
using System.Management.Automation;
using System.Runtime;
using System.Runtime.InteropServices;
using OpenCvSharp;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Benchmarks;

/// <summary>A group of measurements. Every class that implements it is found, and named without its "Suite".</summary>
internal interface ISuite
{
    void Run(Bench bench);
}

/// <summary>One run of the benchmark, inside PowerShell with the module imported.</summary>
public sealed class Bench
{
    private Bench(string manifest, string photoFolder, string rowPattern)
    {
        (Manifest, RowPattern) = (manifest, rowPattern);
        Photos = [.. Directory.GetFiles(photoFolder).Where(Cv2.HaveImageReader).Order(StringComparer.Ordinal)];
        Mosaics = Photos.Length > 0 ? new Mosaics(Photos) : throw new ArgumentException($"There is no photo in {photoFolder}.");
    }

    internal string Manifest { get; }

    internal string RowPattern { get; }

    internal string[] Photos { get; }

    internal Mosaics Mosaics { get; }

    public static void Run(string manifest, string photoFolder, string suitePatterns, string rowPattern)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // OpenCvSharp looks for its native half beside the program, which here is PowerShell.
        string openCv = Path.Join(Path.GetDirectoryName(typeof(Cv2).Assembly.Location), "libOpenCvSharpExtern.so");
        NativeLibrary.SetDllImportResolver(typeof(Cv2).Assembly, (_, _, _) => NativeLibrary.Load(openCv));
        var bench = new Bench(manifest, photoFolder, rowPattern);
        Type[] all = [.. typeof(ISuite).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ISuite))).OrderBy(NameOf)];
        Type[] chosen = Array.FindAll(all, type => suitePatterns.Split(',').Any(pattern => new WildcardPattern(pattern, WildcardOptions.IgnoreCase).IsMatch(NameOf(type))));
        if (chosen.Length == 0)
        {
            throw new ArgumentException($"No suite matches {suitePatterns}. There are: {string.Join(", ", all.Select(NameOf))}.");
        }

        Console.WriteLine($"{Environment.ProcessorCount} cores, {(int)Simd.Widest * 8}-bit vectors, {RuntimeInformation.FrameworkDescription}; "
            + $"OpenCV {Cv2.GetVersionString()} on {Cv2.GetNumThreads()} threads, AVX-512 {(Cv2.CheckHardwareSupport(CpuFeatures.AVX_512F) ? "on" : "off")}; {bench.Photos.Length} photos.");
        bench.SettleHost();
        foreach (Type suite in chosen)
        {
            Console.WriteLine($"{Environment.NewLine}## {NameOf(suite)}");
            ((ISuite)Activator.CreateInstance(suite)).Run(bench);
        }
    }

    // For its first seconds, PowerShell recompiles itself on a core that the filters would use.
    private void SettleHost()
    {
        long compiled = 0;
        for (int round = 0; round < 10 || (round < 30 && JitInfo.GetCompiledMethodCount() > compiled + 10); round++)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            SpeedTable.Time("Invoke-MedianFilter", Mosaics.Grey);
            SpeedTable.Time("Invoke-MinFilter", Mosaics.Grey);
        }
    }

    private static string NameOf(Type suite) => suite.Name[..^"Suite".Length];
}
