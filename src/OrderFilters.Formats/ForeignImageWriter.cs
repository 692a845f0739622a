using System.Reflection;
using System.Runtime.Loader;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using static OrderFilters.Formats.ForeignMembers;

namespace OrderFilters.Formats;

/// <summary>Makes an image of the ImageSharp that the script has loaded, so that its types and extension methods fit.</summary>
internal static class ForeignImageWriter
{
    private const string Library = "SixLabors.ImageSharp";
    private const string Format = "ImageSharp";

    // By sample type, and then by channels. ImageSharp has floats only as RGBA.
    private static readonly string[][] PixelNames = [["L8", "La16", "Rgb24", "Rgba32"], ["L16", "La32", "Rgb48", "Rgba64"], ["", "", "", "RgbaVector"]];

    public static object Convert(FilterImage image, WriteOptions options)
    {
        using var job = new WriteJob(image, Stream.Null, options);
        job.RequireCanvas(Format, int.MaxValue, animated: true);
        job.Fit(Format, image.SampleType == SampleType.Single ? 4 : image.Channels, SampleType.Single);

        Assembly library = FindLibrary();
        Type pixel = TypeOf(library, $"PixelFormats.{PixelNames[(int)job.SampleType][job.Channels - 1]}");
        object result = New(TypeOf(library, "Image`1").MakeGenericType(pixel), image.Width, image.Height);
        var fill = typeof(ForeignImageWriter).GetMethod(nameof(Fill), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(pixel).CreateDelegate<Action<object, Frame, CancellationToken>>();
        object frames = Property(result, "Frames")!;
        for (int index = 0; index < job.FrameCount; index++)
        {
            using Frame frame = job.TakeFrame(index);
            fill((index == 0 ? Property(frames, "RootFrame") : Call(frames, "CreateFrame"))!, frame, job.Cancellation);
            if (index == 0)
            {
                WriteMetadata(Property(result, "Metadata")!, frame, library, job);
            }
        }

        job.Keep(Traits.Pages);
        job.Report(Format);
        return result;
    }

    // The script's own lies in the default context, where PowerShell looks for types.
    private static Assembly FindLibrary()
    {
        AssemblyLoadContext ours = AssemblyLoadContext.GetLoadContext(typeof(ForeignImageWriter).Assembly)!;
        Assembly? loaded = AssemblyLoadContext.All
            .Where(context => context != ours)
            .OrderBy(context => context != AssemblyLoadContext.Default)
            .SelectMany(context => context.Assemblies)
            .FirstOrDefault(assembly => assembly.GetName() is { Name: Library, Version.Major: >= 2 });
        return loaded ?? ours.LoadFromAssemblyName(new AssemblyName(Library));
    }

    private static Type TypeOf(Assembly library, string name) => library.GetType($"{Library}.{name}", throwOnError: true)!;

    private static void Fill<TPixel>(object target, Frame frame, CancellationToken cancellation)
        where TPixel : unmanaged
    {
        RowGetter<TPixel> row = RowsOf<TPixel>(target);
        RowBands.ForEachRow(frame.Planes[0], y => Interleaving.Join(frame.Planes, y, MemoryMarshal.AsBytes(row(y))), cancellation);
    }

    private static void WriteMetadata(object metadata, Frame first, Assembly library, WriteJob job)
    {
        void SetProfile(string kind, byte[]? bytes)
        {
            if (bytes is not null)
            {
                Set(metadata, $"{kind}Profile", New(TypeOf(library, $"Metadata.Profiles.{kind}.{kind}Profile"), bytes.Clone()));
            }
        }

        SetProfile("Icc", job.IccProfile(color: job.Channels >= 3));
        SetProfile("Exif", job.Metadata.Exif);
        SetProfile("Xmp", job.Take(CarriedKinds.Xmp).FirstOrDefault()?.Bytes);
        SetProfile("Iptc", job.Take(CarriedKinds.Iptc).FirstOrDefault()?.Bytes);

        // Left alone, ImageSharp would claim 96 DPI.
        Set(metadata, "ResolutionUnits", Enum.Parse(TypeOf(library, "Metadata.PixelResolutionUnit"), first.Resolution is null ? "AspectRatio" : "PixelsPerInch"));
        Set(metadata, "HorizontalResolution", first.Resolution?.X ?? 1);
        Set(metadata, "VerticalResolution", first.Resolution?.Y ?? 1);
        job.Keep(Traits.Exif | Traits.Resolution);
    }
}
