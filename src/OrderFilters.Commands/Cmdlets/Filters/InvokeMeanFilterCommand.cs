namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the mean of a box around it.</summary>
/// <remarks>
/// <para>This box blur evens out fine grain, but blurs edges and smears specks. The time hardly depends on the box's width or height.</para>
/// <para>
/// Integers are exact, rounded to nearest with halves up, and floats are summed in doubles.
/// By default the border is replicated. NaN counts as a missing sample.
/// </para>
/// </remarks>
/// <example>
/// Blur a photo over a 9 x 9 box.
/// <code>Invoke-MeanFilter photo.png -Size 9 | Export-FilterImage blurred.png</code>
/// </example>
/// <example>
/// Average each slice of a stack with its two neighbours.
/// <code>Invoke-MeanFilter stack.tif -Size 1,1,3 | Export-FilterImage averaged.tif</code>
/// </example>
/// <seealso cref="InvokePowerMeanMaxCommand"/>
/// <seealso cref="InvokeAdaptiveVectorFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "MeanFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeMeanFilterCommand : MeanCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Mean.Arithmetic(image, Box, options);
}
