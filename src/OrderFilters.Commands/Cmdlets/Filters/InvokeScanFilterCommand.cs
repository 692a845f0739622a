namespace OrderFilters.Commands;

/// <summary>Makes a clean page of a scan or a phone photo, with nothing to tune.</summary>
/// <remarks>
/// <para>
/// Uneven light, shadows, tinted paper and dark scanner margins go. In black and white, so do stains, most show-through and specks,
/// while faint strokes, dots and large headings stay. Each frame is measured by itself, so any resolution from 100 to 600 DPI will do,
/// stated or not. The page is neither turned nor cropped, and keeps its size, name and DPI.
/// </para>
/// <para>
/// Later releases may improve its pixels. Where they must never change, use Invoke-BackgroundFilter and Invoke-ThresholdFilter.
/// </para>
/// </remarks>
/// <example>
/// Clean a folder of scans. The results are written as 1 bit.
/// <code>Get-ChildItem scans -Filter *.tif | Invoke-ScanFilter | Export-FilterImage -Destination clean</code>
/// </example>
/// <example>
/// Whiten the paper of a phone photo, and keep its stamps and pictures.
/// <code>Invoke-ScanFilter photo.jpg -Output Color | Export-FilterImage page.png</code>
/// </example>
/// <seealso cref="InvokeBackgroundFilterCommand"/>
/// <seealso cref="InvokeThresholdFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "ScanFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeScanFilterCommand : FrameFilterCommand
{
    /// <summary>
    /// BlackAndWhite gives one channel of bytes, 0 for ink and 255 for paper; what is transparent or missing is paper.
    /// Grey and Color keep photos, stamps and pencil on white paper, and also the sample type and alpha. Color leaves a grey image grey.
    /// </summary>
    [Parameter]
    public ScanOutput Output { get; set; }

    // The engine hides NoData itself, once it has the channels that it needs.
    private protected override FilterImage ApplyToFrames(FilterImage image, FilterOptions options) => Apply(image, options);

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => ScanFilter.Apply(image, Output, options);
}
