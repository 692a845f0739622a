using OrderFilters.Commands.Reporting;
using OrderFilters.Ground.Windows;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands.Checks;

/// <summary>Puts failures into words.</summary>
internal static class Verdict
{
    private const int MostFailuresInMessage = 20;

    /// <summary>Says how many pixels differ, by how much and where.</summary>
    public static string Describe(ImagePair images, Differences found, string? referenceFile, Allowance allowance)
    {
        (int x, int y, int frame) = found.LargestAt;
        Patch area = found.Bounds;
        long allowed = allowance.MostOf(found.CountedPixels);
        double tolerance = images.Options.Tolerance;
        return Invariant($"{found.Pixels} of {found.CountedPixels} pixels differ from {(referenceFile is null ? "the reference" : $"'{referenceFile}'")}")
            + (tolerance > 0 ? Invariant($" by more than {tolerance}") : "")
            + (allowed > 0 ? $", and only {allowed} may." : ".")
            + $" They lie within x {area.X}..{area.Right - 1}, y {area.Y}..{area.Bottom - 1}."
            + Invariant($" The largest error is {found.Largest:G7}, at x {x}, y {y}{(images.FrameCount > 1 ? $" of frame {frame}" : "")}:")
            + $" expected {Pixel(images.Reference, found.LargestAt)} but got {Pixel(images.Image, found.LargestAt)}.";
    }

    /// <summary>Makes the one error that ends a call with failures. A single failure keeps its id.</summary>
    public static ErrorRecord Summarize(List<ErrorRecord> failures, int failedImages, int images, string? reportFile)
    {
        string[] report = reportFile is null ? [] : [$"Report: {reportFile}"];
        if (failures is [ErrorRecord only])
        {
            return report.Length == 0 ? only : new ErrorRecord(
                new InvalidOperationException(string.Join(Environment.NewLine, [only.Exception.Message, .. report]), only.Exception),
                only.FullyQualifiedErrorId,
                only.CategoryInfo.Category,
                only.TargetObject);
        }

        string[] more = failures.Count > MostFailuresInMessage ? [$"And {failures.Count - MostFailuresInMessage} more."] : [];
        string[] lines =
        [
            $"{failedImages} of {images} images failed.",
            .. failures.Take(MostFailuresInMessage).Select(failure => failure.Exception.Message),
            .. more,
            .. report,
        ];
        var causes = new AggregateException(failures.Select(failure => failure.Exception));
        return Errors.OfItem(new CommandException(ErrorId.AssertionFailed, string.Join(Environment.NewLine, lines), cause: causes), null);
    }

    private static string Pixel(FilterImage image, (int X, int Y, int Frame) at) =>
        string.Join(' ', image.GetPixel(at.X, at.Y, at.Frame).Cast<object>().Select(sample => Invariant($"{sample}")));
}
