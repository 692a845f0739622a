using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of the means, which take only boxes.</summary>
public abstract class MeanCommand : ChannelFilterCommand
{
    private protected MeanCommand()
    {
    }

    /// <summary>
    /// The box: one side, or width and height, or width, height and depth to treat the frames as a volume.
    /// A side is from 1 to 32767, even or odd, and covers the offsets from -floor(side/2) on. The time grows with the depth alone.
    /// </summary>
    [Parameter]
    [WholeNumbers]
    public int[] Size { get; set; } = [3];

    private protected FilterWindow Box => field ??= Sizes.Box(Size);

    private protected sealed override bool NeedsAllFrames => Box.Depth > 1;

    private protected override void Prepare() => Mean.RequireBox(Box);
}
