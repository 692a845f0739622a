using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>
/// Places, to be taken from the highest level down. None may be added above the level last taken. It is a radix heap with bytes for digits:
/// a place waits in the bucket of the first byte in which its level differs from that one, and moves once for each further byte.
/// </summary>
internal sealed unsafe class LevelQueue
{
    private const int Digits = 256;
    private const int EntriesInChunk = 127;
    private const int MostChunksAtOnce = 4096;

    private readonly Scratch scratch;
    private readonly int levelBytes;

    // For each byte of a level, from the lowest on, and each of its values: the newest chunk of a bucket, and a bit that is set if there is one.
    private readonly Chunk** buckets;
    private readonly ulong* occupied;
    private Chunk* spare;
    private int chunksAtOnce = 64;

    public LevelQueue(int levelBytes, Scratch scratch)
    {
        this.scratch = scratch;
        this.levelBytes = levelBytes;
        buckets = (Chunk**)scratch.TakeZeroed<nint>(levelBytes * Digits);
        occupied = scratch.TakeZeroed<ulong>(levelBytes * Digits / 64);
        Level = uint.MaxValue >> (32 - 8 * levelBytes);
    }

    /// <summary>Gets the level of the place last taken.</summary>
    public uint Level { get; private set; }

    [MethodImpl(Inline)]
    public void Add(uint level, int place)
    {
        int shift = BitOperations.Log2(level ^ Level) & ~7;
        int bucket = shift / 8 * Digits + (byte)(level >> shift);
        Chunk* chunk = buckets[bucket];
        if (chunk is null || chunk->Count == EntriesInChunk)
        {
            chunk = Extend(bucket);
        }

        chunk->Entries[chunk->Count++] = ((ulong)level << 32) | (uint)place;
    }

    [MethodImpl(Inline)]
    public bool TryTake(out int place)
    {
        Chunk* chunk = buckets[(byte)Level];
        if (chunk is null || chunk->Count == 0)
        {
            chunk = Advance();
        }

        place = chunk is null ? 0 : (int)chunk->Entries[--chunk->Count];
        return chunk is not null;
    }

    /// <summary>Finds the chunk with the highest level, or null if the queue is empty.</summary>
    [MethodImpl(Hot)]
    private Chunk* Advance()
    {
        if (buckets[(byte)Level] is not null)
        {
            Shorten((byte)Level);
        }

        for (int bucket; (bucket = NextBucket()) >= 0;)
        {
            int shift = bucket / Digits * 8;
            uint higherBytes = Level & ~(uint.MaxValue >> (24 - shift));
            Level = higherBytes | ((uint)(bucket % Digits) << shift) | ((1u << shift) - 1);
            if (shift == 0)
            {
                return buckets[bucket];
            }

            for (Chunk* chunk; (chunk = buckets[bucket]) is not null; Shorten(bucket))
            {
                for (int i = 0; i < chunk->Count; i++)
                {
                    Add((uint)(chunk->Entries[i] >> 32), (int)chunk->Entries[i]);
                }
            }
        }

        return null;
    }

    // The lower the byte in which a level differs, the nearer it is.
    [MethodImpl(Inline)]
    private int NextBucket()
    {
        const int WordsForByte = Digits / 64;
        for (int first = 0; first < levelBytes * WordsForByte; first += WordsForByte)
        {
            for (int word = first + WordsForByte - 1; word >= first; word--)
            {
                if (occupied[word] != 0)
                {
                    return word * 64 + BitOperations.Log2(occupied[word]);
                }
            }
        }

        return -1;
    }

    [MethodImpl(Hot)]
    private Chunk* Extend(int bucket)
    {
        if (spare is null)
        {
            TakeMoreChunks();
        }

        Chunk* chunk = spare;
        spare = chunk->Older;
        chunk->Older = buckets[bucket];
        chunk->Count = 0;
        buckets[bucket] = chunk;
        occupied[bucket / 64] |= 1UL << bucket;
        return chunk;
    }

    [MethodImpl(Inline)]
    private void Shorten(int bucket)
    {
        Chunk* chunk = buckets[bucket];
        buckets[bucket] = chunk->Older;
        if (chunk->Older is null)
        {
            occupied[bucket / 64] &= ~(1UL << bucket);
        }

        chunk->Older = spare;
        spare = chunk;
    }

    private void TakeMoreChunks()
    {
        spare = scratch.Take<Chunk>(chunksAtOnce);
        for (int i = 0; i < chunksAtOnce; i++)
        {
            spare[i].Older = i + 1 < chunksAtOnce ? spare + i + 1 : null;
        }

        chunksAtOnce = Math.Min(4 * chunksAtOnce, MostChunksAtOnce);
    }

    private struct Chunk
    {
        public Chunk* Older;
        public int Count;

        /// <summary>Each has the level in its upper half and the place in its lower.</summary>
        public fixed ulong Entries[EntriesInChunk];
    }
}
