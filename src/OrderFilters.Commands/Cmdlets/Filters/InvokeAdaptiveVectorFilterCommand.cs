using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Replaces each pixel with a mean of its box in which outlying colours count for little.</summary>
/// <remarks>
/// <para>
/// The adaptive multichannel non-parametric filter (AMNF) suits grain and specks together: it averages like a mean, and rejects specks like a median.
/// Each of the n pixels has a width h, which is n^(-Kappa/3) times its sum of city-block distances to the rest.
/// Its weight is the kernel of its difference from the centre over h, divided by h cubed.
/// </para>
/// <para>By default the border is replicated. Alpha passes through. A pixel with a NaN counts as missing, and stays as it is.</para>
/// </remarks>
/// <example>
/// Remove grain and specks in one pass.
/// <code>Add-FilterImageNoise photo.png -Model Mixed | Invoke-AdaptiveVectorFilter | Export-FilterImage clean.png</code>
/// </example>
/// <example>
/// Smooth more, with the Gaussian kernel over a larger box.
/// <code>Invoke-AdaptiveVectorFilter photo.png -Size 5 -Kernel Gaussian | Export-FilterImage smooth.png</code>
/// </example>
/// <seealso cref="InvokeVectorMedianFilterCommand"/>
/// <seealso cref="AddFilterImageNoiseCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "AdaptiveVectorFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeAdaptiveVectorFilterCommand : PrecisionFilterCommand
{
    /// <summary>Exponential (AMNFE) is exp(-d) of the city-block length d. Gaussian (AMNFG) is exp(-d*d/2) of the Euclidean length.</summary>
    [Parameter]
    public AdaptiveKernel Kernel { get; set; }

    /// <summary>From 0 to 10. The higher it is, the narrower the kernel: more detail stays, and more noise.</summary>
    [Parameter]
    [Number]
    public double Kappa { get; set; } = VectorFilter.DefaultKappa;

    private protected override void Prepare()
    {
        base.Prepare();
        VectorFilter.RequireKappa(Kappa);
    }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => VectorFilter.Adaptive(image, Box, Kernel, Kappa, Precision, options);
}
