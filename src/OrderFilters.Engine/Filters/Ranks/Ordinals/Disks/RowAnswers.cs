using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>A level for each pixel of a row, with the counts that prove it. It is the answer when its place lies among its ties.</summary>
internal readonly unsafe struct RowAnswers(int width, Scratch scratch)
{
    public byte* Levels { get; } = scratch.TakeZeroed<byte>(Block.WholeVectors<byte>(width));

    /// <summary>Gets the wanted index, less the window's samples that are below the level.</summary>
    public int* Places { get; } = scratch.Take<int>(Block.WholeVectors<byte>(width));

    /// <summary>Gets the number of the window's samples that are at the level.</summary>
    public int* Ties { get; } = scratch.Take<int>(Block.WholeVectors<byte>(width));
}
