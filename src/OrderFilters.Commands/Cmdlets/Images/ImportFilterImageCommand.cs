using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands;

/// <summary>Reads image files.</summary>
/// <remarks>
/// <para>
/// PNG, TIFF, JPEG, BMP, GIF, WebP and PNM files are known by their content. Depth, grey, alpha and all frames are kept,
/// and the picture is turned upright. Each file is closed before its image is emitted.
/// </para>
/// <para>Filters read files by themselves. Use this cmdlet to filter one image several times, or to limit the size of what is read.</para>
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
/// <seealso cref="ExportFilterImageCommand"/>
[Cmdlet(VerbsData.Import, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class ImportFilterImageCommand : ImageInputCommand
{
    /// <summary>The most pixels that a file may hold, over all its frames. A larger one is refused before memory is taken for it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, long.MaxValue)]
    public long MaximumPixels { get; set; } = Codecs.DefaultFramePixels;

    private protected override long PixelLimit => IsGiven(nameof(MaximumPixels)) ? MaximumPixels : Codecs.DefaultMaximumPixels;

    private protected override object Process(FilterImage image) => ImageConversion.Share(image);
}
