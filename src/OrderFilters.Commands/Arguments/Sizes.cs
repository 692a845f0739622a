namespace OrderFilters.Commands.Arguments;

/// <summary>Reads the parameters that give a size in one, two or three numbers.</summary>
internal static class Sizes
{
    /// <summary>Reads -Size as a box that may have a depth.</summary>
    public static FilterWindow Box(int[] size) => size.Length switch
    {
        1 or 2 => FilterWindow.Box(size[0], size[^1]),
        3 => FilterWindow.Box(size[0], size[1], size[2]),
        _ => throw new ArgumentException($"Size has {size.Length} numbers, but takes one side, or width,height, or width,height,depth."),
    };

    /// <summary>Reads -Size for a filter that works on one frame at a time. It does not check the sides.</summary>
    public static (int Width, int Height) Flat(int[] size) => size.Length is 1 or 2
        ? (size[0], size[^1])
        : throw new ArgumentException($"Size has {size.Length} numbers, but this filter takes one side, or width,height.");

    public static (double, double) Pair(double[] numbers, string name, string form) => numbers.Length == 2
        ? (numbers[0], numbers[1])
        : throw new ArgumentException($"{name} has {numbers.Length} number(s), but takes two: {form}.");
}
