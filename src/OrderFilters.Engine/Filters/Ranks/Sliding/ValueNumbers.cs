using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Sliding;

/// <summary>Numbers the distinct values of some planes and of the border's constant in their order, so that any sample type can be counted in a histogram.</summary>
internal sealed unsafe class ValueNumbers
{
    public const int Missing = -1;

    private readonly Dictionary<int, nint> firstOfFrame = [];
    private readonly int* numbers;
    private readonly ulong* values;
    private readonly SampleType type;
    private readonly nint width;

    public ValueNumbers(Plane[] planes, IEnumerable<int> frames, FilterRun run, Scratch scratch)
    {
        (type, width) = (run.SampleType, planes[0].Width);
        nint count = 1;
        foreach (int frame in frames)
        {
            if (frame != Border.Outside && firstOfFrame.TryAdd(frame, count))
            {
                width = planes[frame].Width;
                count += width * planes[frame].Height;
            }
        }

        BlockPool.EnsureAffordable(count > int.MaxValue ? double.MaxValue : (RadixSort.BytesPerItem + sizeof(int)) * (double)count);
        var sort = new RadixSort(count, scratch, run.Cancellation);
        *sort.Items = (ulong)(type == SampleType.Single ? FloatKey(run.Border.OutsideSample<uint>(true)) : (uint)run.Border.Value) << 32;
        foreach ((int frame, nint first) in firstOfFrame)
        {
            for (int y = 0; y < planes[frame].Height; y++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                ReadRow(planes[frame].Row<byte>(y), sort.Items, first + y * width);
            }
        }

        sort.Sort(count, 0, uint.MaxValue >> (32 - 8 * type.Bytes()));
        values = sort.Items;
        numbers = scratch.Take<int>(count);
        Distinct = Number(count, run.Cancellation);
        Outside = run.Border.IsIgnored ? Missing : *numbers;
    }

    public int Distinct { get; }

    /// <summary>Gets the number of what stands outside the image.</summary>
    public int Outside { get; }

    /// <summary>Gets a row of numbers, or null if the frame or row is <see cref="Border.Outside"/>.</summary>
    public int* Row(int frame, int y) => frame == Border.Outside || y == Border.Outside ? null : numbers + firstOfFrame[frame] + y * width;

    /// <summary>Gets a number's sample in the low bytes.</summary>
    public uint Sample(int number) => type == SampleType.Single ? Keys<uint, V1<uint>>.Decode(new((uint)values[number])).Lane : (uint)values[number];

    [MethodImpl(Inline)]
    private static uint FloatKey(uint bits) => Keys<uint, V1<uint>>.Encode(new(bits), missingIsHighest: true).Lane;

    [MethodImpl(Hot)]
    private void ReadRow(byte* row, ulong* items, nint first)
    {
        for (nint x = 0; x < width; x++)
        {
            ulong key = type == SampleType.Byte ? row[x] : type == SampleType.UInt16 ? ((ushort*)row)[x] : FloatKey(((uint*)row)[x]);
            items[first + x] = (key << 32) | (uint)(first + x);
        }
    }

    // The distinct keys replace the items already read.
    [MethodImpl(Hot)]
    private int Number(nint count, CancellationToken cancellation)
    {
        int distinct = 0;
        for (nint i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            (ulong key, uint place) = (values[i] >> 32, (uint)values[i]);
            if (distinct == 0 || values[distinct - 1] != key)
            {
                values[distinct++] = key;
            }

            numbers[place] = key == uint.MaxValue ? Missing : distinct - 1;
        }

        return distinct;
    }
}
