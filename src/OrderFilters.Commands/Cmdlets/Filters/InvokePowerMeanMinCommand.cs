namespace OrderFilters.Commands;

/// <summary>Replaces each sample with a mean that leans toward the smallest in its box: a smooth minimum.</summary>
/// <remarks>
/// <para>
/// Invoke-MinFilter is exact and faster, but one sample decides each box, so its result is made of flat steps. Here every sample counts, and steps become slopes.
/// Choose it to estimate the dark background behind stars or stained cells.
/// </para>
/// <para>
/// It is brighter than the exact minimum by design. On the module's three sample photos, over 7 x 7, Inverted overshoots by 15.1 of 255 levels on average
/// at -Power 8 and by 5.8 at -Power 64; PowerMean by 11.6 and 3.6; PowerWeighted by 8.1 and 0.9. Over 31 x 31 at -Power 8 the three overshoot by 34.0, 20.8 and 13.0.
/// </para>
/// <para>
/// Samples are scaled to 0..1 as in Invoke-PowerMeanMax, with the same accuracy. Where the exact minimum is infinite, so is this.
/// By default the box shrinks at the border. NaN counts as a missing sample.
/// </para>
/// </remarks>
/// <example>
/// Estimate the background of each slice of a stack.
/// <code>Invoke-PowerMeanMin stack.tif -Size 25 | Export-FilterImage background.tif</code>
/// </example>
/// <example>
/// Thicken the ink of a scan, with soft edges.
/// <code>Invoke-PowerMeanMin scan.tif -Power 2.5 -Method PowerMean | Export-FilterImage bold.tif</code>
/// </example>
/// <seealso cref="InvokePowerMeanMaxCommand"/>
/// <seealso cref="InvokeMinFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "PowerMeanMin", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokePowerMeanMinCommand : PowerMeanCommand
{
    /// <summary>
    /// Inverted is 1 - (mean (1 - x)^p)^(1/p). PowerMean and PowerWeighted are the formulas of Invoke-PowerMeanMax with -p for p.
    /// Those two follow dark samples more closely: a single 0 makes the result 0.
    /// </summary>
    [Parameter]
    public PowerMinMethod Method { get; set; }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Mean.PowerMin(image, Box, Power, Method, options);
}
