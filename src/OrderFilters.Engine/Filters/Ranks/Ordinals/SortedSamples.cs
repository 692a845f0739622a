using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>
/// Samples of a tile in sorted order, cut into chunks of ranks. A map gives each place of the footprint its grade:
/// the chunk that it is in, or that it lies below all chunks, above them, or is missing.
/// </summary>
internal abstract unsafe class SortedSamples
{
    public const sbyte Missing = sbyte.MaxValue;

    /// <summary>About the most samples that one call of <see cref="List"/> may be asked for.</summary>
    public const int MostListedAtOnce = 1024;

    protected const sbyte Below = sbyte.MinValue;
    protected const sbyte Above = Missing - 1;
    protected const int MostChunks = Above - Below - 1;

    protected SortedSamples(Footprint footprint, Scratch scratch)
    {
        // A step onto the first row or column looks at the one before it, to no effect.
        int margin = footprint.RowStep + Block.Alignment;
        Grades = scratch.Take<sbyte>(margin + (long)footprint.RowStep * footprint.Height) + margin;
    }

    /// <summary>Gets the grade of each place. See <see cref="Footprint.Stride"/>.</summary>
    public sbyte* Grades { get; }

    public int Chunks { get; protected set; }

    /// <summary>Gets how many samples the current block has listed.</summary>
    public int Listed { get; protected set; }

    /// <summary>Gets the places that were listed last, counted from the corner of the block's first window.</summary>
    public int* NewPlaces { get; protected set; }

    /// <summary>Gets how to find the key of each sample that the current block has listed.</summary>
    public abstract ListedKeys Keys { get; }

    /// <summary>Gets the grade that all samples before a chunk lie below.</summary>
    [MethodImpl(Inline)]
    public static sbyte GradeOf(int chunk) => (sbyte)(Below + 1 + chunk);

    [MethodImpl(Inline)]
    public static int ChunkOf(sbyte grade) => grade - Below - 1;

    /// <summary>Starts an empty list for the block at a place of the tile.</summary>
    public abstract void StartBlock(int x, int y, int frame);

    /// <summary>
    /// Goes up or down from a pivot, and lists the samples within the bounds of the block's windows. It takes whole chunks
    /// until it has enough or there are no more, and returns the pivot where it stopped.
    /// </summary>
    public abstract int List(bool goesUp, int pivot, nint enough);
}

/// <summary>A list of indices into keys, which are a power of two apart.</summary>
internal readonly unsafe struct ListedKeys(uint* indices, uint* keys, int shift)
{
    [MethodImpl(Inline)]
    public uint At(uint position) => keys[indices[position] << shift];
}
