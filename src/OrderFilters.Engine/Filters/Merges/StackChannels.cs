namespace OrderFilters.Filters.Merges;

/// <summary>The channels that a stack keeps as frames, along its C axis. Any other image has one.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Step">The number of frames from one channel to the next.</param>
internal readonly record struct StackChannels(int Count, int Step)
{
    public const string AxisName = "C";

    public static StackChannels Of(FilterImage image)
    {
        ImageAxis[] axes = image.Metadata.Axes;
        int along = Array.FindIndex(axes, axis => axis.Name == AxisName);
        return along < 0 ? new StackChannels(1, 1) : new StackChannels(axes[along].Length, axes[(along + 1)..].Aggregate(1, (product, axis) => product * axis.Length));
    }

    public int ChannelOf(int frame) => frame / Step % Count;
}
