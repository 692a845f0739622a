using OrderFilters.Filters.Pages;
using OrderFilters.Filters.Pages.Ink;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;
using OrderFilters.Tools.Conversion;

namespace OrderFilters;

/// <summary>What kind of page <see cref="ScanFilter"/> makes.</summary>
public enum ScanOutput
{
    /// <summary>One channel of bytes: 0 for ink and 255 for paper. What is transparent or missing is paper.</summary>
    BlackAndWhite,

    /// <summary>Shades of grey on white paper, with the source's sample type and alpha.</summary>
    Grey,

    /// <summary>Colours on white paper, with the source's sample type and channels.</summary>
    Color,
}

/// <summary>Makes a clean page of a scan or a photo, with nothing to tune. Later releases may improve its pixels.</summary>
public static class ScanFilter
{
    /// <summary>Cleans each frame by itself.</summary>
    /// <param name="image">The source.</param>
    /// <param name="output">What kind of page to make.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage Apply(FilterImage image, ScanOutput output = default, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        Setting.RequireDefined(output, "Output");
        options = (options ?? new FilterOptions()) with { Border = null, IncludeAlpha = false };
        int channels = output == ScanOutput.Color ? image.Channels : image.HasAlpha ? 2 : 1;
        using FilterImage source = ImageConversion.Apply(image, new ConversionSteps { Channels = channels }, options with { Progress = null, Warn = null });
        return MissingValues.Around(source, options, output == ScanOutput.BlackAndWhite ? ToBlackAndWhite : ToTones);
    }

    private static FilterImage ToBlackAndWhite(FilterImage image, FilterOptions options) => Threshold.MapToBlackAndWhite(image, options, (frame, result, ofFrame) =>
    {
        var run = new PageRun(image, ofFrame);
        BlackAndWhitePage.Make(new PageLevels(image, frame, run), result, run);
    });

    private static FilterImage ToTones(FilterImage image, FilterOptions options)
    {
        using FilterImage.Lease lease = image.Use();
        Frame[] sources = lease.Frames;
        int colors = image.ColorChannels;
        Frame[] targets = Array.ConvertAll(sources, frame => frame.With(
        [
            .. Frame.AllocatePlanes(frame.Width, frame.Height, colors, frame.SampleType),
            .. Array.ConvertAll(frame.Planes[colors..], plane => plane.Share()),
        ]));
        FilterImage result = image.WithFrames(targets);
        try
        {
            for (int index = 0; index < sources.Length; index++)
            {
                var run = new PageRun(image, options.Part(index, sources.Length));
                TonedPage.Make(new PageLevels(image, sources[index], run), targets[index].Planes[..colors], run);
            }

            return result;
        }
        catch
        {
            result.Dispose();
            throw;
        }
    }
}
