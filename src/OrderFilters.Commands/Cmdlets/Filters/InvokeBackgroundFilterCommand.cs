namespace OrderFilters.Commands;

/// <summary>Evens out the background: the paper behind ink, or the glow behind stars and cells.</summary>
/// <remarks>
/// <para>
/// The background b is estimated over a window, 31 x 31 by default, which must be wider than the details that are to stay.
/// With W for white, a Light background gives min(W, W·v/b), so that it becomes white, and W where b is 0 or less.
/// A Dark one gives v - b, so that it becomes black.
/// </para>
/// <para>
/// Each channel is evened out by itself, which also removes a tint. The default border is Replicate for the Median method,
/// and Ignore for the others. A missing sample stays missing.
/// </para>
/// </remarks>
/// <example>
/// Take the uneven light out of a scan.
/// <code>Invoke-BackgroundFilter scan.tif | Export-FilterImage flat.tif</code>
/// </example>
/// <example>
/// See the glow behind bright details of up to 20 pixels across.
/// <code>Invoke-BackgroundFilter photo.png -Background Dark -Radius 12 -Estimate | Export-FilterImage glow.png</code>
/// </example>
/// <seealso cref="InvokeScanFilterCommand"/>
/// <seealso cref="InvokeThresholdFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "BackgroundFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeBackgroundFilterCommand : WindowFilterCommand
{
    /// <summary>Makes the cmdlet, with its own default window.</summary>
    public InvokeBackgroundFilterCommand() => Size = [31];

    /// <summary>Light for dark details on a light ground, Dark for bright details on a dark one.</summary>
    [Parameter]
    public BackgroundTone Background { get; set; }

    /// <summary>
    /// Morphology takes the closing of a light background and the opening of a dark one. Median is not biased by noise,
    /// but needs details that cover less than half of the window. PowerMean is the smoothest, and takes only a box.
    /// </summary>
    [Parameter]
    public BackgroundMethod Method { get; set; }

    /// <summary>Gives the background itself.</summary>
    [Parameter]
    public SwitchParameter Estimate { get; set; }

    private protected override FilterWindow ChooseWindow()
    {
        FilterWindow window = base.ChooseWindow();
        BackgroundFilter.RequireSettings(window, Background, Method);
        return window;
    }

    private protected override FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options) => Estimate
        ? BackgroundFilter.Estimate(image, window, Background, Method, options)
        : BackgroundFilter.Remove(image, window, Background, Method, options);
}
