using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands;

/// <summary>Reads image files.</summary>
/// <remarks>
/// <para>
/// PNG, TIFF, JPEG, BMP, GIF, WebP, PNM and scanned PDF files are known by their content. Depth, grey, alpha and all frames are kept,
/// and the picture is turned upright. Each file is closed before its image is emitted.
/// </para>
/// <para>Filters read files by themselves. Use this cmdlet to filter one image several times, to read stored numbers, to name a missing value, or to limit the size of what is read.</para>
/// </remarks>
/// <example>
/// Read a photo and look at its top left pixel.
/// <code>
/// $image = Import-FilterImage photo.png
/// $image.GetPixel(0, 0)
/// </code>
/// </example>
/// <example>
/// List the sizes of some scans, refusing any of over 50 million pixels.
/// <code>Import-FilterImage scans/*.tif -MaximumPixels 50e6</code>
/// </example>
/// <example>
/// Treat black as missing, so that it does not darken its neighbours.
/// <code>Import-FilterImage photo.png -NoData 0 | Invoke-MeanFilter -Size 5</code>
/// </example>
/// <seealso cref="ExportFilterImageCommand"/>
[Cmdlet(VerbsData.Import, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class ImportFilterImageCommand : ImageInputCommand
{
    /// <summary>A file's content as base64 text, or as a data URI.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Base64))]
    public string[]? Base64 { get; set; }

    /// <summary>
    /// The most pixels that a file may hold, over all its frames. A larger one is refused before memory is taken for it.
    /// Without it, the limits are 1,000 million a frame and 50,000 million a file.
    /// </summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, long.MaxValue)]
    public long MaximumPixels { get; set; } = Codecs.DefaultFramePixels;

    /// <summary>
    /// Gives the numbers as the file stores them: indices in place of a palette's colours, and counts that are neither scaled nor inverted.
    /// They are written back under the same palette or depth.
    /// </summary>
    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>The sample value that stands for a missing one, in place of the file's own. Filters pass over such samples, and leave them as they are.</summary>
    [Parameter]
    public double? NoData { get; set; }

    private protected override IEnumerable<object> FurtherInputs => (Base64 ?? []).Select(ImageContent.OfText);

    private protected override ReadSettings Reading => new()
    {
        MaximumPixels = IsGiven(nameof(MaximumPixels)) ? MaximumPixels : null,
        Raw = Raw,
        NoData = NoData,
    };

    private protected override object Process(FilterImage image)
    {
        if (NoData is double missing && image.SampleType != SampleType.Single && !(double.IsInteger(missing) && missing >= 0 && missing <= image.SampleType.FullScale()))
        {
            Warn(Invariant($"{image.Path ?? "The image"}: NoData is {missing}, which no {image.SampleType} sample can be, so none is missing."));
        }

        return image.Share(image.Metadata with { NoData = NoData ?? image.NoData });
    }
}
