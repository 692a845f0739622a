using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands;

/// <summary>Makes an image black and white, by a level that it finds or that you give.</summary>
/// <remarks>
/// <para>
/// The result has one channel of bytes: 255 where the grey value is above the threshold, and 0 elsewhere. It is written as 1 bit.
/// Colours are turned to grey first, and alpha is left out. A missing sample counts for no threshold, and gives 0.
/// </para>
/// <para>
/// Otsu's threshold is the lowest level that parts a frame best into two classes; -Verbose names it. Sauvola's is
/// m·(1 + K·(s/(W/2) - 1)), with W for white and the mean m and deviation s of a box around the pixel, mirrored at the border.
/// For pages of text, Invoke-ScanFilter does better than either.
/// </para>
/// </remarks>
/// <example>
/// Part bright objects from their ground.
/// <code>Invoke-ThresholdFilter photo.png | Export-FilterImage mask.png</code>
/// </example>
/// <example>
/// Follow uneven light.
/// <code>Invoke-ThresholdFilter scan.tif -Method Sauvola -Size 25 | Export-FilterImage text.tif</code>
/// </example>
/// <seealso cref="InvokeScanFilterCommand"/>
/// <seealso cref="InvokeBackgroundFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "ThresholdFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeThresholdFilterCommand : FrameFilterCommand
{
    private FilterWindow? sauvolaBox;

    /// <summary>Otsu finds one level for each frame, and Sauvola one for each pixel. -Size or -K alone selects Sauvola.</summary>
    [Parameter]
    public ThresholdMethod Method { get; set; }

    /// <summary>The threshold itself, in sample units, in place of a method.</summary>
    [Parameter]
    [Number]
    public double? Level { get; set; }

    /// <summary>Sauvola's box: one side, or width and height. It should hold a few letters.</summary>
    [Parameter]
    [WholeNumbers]
    public int[] Size { get; set; } = [Threshold.DefaultSide];

    /// <summary>Sauvola's K, from -1 to 1. The higher it is, the less comes out black.</summary>
    [Parameter]
    [Number]
    public double K { get; set; } = Threshold.DefaultK;

    private protected override void Prepare()
    {
        OneOf(nameof(Method), nameof(Level));
        string? ofSauvola = Array.Find([nameof(Size), nameof(K)], name => IsGiven(name));
        if (ofSauvola is not null && (Level is not null || (IsGiven(nameof(Method)) && Method == ThresholdMethod.Otsu)))
        {
            throw new ArgumentException($"{ofSauvola} belongs to -Method Sauvola, and cannot be given with {(Level is null ? "-Method Otsu" : "-Level")}.");
        }

        if (Level is double level)
        {
            Threshold.RequireLevel(level);
        }
        else if (ofSauvola is not null || Method == ThresholdMethod.Sauvola)
        {
            (int width, int height) = Sizes.Flat(Size);
            sauvolaBox = Threshold.SauvolaBox(width, height, K);
        }
    }

    // The engine hides NoData itself, once it has the grey values.
    private protected override FilterImage ApplyToFrames(FilterImage image, FilterOptions options) => Apply(image, options);

    private protected override FilterImage Apply(FilterImage image, FilterOptions options)
    {
        if (Level is not double level)
        {
            return sauvolaBox is null ? Threshold.Otsu(image, options) : Threshold.Sauvola(image, sauvolaBox.Width, sauvolaBox.Height, K, options);
        }

        if (image.SampleType != SampleType.Single && (level is < 0 or > 0 and < 1 || level > image.SampleType.FullScale()))
        {
            options.Warn?.Invoke(Invariant($"-Level {level} is in sample units, and {image.SampleType} samples are whole numbers from 0 to {image.SampleType.FullScale()}."));
        }

        return Threshold.AtLevel(image, level, options);
    }
}
