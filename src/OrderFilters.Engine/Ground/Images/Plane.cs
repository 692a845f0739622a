using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Images;

/// <summary>
/// One channel of one frame. Each row is aligned and padded to whole vectors; the padding holds rubbish.
/// Pointers into it are good only while the plane is reachable and not released.
/// </summary>
internal sealed unsafe class Plane : IDisposable
{
    // A load waits for an earlier store to the same place in any other page, so a result starts half a page off its source.
    private const int Skew = 2048;
    private const int SmallestSkewed = 1 << 20;

    private readonly OwnedBlock memory;
    private readonly byte* data;
    private int owners = 1;

    /// <summary>Makes a plane with arbitrary content.</summary>
    public Plane(int width, int height, SampleType sampleType, Plane? madeFrom = null)
    {
        Width = width;
        Height = height;
        SampleType = sampleType;
        Stride = StrideFor(width, sampleType);
        memory = new OwnedBlock(this, Stride * height + (Stride * height < SmallestSkewed ? 0 : Skew));
        data = memory.Block.Data + (Stride * height >= SmallestSkewed && madeFrom is not null && madeFrom.data == madeFrom.memory.Block.Data ? Skew : 0);
    }

    public int Width { get; }

    public int Height { get; }

    public SampleType SampleType { get; }

    /// <summary>Gets the bytes from one row to the next.</summary>
    public long Stride { get; }

    public static long StrideFor(int width, SampleType sampleType) =>
        ((long)width * sampleType.Bytes() + Block.Alignment - 1) & -Block.Alignment;

    [MethodImpl(Inline)]
    public T* Row<T>(int y)
        where T : unmanaged => (T*)(data + y * Stride);

    /// <summary>Gets a row's samples without the padding, as bytes or as their own type.</summary>
    public Span<T> RowSpan<T>(int y)
        where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return new Span<T>(Row<T>(y), checked((int)((long)Width * SampleType.Bytes() / sizeof(T))));
    }

    /// <summary>Copies the samples to a plane of the same size and type.</summary>
    public void CopyTo(Plane target) => Buffer.MemoryCopy(data, target.data, target.Stride * target.Height, Stride * Height);

    /// <summary>Adds an owner, who must dispose it too. This is how alpha passes through a filter uncopied.</summary>
    public Plane Share()
    {
        Interlocked.Increment(ref owners);
        return this;
    }

    public void Dispose()
    {
        if (Interlocked.Decrement(ref owners) == 0)
        {
            memory.Release();
        }
    }
}
