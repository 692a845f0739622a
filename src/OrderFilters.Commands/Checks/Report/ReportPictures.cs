using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Comparison;
using OrderFilters.Tools.Display;

namespace OrderFilters.Commands.Checks.Report;

/// <summary>A PNG file for the page, and the size of the frame that it shows.</summary>
internal sealed record Figure(string Role, byte[] Png, FrameSize Size);

/// <summary>The pictures of one entry, with what a reader must know about them.</summary>
internal sealed record Figures(Figure[] All, string[] Notes);

/// <summary>Makes the pictures of a report: whole for failures, and small for the rest.</summary>
internal sealed class ReportPictures(CancellationToken cancellation)
{
    // Browsers give up on pages of several hundred megabytes.
    private const long MostBytesAtFullSize = 150L << 20;
    private const int ReducedSide = 480;
    private const int SmallSide = 96;

    private long bytes;

    public Figures OfPass(FilterImage image)
    {
        using var still = new Still(image, 0, cancellation);
        return new Figures([Make("Actual", still, DisplayRange.Of([still], cancellation), SmallSide)], []);
    }

    public Figures OfFailure(Finding finding)
    {
        ImagePair? images = finding.Images;
        int frame = images is null ? 0 : DifferencePicture.FrameToShow(images, finding.Differences);
        bool areReduced = bytes > MostBytesAtFullSize;
        int side = areReduced ? ReducedSide : int.MaxValue;

        using var actual = new Still(finding.Image, frame, cancellation);
        using Still? expected = images is null ? null : new Still(images.Reference, frame, cancellation);
        DisplayRange range = DisplayRange.Of(expected is null ? [actual] : [actual, expected], cancellation);
        List<Figure> figures = [Make("Actual", actual, range, side)];
        if (images is not null)
        {
            using FilterImage picture = DifferencePicture.Draw(images, finding.Differences, cancellation);
            using var difference = new Still(picture, 0, cancellation);
            figures.Insert(0, Make("Expected", expected!, range, side));
            figures.Add(Make("Difference", difference, DisplayRange.Natural, side));
        }

        bool isDeep = actual.Frame.SampleType != SampleType.Byte || expected is { Frame.SampleType: not SampleType.Byte };
        string?[] notes =
        [
            finding.Image.FrameCount > 1 ? $"This is frame {frame} of the frames 0 to {finding.Image.FrameCount - 1}." : null,
            isDeep ? $"The pictures and the values under the pointer have 8 bits{(range.IsStretched ? $", {range.Describe(actual.White)}" : "")}." : null,
            areReduced ? "These pictures are reduced, because the page is full." : null,
        ];
        return new Figures([.. figures], [.. notes.OfType<string>()]);
    }

    private Figure Make(string role, Still still, DisplayRange range, int longestSide)
    {
        FrameSize size = still.Frame.Size;
        double scale = Math.Min(1, (double)longestSide / Math.Max(size.Width, size.Height));
        using FilterImage picture = Thumbnail.Of(still, range, Thumbnail.Scale(size, scale), cancellation);
        byte[] png = Codecs.Encode(picture, ".png", new WriteSettings(), _ => { }, cancellation);
        bytes += png.Length;
        return new Figure(role, png, size);
    }
}
