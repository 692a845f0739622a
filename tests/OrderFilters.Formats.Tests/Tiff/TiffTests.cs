using System.Globalization;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Formats.Tests;

/// <summary>Takes the TIFF samples through the steps that trips.tsv also names.</summary>
public abstract class TiffTests : FolderTests
{
    protected static string TiffSample(string name) => Path.Join(Places.Project, "Tiff", "Samples", name);

    protected static FilterImage Apply(FilterImage image, string steps) => steps.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(image, ApplyOne);

    /// <summary>Reads a sample, applies steps and writes the result. Only the warnings of the writing are kept.</summary>
    private protected TiffFacts Trip(string name, string steps, WriteOptions options = null)
    {
        string path = Path.IsPathRooted(name) ? name : TiffSample(name);
        return Written(Apply(ImageFile.Read(path, new() { Raw = steps.Contains("raw") }), steps), options);
    }

    private protected TiffFacts Written(FilterImage image, WriteOptions options = null) => new(Write(image, options ?? new WriteOptions()));

    private protected string Write(FilterImage image, WriteOptions options)
    {
        string path = NewPath(".tif");
        ImageFile.Write(image, path, options with { Warn = Warnings.Add });
        return path;
    }

    private static FilterImage ApplyOne(FilterImage image, string step)
    {
        string[] words = step.Split('=', ',');
        int[] numbers = Array.ConvertAll(words[1..], word => int.Parse(word, CultureInfo.InvariantCulture));
        FilterWindow box = FilterWindow.Box(3, 3);
        return words[0] switch
        {
            "raw" => image,
            "median" => Ranking.Median(image, box),
            "volume" => Ranking.Median(image, FilterWindow.Box(3, 3, 3)),
            "min" => Extremum.Min(image, box),
            "max" => Extremum.Max(image, box),
            "mean" => Mean.Arithmetic(image, box),
            "threshold" => Threshold.Otsu(image),
            "crop" => new ConversionSteps { Crop = new PixelRectangle(numbers[0], numbers[1], numbers[2], numbers[3]) }.Apply(image),
            "frames" => new ConversionSteps { Frames = numbers }.Apply(image),
            "channels" => new ConversionSteps { Channels = numbers[0] }.Apply(image),
            "byte" => new ConversionSteps { SampleType = SampleType.Byte }.Apply(image),
            "invert" => new ConversionSteps { Invert = true }.Apply(image),
            _ => throw new ArgumentException(step),
        };
    }
}
