using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Gives the minimum, maximum, mean, standard deviation, median and histogram of each channel of each frame.</summary>
/// <remarks>
/// <para>
/// The figures are exact, and in sample units. Missing counts the samples that are NaN or NoData, and Count the others, which the figures are of.
/// The standard deviation divides by Count. Median and Percentile are samples of the image, as in Invoke-RankFilter, and never lie between two.
/// </para>
/// <para>
/// Histogram has a count for each value of Byte or UInt16. For Single it has 256 equal bins from the smallest finite sample to the largest.
/// </para>
/// </remarks>
/// <example>
/// List the scans that are nearly blank.
/// <code>Measure-FilterImage scans/*.tif -Percentile 1 | Where-Object Percentile -gt 200 | Select-Object Name, Frame</code>
/// </example>
/// <example>
/// Measure the noise in a flat corner.
/// <code>(Measure-FilterImage photo.png -Region 0, 0, 16, 16).StandardDeviation</code>
/// </example>
/// <seealso cref="CompareFilterImageCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ImageMeasurement))]
public sealed class MeasureFilterImageCommand : ImageInputCommand
{
    private FilterRegion? region;

    /// <summary>Percentiles to find, from 0 to 100. The result's Percentile is a number if you ask for one, and an array in this order for several.</summary>
    [Parameter]
    [Numbers]
    public double[]? Percentile { get; set; }

    /// <summary>The only pixels to measure: one or more rectangles (x,y,width,height), or an image or path whose non-zero pixels count.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? Region { get; set; }

    /// <summary>The most threads to use. The default is one for each core. The result never depends on it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 1024)]
    public int? ThreadCount { get; set; }

    private protected override void Prepare()
    {
        Array.ForEach(Percentile ?? [], Ranking.RequirePercentile);
        region = Region is null ? null : Regions.Read(Region, nameof(Region), LoadArgument);
    }

    private protected override object? Process(FilterImage image)
    {
        var options = new FilterOptions { ThreadCount = ThreadCount ?? 0, Cancellation = Cancellation, Progress = Progress.Advance };

        // Each is written as it is made, so that the histograms of a long document are not all held at once.
        foreach (ImageMeasurement measurement in ImageMeasurement.Of(image, Percentile, region, options))
        {
            var output = PSObject.AsPSObject(measurement);
            if (measurement.Percentile is [double only])
            {
                output.Properties.Add(new PSNoteProperty(nameof(measurement.Percentile), only));
            }

            WriteObject(output);
        }

        return null;
    }
}
