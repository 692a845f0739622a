namespace OrderFilters.Commands;

/// <summary>Replaces the pixels that stand out from their box with the vector median, and leaves the rest alone.</summary>
/// <remarks>
/// <para>
/// The entropy vector median filter (EVMF) keeps the most detail when specks are few. Each pixel has a share P of the box's distances from its mean colour.
/// The centre is replaced if its share is larger than its part of the entropy, which is the sum of -P ln P. There is no threshold to set.
/// </para>
/// <para>By default the border is replicated. Alpha passes through. A pixel with a NaN counts as missing, and stays as it is.</para>
/// </remarks>
/// <example>
/// Remove specks from a folder of photos, and keep their detail.
/// <code>Get-ChildItem photos | Invoke-EntropyVectorFilter | Export-FilterImage -Destination clean</code>
/// </example>
/// <example>
/// Measure how well it restores a photo.
/// <code>Add-FilterImageNoise photo.png -Model CorrelatedImpulse -Seed 1 | Invoke-EntropyVectorFilter | Compare-FilterImage -Reference photo.png</code>
/// </example>
/// <seealso cref="InvokeVectorMedianFilterCommand"/>
/// <seealso cref="AddFilterImageNoiseCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "EntropyVectorFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeEntropyVectorFilterCommand : PrecisionFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => VectorFilter.Entropy(image, Box, Precision, options);
}
