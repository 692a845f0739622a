using OrderFilters.Filters.Merges;
using OrderFilters.Ground.Basics;

namespace OrderFilters;

/// <summary>How frames become one image.</summary>
public enum MergeOperation
{
    /// <summary>The median at each pixel: of m samples, the one at sorted index floor(m/2).</summary>
    Median,

    /// <summary>The smallest sample at each pixel.</summary>
    Min,

    /// <summary>The largest sample at each pixel.</summary>
    Max,

    /// <summary>The mean at each pixel.</summary>
    Mean,

    /// <summary>All the frames, one after another.</summary>
    Frames,
}

/// <summary>
/// Makes one image of all the frames of the images that it is given. Missing samples are left out, and a stack's channels stay apart.
/// Min, Max and Mean keep only their running result, however many images there are.
/// </summary>
public sealed class ImageMerger : IDisposable
{
    private readonly FilterOptions options;
    private readonly IMerge merge;
    private readonly MergedMetadata metadata;
    private bool isClosed;

    /// <summary>Starts a merge.</summary>
    /// <param name="operation">How the frames become one image.</param>
    /// <param name="options">The threads and so on. The border is not used, and alpha is merged like the other channels.</param>
    public ImageMerger(MergeOperation operation = MergeOperation.Median, FilterOptions? options = null)
        : this(operation, SortedIndex.MedianPercentile, options)
    {
    }

    private ImageMerger(MergeOperation operation, double percentile, FilterOptions? options)
    {
        Setting.RequireDefined(operation, "Operation");
        Ranking.RequirePercentile(percentile);
        this.options = options ?? new FilterOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(this.options.ThreadCount);
        metadata = new MergedMetadata(keepsEveryInput: operation == MergeOperation.Frames);
        merge = operation switch
        {
            MergeOperation.Frames => new FrameSequence(),
            MergeOperation.Min or MergeOperation.Max => new PixelMerge(() => new ExtremePile(isMin: operation == MergeOperation.Min)),
            MergeOperation.Mean => new PixelMerge(() => new MeanPile()),
            _ => new PixelMerge(() => new RankPile(percentile)),
        };
    }

    /// <summary>Gets the number of images that have been added.</summary>
    public int Count { get; private set; }

    /// <summary>Starts a merge that takes a percentile q at each pixel: of m samples, the one at sorted index floor(m·q/100), or the last.</summary>
    /// <param name="percentile">q, from 0 to 100.</param>
    /// <param name="options">The threads and so on.</param>
    public static ImageMerger ForPercentile(double percentile, FilterOptions? options = null) => new(MergeOperation.Median, percentile, options);

    /// <summary>Adds an image's frames. One of another size or kind than the first is refused, and the merge can go on without it.</summary>
    /// <param name="image">The image, which may be disposed afterwards.</param>
    public void Add(FilterImage image)
    {
        ArgumentNullException.ThrowIfNull(image);
        ObjectDisposedException.ThrowIf(isClosed, this);
        using FilterImage.Lease lease = image.Use();
        metadata.RequireSameKind(image);
        merge.RequireFit(image);
        metadata.Add(image);
        merge.Add(image, lease, options);
        Count++;
    }

    /// <summary>Ends the merge, and gives its result: an image with the first one's DPI and metadata, and no path.</summary>
    /// <exception cref="InvalidOperationException">No image was added.</exception>
    public FilterImage Finish()
    {
        ObjectDisposedException.ThrowIf(isClosed, this);
        if (Count == 0)
        {
            throw new InvalidOperationException("There is nothing to merge, because no image was added.");
        }

        using (this)
        {
            return merge.Finish(metadata, options);
        }
    }

    /// <summary>Hands back the memory of a merge that is not to be finished.</summary>
    public void Dispose()
    {
        if (!isClosed)
        {
            isClosed = true;
            merge.Dispose();
        }
    }
}
