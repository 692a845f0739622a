using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Replaces each sample with the one of a given rank or percentile in its window.</summary>
/// <remarks>
/// <para>Give -Rank or -Percentile. A low or high percentile is a min or max that a few stray samples cannot upset.</para>
/// <para>By default the border is replicated. NaN counts as a missing sample.</para>
/// </remarks>
/// <example>
/// Estimate the paper behind a scan's text.
/// <code>Invoke-RankFilter scan.tif -Radius 15 -Percentile 90 | Export-FilterImage paper.tif</code>
/// </example>
/// <example>
/// Take the second largest sample of each 5 x 5 box.
/// <code>Invoke-RankFilter photo.png -Size 5 -Rank -2 | Export-FilterImage bright.png</code>
/// </example>
/// <seealso cref="InvokeMedianFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "RankFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeRankFilterCommand : RankingCommand
{
    /// <summary>
    /// The rank, from 0 at the smallest or from -1 at the largest. Where only m of the window's n samples are there,
    /// rank r takes sorted index floor((r + 0.5) * m / n).
    /// </summary>
    [Parameter]
    [WholeNumber]
    public long? Rank { get; set; }

    /// <summary>The percentile q, from 0 to 100. Of m samples it takes sorted index floor(m * q / 100), or the last.</summary>
    [Parameter]
    [Number]
    public double? Percentile { get; set; }

    private protected override FilterWindow ChooseWindow()
    {
        if (OneOf(nameof(Rank), nameof(Percentile)) is null)
        {
            throw new ArgumentException("Rank or Percentile must be given.");
        }

        Ranking.RequirePercentile(Percentile ?? 0);
        FilterWindow window = base.ChooseWindow();
        Ranking.RequireRank(window, Rank ?? 0);
        return window;
    }

    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) => Rank is long rank
        ? Ranking.Rank(image, window, rank, options, Algorithm)
        : Ranking.Percentile(image, window, Percentile!.Value, options, Algorithm);
}
