using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of filters over a box, a disk or any other window.</summary>
public abstract class WindowFilterCommand : ChannelFilterCommand
{
    private FilterWindow? chosen;

    private protected WindowFilterCommand()
    {
    }

    /// <summary>
    /// A box: one side, or width and height, or width, height and depth to treat the frames as a volume.
    /// A side is from 1 to 32767, even or odd, and covers the offsets from -floor(side/2) on.
    /// </summary>
    [Parameter]
    [WholeNumbers]
    public int[] Size { get; set; } = [3];

    /// <summary>A disk in place of a box: the offsets no farther than this from the pixel.</summary>
    [Parameter]
    [Alias("R")]
    [Number]
    public double? Radius { get; set; }

    /// <summary>A window from New-FilterWindow, in place of a box.</summary>
    [Parameter]
    [ValidateNotNull]
    public FilterWindow? Window { get; set; }

    private protected override bool NeedsAllFrames => chosen!.Depth > 1;

    /// <summary>Gets the window that the caller named, or null if they named none.</summary>
    private protected FilterWindow? GivenWindow() => OneOf(nameof(Size), nameof(Radius), nameof(Window)) switch
    {
        nameof(Size) => Sizes.Box(Size),
        nameof(Radius) => FilterWindow.Disk(Radius!.Value),
        _ => Window,
    };

    private protected virtual FilterWindow ChooseWindow() => GivenWindow() ?? Sizes.Box(Size);

    private protected abstract FilterImage Apply(FilterImage image, FilterWindow window, FilterOptions options);

    private protected sealed override void Prepare()
    {
        chosen = ChooseWindow();
        if (Radius < 1)
        {
            Warn(Invariant($"A disk of -Radius {Radius} holds only the pixel itself, so the window sees no neighbour. The smallest that does has -Radius 1."));
        }
    }

    private protected sealed override FilterImage Apply(FilterImage image, FilterOptions options) => Apply(image, chosen!, options);
}
