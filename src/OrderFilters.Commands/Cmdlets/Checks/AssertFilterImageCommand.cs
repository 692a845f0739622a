using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Checks;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands;

/// <summary>Fails a test if an image differs from a reference.</summary>
/// <remarks>
/// <para>
/// It emits nothing when the image matches. Otherwise it throws an error that says how many pixels differ, by how much and where, and which
/// parameter would let it pass. It saves a difference picture and the actual image: at -DifferencePath, or else in a new temporary folder.
/// </para>
/// <para>
/// A missing reference, another size, an unreadable image and no image at all are failures too. With a reference folder or -ReportPath,
/// all the images are checked before it throws. It works in Pester and in plain scripts.
/// </para>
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
/// <example>
/// Check a screenshot as an eye would, but for the clock in its corner.
/// <code>
/// Import-FilterImage photo.png | Export-FilterImage shot.png
/// Assert-FilterImage shot.png -Reference photo.png -Mode Perceptual -IgnoreRegion (0,0,20,10) -ReportPath report.html
/// </code>
/// </example>
/// <seealso cref="CompareFilterImageCommand"/>
[Cmdlet(VerbsLifecycle.Assert, "FilterImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class AssertFilterImageCommand : ReferenceCommand
{
    private readonly FileRegister updated = new();
    private readonly List<ErrorRecord> failures = [];
    private int passes;

    /// <summary>How far a sample may be from the reference, in sample units, before its pixel counts as different.</summary>
    [Parameter]
    [Number]
    [ValidateRange(0, double.MaxValue)]
    public double MaximumError { get; set; }

    /// <summary>How many pixels may differ by more than -MaximumError.</summary>
    // The aliases keep the short forms that would otherwise also fit -MaximumDifferentPercent.
    [Parameter]
    [Alias(
        "MaximumD", "MaximumDi", "MaximumDif", "MaximumDiff", "MaximumDiffe", "MaximumDiffer", "MaximumDiffere", "MaximumDifferen", "MaximumDifferent",
        "MaximumDifferentP")]
    [WholeNumber]
    [ValidateRange(0, long.MaxValue)]
    public long MaximumDifferentPixels { get; set; }

    /// <summary>The share of the counted pixels that may differ, from 0 to 100. With -MaximumDifferentPixels, both limits must hold.</summary>
    [Parameter]
    [Number]
    [ValidateRange(0.0, 100.0)]
    public double MaximumDifferentPercent { get; set; }

    /// <summary>Fails unless every image file in the reference folder was paired with an image.</summary>
    [Parameter]
    public SwitchParameter RequireAll { get; set; }

    /// <summary>Writes the image as the new reference, and then checks it as usual. That fails if the reference's format cannot hold the image.</summary>
    [Parameter]
    [Alias("U")]
    public SwitchParameter Update { get; set; }

    private protected override double Tolerance => MaximumError;

    private protected override bool WritesReferences => Update;

    private Allowance Allowance => new(
        IsGiven(nameof(MaximumDifferentPixels)) ? MaximumDifferentPixels : null,
        IsGiven(nameof(MaximumDifferentPercent)) ? MaximumDifferentPercent : null);

    private protected override void Prepare()
    {
        base.Prepare();
        if (RequireAll && References.Folder is null)
        {
            throw new ArgumentException("RequireAll needs a folder for -Reference.");
        }

        if (Update && References.Folder is null)
        {
            Paths.OfOutputFile(SessionState, References.File ?? throw new ArgumentException("Update needs a path for -Reference, not an image."), nameof(Reference));
        }
    }

    private protected override object? Check(FilterImage image, string? referenceFile)
    {
        if (!Update || TryUpdate(image, referenceFile!))
        {
            Judge(image, referenceFile);
        }

        passes++;
        return null;
    }

    private protected override void Finish()
    {
        if (passes + failures.Count == 0)
        {
            Report(Errors.OfItem(new CommandException(ErrorId.AssertionFailed, "No image arrived to be checked."), null));
        }

        int imageFailures = failures.Count;
        if (References.DescribeUnmatched(evenIfSourceExists: RequireAll) is { } unmatched)
        {
            if (RequireAll)
            {
                Report(Errors.OfItem(new CommandException(ErrorId.AssertionFailed, unmatched), null));
            }
            else
            {
                Warn($"{unmatched} -RequireAll makes this a failure.");
            }
        }

        string? report = null;
        Attempt(ReportPath, () => report = WriteReport());
        if (failures.Count > 0)
        {
            ThrowTerminatingError(Verdict.Summarize(failures, imageFailures, imageFailures + passes, report));
        }
    }

    // A test must not pass because its image could not be read.
    private protected override void Fail(ErrorRecord error)
    {
        if (References.Folder is null && Page is null)
        {
            ThrowTerminatingError(error);
        }

        failures.Add(error);
    }

    private void Judge(FilterImage image, string? referenceFile)
    {
        if (referenceFile is not null && !System.IO.Path.Exists(referenceFile))
        {
            References.RequireExisting(referenceFile, " Use -Update to write it." + Evidence.Keep(image, referenceFile, null, null));
        }

        using FilterImage reference = References.Load(referenceFile);
        var images = new ImagePair(image, reference, Options);
        if (images.Mismatch is { } mismatch)
        {
            string cause = mismatch + Remedies.ForMismatch(images, Allowance, Cancellation);
            Page?.Add(new Finding(image, referenceFile, Passed: false, cause) { Images = images });
            throw new UnsuitableImageException(Unsuitability.ImagesNotComparable, cause + Evidence.Keep(image, referenceFile, images, null));
        }

        Differences found = Differences.Of(images, measureColors: Page is not null, Cancellation);
        bool passed = Allowance.Admits(found);
        string message = passed ? "" : Verdict.Describe(images, found, referenceFile, Allowance) + Remedies.ForDifferences(images, found, Allowance, Cancellation);
        Page?.Add(new Finding(image, referenceFile, passed, message) { Images = images, Differences = found });
        if (!passed)
        {
            throw new CommandException(ErrorId.AssertionFailed, message + Evidence.Keep(image, referenceFile, images, found));
        }
    }

    private bool TryUpdate(FilterImage image, string file)
    {
        if (References.Folder is not null && RealFiles.AreSame(file, image.Path))
        {
            throw new CommandException(ErrorId.DuplicateTarget, "-Update would replace the image's own source. Keep the references in another folder.", file);
        }

        if (updated.Add(file, image.Path) is not null)
        {
            string advice = References.Folder is not null && RelativeTo is null ? " Use -RelativeTo to keep sub-folders." : "";
            throw new CommandException(ErrorId.DuplicateTarget, $"-Update got a second image, but a reference holds only one.{advice}", file);
        }

        if (!ShouldProcess(file, "Update the reference"))
        {
            return false;
        }

        Codecs.Write(image, file, new WriteSettings { Overwrite = true }, Warn, Cancellation);
        return true;
    }
}
