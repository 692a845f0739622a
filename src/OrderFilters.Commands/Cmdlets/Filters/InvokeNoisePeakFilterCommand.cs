using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Replaces only the samples that stand out from all their neighbours.</summary>
/// <remarks>
/// <para>
/// A sample is a peak if it is at least -Gap above the largest of its neighbours, or at least -Gap below the smallest.
/// All other samples stay exactly as they are, so lines and texture survive. The window shrinks at the border, and NaN stays.
/// </para>
/// </remarks>
/// <example>
/// Remove lone specks from a folder of scans.
/// <code>Get-ChildItem scans -Filter *.tif | Invoke-NoisePeakFilter -Gap 20 | Export-FilterImage -Destination clean</code>
/// </example>
/// <seealso cref="InvokeMedianFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "NoisePeakFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeNoisePeakFilterCommand : RegionFilterCommand
{
    private (int Width, int Height) box;

    /// <summary>The box: one side, or width and height. An even side, 0 too, is raised by one. It can be no wider or taller than the image.</summary>
    [Parameter]
    [WholeNumbers]
    public int[] Size { get; set; } = [3];

    /// <summary>How far a peak stands out at least, in sample units. The default is 1, or 1/255 for Single samples.</summary>
    [Parameter]
    [Number]
    public double? Gap { get; set; }

    /// <summary>What takes a peak's place: the nearest value among its neighbours (1), or the mean (2) or median (3) of its window, itself included.</summary>
    [Parameter]
    [Alias("R", "Re")]
    public PeakReplacement Replacement { get; set; } = PeakReplacement.Median;

    /// <summary>Filters alpha like the other channels. Without this, alpha passes through untouched.</summary>
    [Parameter]
    public SwitchParameter IncludeAlpha { get; set; }

    /// <summary>Takes the image for a camera's 2 x 2 colour mosaic, and filters its four phases as four images.</summary>
    [Parameter]
    public SwitchParameter Bayer { get; set; }

    private protected override bool IsMosaic => Bayer;

    private protected override void Prepare()
    {
        box = Sizes.Flat(Size);
        if (Size.AsSpan().ContainsAnyExceptInRange(0, FilterWindow.MaximumSide))
        {
            throw new ArgumentException(Invariant($"Size is {box.Width},{box.Height}, but a side must be from 0 to {FilterWindow.MaximumSide}."));
        }

        NoisePeak.RequireGap(Gap);
    }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) =>
        NoisePeak.Remove(image, box.Width, box.Height, Gap, Replacement, options with { IncludeAlpha = IncludeAlpha });
}
