using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Windows.Polygons;

namespace OrderFilters.Commands.Hosting;

/// <summary>What happens once in a process, before any other code of the module.</summary>
internal static class Startup
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "Compiling any method that names a codec type already needs the load context.")]
    public static void Run()
    {
        CodecContext.Register();
        if (Environment.ProcessorCount > 1)
        {
            // A task, so that a failure here stays unseen until real work meets it and can report it.
            Task.Run(WarmUp);
        }
    }

    // While PowerShell finishes the import, another core loads the codecs and compiles what most first calls need.
    private static void WarmUp()
    {
        Codecs.CanWrite(".png");
        new FileRegister().Add(AppContext.BaseDirectory, null);
        using FilterImage image = FilterImage.FromSamples(new byte[64 * 4 * 3], 64, 4, 3);
        image.ToArray();
        Ranking.Median(image, FilterWindow.Box(3, 3)).Dispose();
        Extremum.Min(image, FilterWindow.Box(3, 3)).Dispose();
        Extremum.Min(image, FilterWindow.Box(5, 5)).Dispose();
        Extremum.Min(image, FilterWindow.Polygon(Outline.Regular(6, 20), new PolygonOptions { Tolerance = 2 })).Dispose();
    }
}
