using OrderFilters.Commands.Checks;
using OrderFilters.Commands.Reporting;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands;

/// <summary>Measures how images differ from a reference.</summary>
/// <remarks>
/// <para>
/// Each result has Name, Equal, DifferentPixels, CountedPixels, DifferentPercent, MaximumError, MeanAbsoluteError, MeanSquaredError, PeakSignalToNoiseRatio
/// and NormalizedColorDifference. Errors are in sample units, over all channels and frames. The colour difference is in CIE L*a*b*, from sRGB under D65.
/// What -Mode and -MaximumShift forgive counts as no error.
/// </para>
/// <para>
/// A missing sample (NaN or NoData) equals another, and is infinitely far from any number. An image of another size than the reference is an error,
/// and so is one with other channels or another sample type, unless -Mode is Visible or Perceptual.
/// </para>
/// </remarks>
/// <example>
/// See how much a filter changes a photo, and where.
/// <code>Invoke-MinFilter photo.png | Compare-FilterImage -Reference photo.png -DifferencePath changes.png</code>
/// </example>
/// <example>
/// Hold each filtered photo against its source, and write a page to look through.
/// <code>Invoke-MedianFilter photos/* | Compare-FilterImage -Reference photos -Mode Perceptual -ReportPath report.html</code>
/// </example>
/// <seealso cref="AssertFilterImageCommand"/>
[Cmdlet(VerbsData.Compare, "FilterImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(ImageComparison))]
public sealed class CompareFilterImageCommand : ReferenceCommand
{
    private protected override void Prepare()
    {
        base.Prepare();
        if (References.File is not { } file)
        {
            return;
        }

        // An earlier command of the pipeline may replace the file, so only a call by itself can put off the reading.
        References.RequireExisting(file, "");
        if (MyInvocation.ExpectingInput)
        {
            References.Load(file).Dispose();
        }
    }

    private protected override object Check(FilterImage image, string? referenceFile)
    {
        using FilterImage reference = LoadReference(referenceFile);
        var images = new ImagePair(image, reference, Options);
        if (images.Mismatch is { } mismatch)
        {
            string message = mismatch + Remedies.ForMismatch(images, allowance: null, Cancellation);
            Page?.Add(new Finding(image, referenceFile, Passed: false, message) { Images = images });
            throw new UnsuitableImageException(Unsuitability.ImagesNotComparable, message);
        }

        Differences found = Differences.Of(images, measureColors: true, Cancellation);
        var comparison = new ImageComparison(images, found);
        Page?.Add(new Finding(image, referenceFile, comparison.Equal, comparison.Equal ? "" : Verdict.Describe(images, found, referenceFile, default))
        {
            Images = images,
            Differences = found,
        });
        if (Evidence.HasPlace && !(Evidence.IsFolder && comparison.Equal))
        {
            Attempt(DifferencePath, () => Evidence.SaveDifference(Evidence.PlaceFor(image, referenceFile), images, found));
        }

        return comparison;
    }

    private protected override void Finish()
    {
        if (References.DescribeUnmatched(evenIfSourceExists: false) is { } unmatched)
        {
            Warn(unmatched);
        }

        Attempt(ReportPath, () => WriteReport());
    }

    // Without its one reference, no image of the call can be compared.
    private FilterImage LoadReference(string? file)
    {
        try
        {
            return References.Load(file);
        }
        catch (CommandException exception) when (References.Folder is null)
        {
            ThrowTerminatingError(Errors.OfItem(exception, null));
            throw;
        }
    }
}
