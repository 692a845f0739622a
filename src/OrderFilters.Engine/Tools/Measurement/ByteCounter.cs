using OrderFilters.Ground.Memory;

namespace OrderFilters.Tools.Measurement;

/// <summary>Counts how often each byte occurs. Counting neighbours as pairs takes half the steps, and a picture has few of the possible pairs.</summary>
internal sealed unsafe class ByteCounter(bool inPairs, Scratch scratch) : ICounter, IStretchReader<byte>
{
    private const int Levels = 256;

    private readonly uint* singles = scratch.TakeZeroed<uint>(Levels);
    private readonly WordCounter? pairs = inPairs ? new WordCounter(Levels * Levels, scratch) : null;

    [MethodImpl(Hot)]
    public void Read(byte* samples, int count)
    {
        pairs?.Read((ushort*)samples, count / 2);
        for (int x = pairs is null ? 0 : count & ~1; x < count; x++)
        {
            singles[samples[x]]++;
        }
    }

    [MethodImpl(Hot)]
    public void AddTo(long[] totals)
    {
        // A pair counts for its row and for its column.
        for (int row = 0; pairs is not null && row < Levels; row++)
        {
            Vector<uint> ofRow = Vector<uint>.Zero;
            for (int column = 0; column < Levels; column += Vector<uint>.Count)
            {
                Vector<uint> counts = Vector.Load(pairs.Counts + row * Levels + column);
                ofRow += counts;
                (Vector.Load(singles + column) + counts).Store(singles + column);
            }

            totals[row] += Vector.Sum(ofRow);
        }

        for (int level = 0; level < Levels; level++)
        {
            totals[level] += singles[level];
        }
    }
}
