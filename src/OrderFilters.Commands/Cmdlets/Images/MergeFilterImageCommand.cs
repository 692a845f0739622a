using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>Makes one image of many: their median, min, max or mean at each pixel, or a document of their frames.</summary>
/// <remarks>
/// <para>
/// All the frames of all the inputs count, so one stack gives its projection. The channels of a stack stay apart, as frames. Missing samples
/// are left out, and alpha is merged like the other channels. The result has the first input's DPI and metadata, and no path.
/// </para>
/// <para>
/// The images must agree in channels and sample type, and but for Frames in size. One that does not is an error, and the others are merged without it.
/// Min, Max and Mean hold only a few images in memory, however many there are. Median and -Percentile hold them all.
/// </para>
/// </remarks>
/// <example>
/// Take the median of several shots of one scene, which drops noise and passers-by.
/// <code>Get-ChildItem scans -Filter *.tif | Merge-FilterImage -Operation Median | Export-FilterImage stacked.tif</code>
/// </example>
/// <example>
/// Bind scans into one document.
/// <code>Merge-FilterImage scans/*.tif -Operation Frames | Export-FilterImage book.tif</code>
/// </example>
/// <seealso cref="InvokeArithmeticFilterCommand"/>
[Cmdlet(VerbsData.Merge, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class MergeFilterImageCommand : ImageInputCommand
{
    private ImageMerger? merger;

    /// <summary>How the frames become one image. Frames strings them together, in the order in which they come.</summary>
    [Parameter]
    public MergeOperation Operation { get; set; }

    /// <summary>A percentile q from 0 to 100, in place of an operation: of the m samples at a pixel, the one at sorted index floor(m·q/100), or the last.</summary>
    [Parameter]
    [Number]
    public double? Percentile { get; set; }

    /// <summary>The most threads to use. The default is one for each core. The result never depends on it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 1024)]
    public int? ThreadCount { get; set; }

    private protected override void Prepare()
    {
        OneOf(nameof(Operation), nameof(Percentile));
        var options = new FilterOptions { ThreadCount = ThreadCount ?? 0, Cancellation = Cancellation, Progress = Progress.Advance, Warn = Warn };
        merger = Percentile is double percentile ? ImageMerger.ForPercentile(percentile, options) : new ImageMerger(Operation, options);
    }

    private protected override object? Process(FilterImage image)
    {
        merger!.Add(image);
        return null;
    }

    private protected override void Finish()
    {
        FilterImage? merged = null;
        Progress.StartImage("merging");
        Attempt(null, () => merged = merger!.Count > 0
            ? merger.Finish()
            : throw new CommandException(ErrorId.NoInput, "There is nothing to merge: the pipeline was empty, or no input was a usable image."));
        if (merged is not null)
        {
            WriteObject(StoredFormConverter.Sendable(merged));
        }
    }

    private protected override void Abandon() => merger?.Dispose();
}
