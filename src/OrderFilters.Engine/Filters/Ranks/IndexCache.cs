using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks;

/// <summary>Remembers which index is wanted among so many samples, since finding it takes a division. It serves one thread.</summary>
internal readonly unsafe struct IndexCache(RankJob job, Scratch scratch)
{
    private const int Slots = 1024;

    // Zeros are right from the start: among no samples, the index is 0.
    private readonly (int Present, int Index)* entries = scratch.TakeZeroed<(int Present, int Index)>(Slots);

    [MethodImpl(Inline)]
    public int Of(int present)
    {
        (int Present, int Index)* entry = entries + (present & (Slots - 1));
        if (entry->Present != present)
        {
            *entry = (present, (int)job.Index(present));
        }

        return entry->Index;
    }
}
