using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of filters that treat a pixel's colour as one vector.</summary>
public abstract class VectorFilterCommand : BorderFilterCommand
{
    private protected VectorFilterCommand()
    {
    }

    /// <summary>The box: one side, or width and height. A side is odd, from 1 to 15. The time grows with the box's area.</summary>
    [Parameter]
    [WholeNumbers]
    public int[] Size { get; set; } = [3];

    private protected FilterWindow Box { get; private set; } = null!;

    private protected override void Prepare()
    {
        (int width, int height) = Sizes.Flat(Size);
        VectorFilter.RequireSides(width, height);
        Box = FilterWindow.Box(width, height);
    }
}
