namespace OrderFilters.Commands;

/// <summary>The base of filters that treat each channel by itself.</summary>
public abstract class ChannelFilterCommand : BorderFilterCommand
{
    private protected ChannelFilterCommand()
    {
    }

    /// <summary>Filters alpha like the other channels. Without this, alpha passes through untouched.</summary>
    [Parameter]
    public SwitchParameter IncludeAlpha { get; set; }

    /// <summary>Takes the image for a camera's 2 x 2 colour mosaic, and filters its four phases as four images.</summary>
    [Parameter]
    public SwitchParameter Bayer { get; set; }

    private protected sealed override bool IsMosaic => Bayer;

    private protected sealed override FilterOptions CreateOptions() => base.CreateOptions() with { IncludeAlpha = IncludeAlpha };
}
