using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Replaces only the samples that are far from their window's median, or missing.</summary>
/// <remarks>
/// <para>
/// A sample that is more than -Gap from the median of its window becomes that median, and so does a missing one. All others stay exactly as they are.
/// Unlike Invoke-NoisePeakFilter, it also finds outliers that touch one another. The default border is Replicate.
/// </para>
/// <para>A hole wider than the window is filled only at its rim. Run the filter again, or take a larger window.</para>
/// </remarks>
/// <example>
/// Remove hot pixels from a camera's raw frame.
/// <code>Invoke-OutlierFilter scan.tif -Target Bright -Gap 40 -Bayer | Export-FilterImage mended.tif</code>
/// </example>
/// <example>
/// Fill a gap in a series of readings.
/// <code>(New-FilterImage -Width 5 -Height 1 -Samples ([float[]] (3, 4, [float]::NaN, 6, 90)) | Invoke-OutlierFilter -Size 3, 1 -Target Missing).ToArray()</code>
/// </example>
/// <seealso cref="InvokeMedianFilterCommand"/>
/// <seealso cref="InvokeNoisePeakFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "OutlierFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeOutlierFilterCommand : WindowFilterCommand
{
    /// <summary>How far from the median a sample may be and stay, in sample units. The default is 20/255 of white: 20 for Byte, and 5140 for UInt16.</summary>
    [Parameter]
    [Number]
    public double? Gap { get; set; }

    /// <summary>Which outliers to replace. Missing samples always are, and Missing replaces no others.</summary>
    [Parameter]
    public OutlierTarget Target { get; set; }

    private protected override bool FillsHoles => true;

    private protected override FilterWindow ChooseWindow()
    {
        Outlier.RequireSettings(Gap, Target);
        if (Gap is not null && Target == OutlierTarget.Missing)
        {
            Warn("-Gap does nothing with -Target Missing.");
        }

        return base.ChooseWindow();
    }

    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) => Outlier.Remove(image, window, Gap, Target, options);
}
