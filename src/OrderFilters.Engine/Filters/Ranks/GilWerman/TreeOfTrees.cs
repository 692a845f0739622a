using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.GilWerman;

/// <summary>
/// Gil and Werman's tree of trees in flat arrays. The main tree splits a tile's ranks by one bit on each level.
/// A level lists its nodes side by side, each node's samples in row order, so a run of rows is one stretch of
/// each node. The row trees of a level share one Fenwick tree, which counts the samples now in the tree, 64 to a leaf.
/// </summary>
internal sealed unsafe class TreeOfTrees(int capacity, Scratch scratch)
{
    private readonly Word* words = scratch.Take<Word>((long)LevelsFor(capacity) * (capacity / 64 + 1));
    private readonly int* lowCounts = scratch.Take<int>(LevelsFor(capacity));
    private readonly int* ranks = scratch.Take<int>(2L * capacity);
    private int levels;
    private int wordsInLevel;

    /// <summary>Lays out an empty tree for sorted items, whose lower halves are their places in row order.</summary>
    [MethodImpl(Hot)]
    public void Build(ulong* sorted, int count, CancellationToken cancellation)
    {
        (levels, wordsInLevel) = (LevelsFor(count), count / 64 + 1);
        new Span<Word>(words, levels * wordsInLevel).Clear();
        for (int rank = 0; rank < count; rank++)
        {
            ranks[(uint)sorted[rank]] = rank;
        }

        for (int level = 0; level < levels; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            int* listed = ranks + level % 2 * count, next = ranks + (level + 1) % 2 * count;
            Word* word = words + level * wordsInLevel;
            for (int i = 0; i < count; i++)
            {
                word[i >> 6].IsHigh |= (ulong)((listed[i] >> (levels - 1 - level)) & 1) << i;
            }

            for (int i = 1; i < wordsInLevel; i++)
            {
                word[i].HighsBefore = word[i - 1].HighsBefore + BitOperations.PopCount(word[i - 1].IsHigh);
            }

            lowCounts[level] = count - HighsBefore(word, count);
            for (int i = 0; i < count; i++)
            {
                next[Descend(level, i)] = listed[i];
            }
        }
    }

    /// <summary>Inserts the sample at a place with a change of 1, or removes it with -1.</summary>
    [MethodImpl(Hot)]
    public void Count(int place, int change)
    {
        for (int level = 0; level < levels; level++)
        {
            Word* word = words + level * wordsInLevel;
            if (((word[place >> 6].IsHigh >> place) & 1) == 0)
            {
                word[place >> 6].IsCountedLow ^= 1UL << place;
                for (int i = (place >> 6) + 1; i < wordsInLevel; i += i & -i)
                {
                    word[i].PartialSum += change;
                }
            }

            place = Descend(level, place);
        }
    }

    /// <summary>Gets the rank at a sorted index among the samples in the tree whose places are from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(Hot)]
    public int Select(int first, int end, int index)
    {
        int rank = 0;
        for (int level = 0; level < levels; level++)
        {
            Word* word = words + level * wordsInLevel;
            int lows = CountedLowsBefore(word, end) - CountedLowsBefore(word, first);
            int highsBeforeFirst = HighsBefore(word, first), highsBeforeEnd = HighsBefore(word, end);
            (rank, index, first, end) = index < lows
                ? (2 * rank, index, first - highsBeforeFirst, end - highsBeforeEnd)
                : (2 * rank + 1, index - lows, lowCounts[level] + highsBeforeFirst, lowCounts[level] + highsBeforeEnd);
        }

        return rank;
    }

    private static int LevelsFor(int count) => BitOperations.Log2((uint)Math.Max(1, count - 1)) + 1;

    [MethodImpl(Inline)]
    private static int HighsBefore(Word* level, int at) => level[at >> 6].HighsBefore + BitOperations.PopCount(level[at >> 6].IsHigh & ((1UL << at) - 1));

    [MethodImpl(Inline)]
    private static int CountedLowsBefore(Word* level, int at)
    {
        int count = BitOperations.PopCount(level[at >> 6].IsCountedLow & ((1UL << at) - 1));
        for (int i = at >> 6; i > 0; i &= i - 1)
        {
            count += level[i].PartialSum;
        }

        return count;
    }

    [MethodImpl(Inline)]
    private int Descend(int level, int at)
    {
        Word* word = words + level * wordsInLevel;
        int highs = HighsBefore(word, at), isHigh = -(int)((word[at >> 6].IsHigh >> at) & 1);
        return ((lowCounts[level] + highs) & isHigh) | ((at - highs) & ~isHigh);
    }

    /// <summary>64 samples of one level.</summary>
    private struct Word
    {
        /// <summary>Which belong to their node's upper child.</summary>
        public ulong IsHigh;

        /// <summary>Which belong to the lower child and are now in the tree.</summary>
        public ulong IsCountedLow;
        public int HighsBefore;

        /// <summary>This word's node of the Fenwick tree.</summary>
        public int PartialSum;
    }
}
