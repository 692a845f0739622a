namespace OrderFilters.Commands;

/// <summary>Measures how images differ from a reference.</summary>
/// <remarks>
/// <para>
/// Each result has Name, Equal, DifferentPixels, MaximumError, MeanAbsoluteError, MeanSquaredError, PeakSignalToNoiseRatio
/// and NormalizedColorDifference. Errors are in sample units, over all channels and frames. The colour difference is in CIE L*a*b*, from sRGB under D65.
/// </para>
/// <para>NaN equals NaN, and is infinitely far from any number. An image of another size, channel count or sample type than the reference is an error.</para>
/// </remarks>
/// <example>
/// See how much a filter changes a photo, and where.
/// <code>Invoke-MinFilter photo.png | Compare-FilterImage -Reference photo.png -DifferencePath changes.png</code>
/// </example>
/// <seealso cref="AssertFilterImageCommand"/>
[Cmdlet(VerbsData.Compare, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ImageComparison))]
public sealed class CompareFilterImageCommand : ReferenceCommand
{
    private protected override void Prepare()
    {
        base.Prepare();
        LoadReference();
    }

    private protected override object Process(FilterImage image)
    {
        ImageComparison comparison = ImageComparison.Of(image, LoadReference(), Cancellation);
        if (DifferenceFile is not null)
        {
            Attempt(DifferenceFile, () => WriteDifference(image, DifferenceFile, tolerance: 0));
        }

        return comparison;
    }
}
