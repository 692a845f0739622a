namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the median of its window.</summary>
/// <remarks>
/// <para>It removes specks and keeps edges sharp. It is exact at every size, shape and sample type.</para>
/// <para>
/// Of m samples, the median is the one at sorted index floor(m/2): the upper of the middle two if m is even.
/// By default the border is replicated. NaN counts as a missing sample.
/// </para>
/// </remarks>
/// <example>
/// Clean a folder of scans.
/// <code>Get-ChildItem scans -Filter *.tif | Invoke-MedianFilter -Size 5 | Export-FilterImage -Destination clean</code>
/// </example>
/// <example>
/// Keep more detail by counting the centre three times.
/// <code>Invoke-MedianFilter photo.png -Weight (1,1,1), (1,3,1), (1,1,1) | Export-FilterImage gentle.png</code>
/// </example>
/// <example>
/// Filter the slices of a stack as one volume.
/// <code>Invoke-MedianFilter stack.tif -Size 3, 3, 3 | Export-FilterImage smooth.tif</code>
/// </example>
/// <seealso cref="InvokeRankFilterCommand"/>
/// <seealso cref="InvokeNoisePeakFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "MedianFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeMedianFilterCommand : RankingCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) =>
        Ranking.Median(image, window, options, Algorithm);
}
