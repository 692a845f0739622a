namespace OrderFilters;

/// <summary>One direction along which the frames of a stack are laid out.</summary>
/// <param name="Name">What the axis measures: C for channels, Z for depth, T for time, or the file's own letter.</param>
/// <param name="Length">The number of frames along it.</param>
public sealed record ImageAxis(string Name, int Length)
{
    /// <summary>Gives the name and the length, as in Z=5.</summary>
    public override string ToString() => $"{Name}={Length}";
}
