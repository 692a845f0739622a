namespace OrderFilters.Commands;

/// <summary>Replaces each pixel with the colour in its box that lies nearest to all the others.</summary>
/// <remarks>
/// <para>
/// The vector median removes specks and keeps edges. Unlike a median of each channel, it never makes a colour that was not in the box.
/// It takes the pixel with the least sum of distances to the rest. A tie goes to the centre, then to the first in row order.
/// </para>
/// <para>By default the border is replicated. Alpha passes through. A pixel with a NaN counts as missing, and stays as it is.</para>
/// </remarks>
/// <example>
/// Clean a photo without inventing colours.
/// <code>Invoke-VectorMedianFilter photo.png | Export-FilterImage clean.png</code>
/// </example>
/// <example>
/// Use a larger box against dense noise.
/// <code>Add-FilterImageNoise photo.png -Probability 0.3 | Invoke-VectorMedianFilter -Size 5 -Distance CityBlock | Export-FilterImage clean.png</code>
/// </example>
/// <seealso cref="InvokeEntropyVectorFilterCommand"/>
/// <seealso cref="InvokeAdaptiveVectorFilterCommand"/>
/// <seealso cref="InvokeVectorDirectionalFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "VectorMedianFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeVectorMedianFilterCommand : VectorFilterCommand
{
    /// <summary>How far apart two colours are: along a straight line, or by the sum of their channels' differences.</summary>
    [Parameter]
    public ColorDistance Distance { get; set; }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => VectorFilter.Median(image, Box, Distance, options);
}
