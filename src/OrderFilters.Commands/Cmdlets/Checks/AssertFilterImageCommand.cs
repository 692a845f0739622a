using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Ground.Windows;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands;

/// <summary>Fails a test if an image differs from a reference.</summary>
/// <remarks>
/// <para>
/// It emits nothing when the image matches. Otherwise it throws an error that says how many pixels differ, by how much and where,
/// and writes a difference picture: to -DifferencePath, or else to a new temporary folder.
/// </para>
/// <para>A missing reference, another size, an unreadable image and no image at all are failures too. It works in Pester and in plain scripts.</para>
/// </remarks>
/// <example>
/// Record a result once, then check it from there on.
/// <code>
/// Invoke-MinFilter photo.png -Size 9 | Assert-FilterImage -Reference expected/min9.png -Update
/// Invoke-MinFilter photo.png -Size 9 | Assert-FilterImage -Reference expected/min9.png
/// </code>
/// </example>
/// <example>
/// Allow for a lossy format: all pixels but 500 must be within 20 levels.
/// <code>
/// Import-FilterImage photo.png | Export-FilterImage copy.jpg
/// Assert-FilterImage copy.jpg -Reference photo.png -MaximumError 20 -MaximumDifferentPixels 500
/// </code>
/// </example>
/// <seealso cref="CompareFilterImageCommand"/>
[Cmdlet(VerbsLifecycle.Assert, "FilterImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class AssertFilterImageCommand : ReferenceCommand
{
    private bool sawImage;

    /// <summary>How far a sample may be from the reference, in sample units, before its pixel counts as different.</summary>
    [Parameter]
    [Number]
    [ValidateRange(0, double.MaxValue)]
    public double MaximumError { get; set; }

    /// <summary>How many pixels may differ by more than -MaximumError.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(0, long.MaxValue)]
    public long MaximumDifferentPixels { get; set; }

    /// <summary>Writes the image as the new reference, and then checks it as usual. That fails if the reference's format cannot hold the image.</summary>
    [Parameter]
    public SwitchParameter Update { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        if (Update)
        {
            Paths.OfOutputFile(SessionState, ReferenceFile ?? throw new ArgumentException("Update needs a path for -Reference, not an image."), nameof(Reference));
        }
    }

    private protected override object? Process(FilterImage image)
    {
        bool isFirst = !sawImage;
        sawImage = true;
        if (Update && !TryUpdate(image, isFirst))
        {
            return null;
        }

        FilterImage reference = LoadReference(" Use -Update to write it.");
        Differences differences = Differences.Of(image, reference, MaximumError, Cancellation);
        return differences.Pixels <= MaximumDifferentPixels
            ? null
            : throw new CommandException(ErrorId.AssertionFailed, $"{Describe(image, reference, differences)} {Illustrate(image)}");
    }

    private protected override void Finish()
    {
        if (!sawImage)
        {
            Report(Errors.OfItem(new CommandException(ErrorId.AssertionFailed, "No image arrived to be checked."), null));
        }
    }

    // A test must not pass because its image could not be read.
    private protected override void Report(ErrorRecord error) => ThrowTerminatingError(error);

    private static string Pixel(FilterImage image, (int X, int Y, int Frame) at) =>
        string.Join(' ', image.GetPixel(at.X, at.Y, at.Frame).Cast<object>().Select(sample => Invariant($"{sample}")));

    private bool TryUpdate(FilterImage image, bool isFirst)
    {
        if (!isFirst)
        {
            throw new CommandException(ErrorId.DuplicateTarget, "-Update got a second image, but a reference holds only one.", ReferenceFile);
        }

        if (!ShouldProcess(ReferenceFile, "Update the reference"))
        {
            return false;
        }

        Codecs.Write(image, ReferenceFile!, quality: null, overwrite: true, Warn, Cancellation);
        return true;
    }

    private string Describe(FilterImage image, FilterImage reference, Differences found)
    {
        (int x, int y, int frame) = found.LargestAt;
        Patch area = found.Bounds;
        return Invariant($"{found.Pixels} of {found.Samples / image.Channels} pixels differ from {(ReferenceFile is null ? "the reference" : $"'{ReferenceFile}'")}")
            + (MaximumError > 0 ? Invariant($" by more than {MaximumError}") : "")
            + (MaximumDifferentPixels > 0 ? $", and only {MaximumDifferentPixels} may." : ".")
            + $" They lie within x {area.X}..{area.Right - 1}, y {area.Y}..{area.Bottom - 1}."
            + Invariant($" The largest error is {found.Largest:G7}, at x {x}, y {y}{(image.FrameCount > 1 ? $" of frame {frame}" : "")}:")
            + $" expected {Pixel(reference, found.LargestAt)} but got {Pixel(image, found.LargestAt)}.";
    }

    // The failure matters more than its picture, so trouble here only adds to the message.
    private string Illustrate(FilterImage image)
    {
        try
        {
            if (DifferenceFile is not null && !ShouldProcess(DifferenceFile, "Write the difference picture"))
            {
                return "No difference picture was written.";
            }

            string file = DifferenceFile ?? System.IO.Path.Join(Directory.CreateTempSubdirectory("OrderFilters-").FullName, "difference.png");
            WriteDifference(image, file, MaximumError);
            return $"Difference picture: {file}";
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            return $"No difference picture was written. {exception.Message}";
        }
    }
}
