namespace OrderFilters.Commands;

/// <summary>Replaces each sample with a mean that leans toward the largest in its box: a smooth maximum.</summary>
/// <remarks>
/// <para>
/// Invoke-MaxFilter is exact and faster, but one sample decides each box, so its result is made of flat steps. Here every sample counts: steps become slopes,
/// and a lone speck leaves a fainter mark. Choose it to estimate the paper or lighting behind a scan, or for a soft glow.
/// </para>
/// <para>
/// It is darker than the exact maximum by design. On the module's three sample photos, over 7 x 7, PowerMean falls short by 15.9 of 255 levels on average
/// at -Power 8 and by 5.3 at -Power 64; PowerWeighted by 10.0 and 1.3. Over 31 x 31 the figures are 38.4 and 12.1, and 21.6 and 2.6.
/// </para>
/// <para>
/// Samples are scaled to 0..1: integers by their type's range, and a float channel that leaves 0..1 by its own finite range, any -BorderValue included.
/// Results are within one level, or 1e-4 of that range, of the formula. Where the exact maximum is infinite, so is this.
/// By default the box shrinks at the border. NaN counts as a missing sample.
/// </para>
/// </remarks>
/// <example>
/// Estimate the paper behind the ink of a scan.
/// <code>Invoke-PowerMeanMax scan.tif -Size 31 | Export-FilterImage paper.tif</code>
/// </example>
/// <example>
/// See how near a high power comes to the exact maximum.
/// <code>Invoke-PowerMeanMax photo.png -Size 7 -Power 32 -Method PowerWeighted | Compare-FilterImage -Reference (Invoke-MaxFilter photo.png -Size 7)</code>
/// </example>
/// <seealso cref="InvokePowerMeanMinCommand"/>
/// <seealso cref="InvokeMaxFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "PowerMeanMax", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokePowerMeanMaxCommand : PowerMeanCommand
{
    /// <summary>PowerMean is (mean x^p)^(1/p). PowerWeighted is the sum of x^(p+1) over the sum of x^p, which comes nearer to the maximum.</summary>
    [Parameter]
    public PowerMaxMethod Method { get; set; }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Mean.PowerMax(image, Box, Power, Method, options);
}
