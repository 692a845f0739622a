using System.Runtime.InteropServices;

namespace OrderFilters.Ground.Memory;

/// <summary>Working memory from the pool for one thread, all handed back by <see cref="Dispose"/>.</summary>
internal sealed unsafe class Scratch : IDisposable
{
    private const byte Sentinel = 0xA5;

    private static long bytesInUse;
    private static long peakBytes;

    private readonly List<(Block Block, long Bytes)> blocks = [];

    /// <summary>Set by tests: buffers start as rubbish, and a write past one's last vector is caught.</summary>
    public static bool Guarded { get; set; }

    /// <summary>Gets how much this thread has taken.</summary>
    public long Bytes { get; private set; }

    /// <summary>Gets the most scratch that was in use at once since the last call.</summary>
    public static long TakePeakBytes() => Interlocked.Exchange(ref peakBytes, 0);

    /// <summary>Gets an aligned buffer with arbitrary content.</summary>
    public T* Take<T>(long count)
        where T : unmanaged
    {
        long bytes = count * sizeof(T);
        Block block = BlockPool.Rent(bytes);
        blocks.Add((block, bytes));
        Bytes += block.Size;
        peakBytes = Math.Max(peakBytes, Interlocked.Add(ref bytesInUse, block.Size));
        if (Guarded)
        {
            NativeMemory.Fill(block.Data, (nuint)(bytes + Block.Slack), Sentinel);
        }

        return (T*)block.Data;
    }

    public T* TakeZeroed<T>(long count)
        where T : unmanaged
    {
        T* buffer = Take<T>(count);
        NativeMemory.Clear(buffer, (nuint)(count * sizeof(T)));
        return buffer;
    }

    public void Dispose()
    {
        bool overrun = false;
        foreach ((Block block, long bytes) in blocks)
        {
            overrun |= Guarded && new Span<byte>(block.Data + bytes + Block.Slack / 2, Block.Slack / 2).ContainsAnyExcept(Sentinel);
            Interlocked.Add(ref bytesInUse, -block.Size);
            BlockPool.Return(block);
        }

        blocks.Clear();
        Bytes = 0;
        if (overrun)
        {
            throw new InvalidOperationException("A kernel wrote past its scratch buffer.");
        }
    }
}
