namespace OrderFilters.Ground.Components;

/// <summary>Which pixels count as joined: the 4 that share a side, or the 8 that share a side or a corner.</summary>
internal static class Connectivity
{
    /// <summary>Tells whether pixels that share only a corner are joined.</summary>
    /// <exception cref="ArgumentException">The connectivity is neither 4 nor 8.</exception>
    public static bool JoinsCorners(int connectivity) => connectivity switch
    {
        4 => false,
        8 => true,
        _ => throw new ArgumentException(FormattableString.Invariant($"Connectivity is {connectivity}, but must be 4 or 8.")),
    };

    /// <summary>Refuses a plane whose pixels, with a margin around them, cannot be numbered by an int.</summary>
    public static void RequireCountable(long width, long height)
    {
        if ((width + 256) * (height + 2) > int.MaxValue)
        {
            throw new InsufficientMemoryException(FormattableString.Invariant(
                $"It is {width} x {height} pixels, and connected areas can be followed through at most about 2,000 million."));
        }
    }
}
