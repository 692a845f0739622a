using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Sliding;

/// <summary>Counts of numbers, under layers that each sum 256 bins of the one below, so that an index is found in a few short scans.</summary>
internal sealed unsafe class LayeredHistogram
{
    private const int Bits = 8;

    private readonly long** layers;
    private readonly int layerCount;

    public LayeredHistogram(int distinct, Scratch scratch)
    {
        layerCount = BitOperations.Log2((uint)Math.Max(1, distinct - 1)) / Bits + 1;
        layers = (long**)scratch.Take<nint>(layerCount);
        for (int layer = 0; layer < layerCount; layer++)
        {
            layers[layer] = scratch.TakeZeroed<long>((distinct >> (layer * Bits)) + 1);
        }
    }

    public long Total { get; private set; }

    [MethodImpl(Inline)]
    public void Add(int number, long times)
    {
        if (number != ValueNumbers.Missing)
        {
            Total += times;
            for (int layer = 0; layer < layerCount; layer++, number >>= Bits)
            {
                layers[layer][number] += times;
            }
        }
    }

    [MethodImpl(Hot)]
    public int NumberAt(long index)
    {
        int number = 0;
        for (int layer = layerCount - 1; layer >= 0; layer--)
        {
            for (number <<= Bits; index >= layers[layer][number]; number++)
            {
                index -= layers[layer][number];
            }
        }

        return number;
    }
}
