namespace OrderFilters.Ground.Memory;

/// <summary>
/// Recycles blocks, because the first touch of fresh memory costs many times what a small filter does.
/// The idle blocks are bounded, and go back to the system after a quiet spell.
/// </summary>
internal static class BlockPool
{
    private const long IdleBytesKeptOnMiss = 128L << 20;
    private const int MostIdleBlocks = 256;
    private const int QuietMilliseconds = 20_000;

    private static readonly Lock Gate = new();
    private static readonly List<Block> Idle = [];
    private static readonly long MostIdleBytes = Math.Min(MemoryAccount.MachineBytes / 8, 2L << 30);
    private static Timer? trimmer;
    private static long idleBytes;
    private static bool usedSinceTrim;

    /// <summary>Refuses at once what could not be held even with all else gone.</summary>
    public static void EnsureAffordable(double bytes)
    {
        if (bytes > MemoryAccount.MachineBytes)
        {
            throw MemoryAccount.Shortage(bytes, inUse: 0);
        }
    }

    /// <summary>Gets a block with arbitrary content.</summary>
    public static Block Rent(long bytes)
    {
        if (TryReuse(bytes, out Block block))
        {
            return block;
        }

        EnsureAffordable(bytes);
        lock (Gate)
        {
            FreeOldest(Math.Max(IdleBytesKeptOnMiss, idleBytes - bytes));
            trimmer ??= new Timer(Trim, null, QuietMilliseconds, QuietMilliseconds);
        }

        long size = SizeClass(bytes);
        Charge(size);
        try
        {
            return Block.Allocate(size);
        }
        catch (OutOfMemoryException)
        {
            MemoryAccount.Refund(size);
            throw;
        }
    }

    public static bool TryReuse(long bytes, out Block block)
    {
        long size = SizeClass(bytes);
        lock (Gate)
        {
            usedSinceTrim = true;

            // Newest first: that one is the likeliest to be in a cache.
            for (int i = Idle.Count - 1; i >= 0; i--)
            {
                block = Idle[i];
                if (block.Size == size)
                {
                    Idle.RemoveAt(i);
                    idleBytes -= size;
                    return true;
                }
            }
        }

        block = default;
        return false;
    }

    public static void Return(Block block)
    {
        lock (Gate)
        {
            Idle.Add(block);
            idleBytes += block.Size;
            FreeOldest(MostIdleBytes);
        }
    }

    // Short of room, it gives up the idle blocks, and then those of the images that nobody holds any more.
    private static void Charge(long size)
    {
        if (MemoryAccount.TryCharge(size) || ChargeWithoutIdle(size))
        {
            return;
        }

        // A finished pipeline may wait for its finalizer, and holds its last images until then.
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        OwnedBlock.ReclaimCollected();
        if (!ChargeWithoutIdle(size))
        {
            throw MemoryAccount.Shortage(size, MemoryAccount.HeldBytes);
        }
    }

    private static bool ChargeWithoutIdle(long size)
    {
        lock (Gate)
        {
            FreeOldest(0);
            return MemoryAccount.TryCharge(size);
        }
    }

    // Eight sizes per doubling, so that images of nearly the same size share blocks.
    private static long SizeClass(long bytes)
    {
        long padded = Math.Max(bytes + Block.Slack, 1024);
        long step = 1L << (BitOperations.Log2((ulong)padded) - 3);
        return (padded + step - 1) & -step;
    }

    private static void FreeOldest(long bytesToKeep)
    {
        while (idleBytes > bytesToKeep || Idle.Count > MostIdleBlocks)
        {
            idleBytes -= Idle[0].Size;
            MemoryAccount.Refund(Idle[0].Size);
            Idle[0].Free();
            Idle.RemoveAt(0);
        }
    }

    private static void Trim(object? state)
    {
        OwnedBlock.ReclaimCollected();
        lock (Gate)
        {
            FreeOldest(usedSinceTrim ? MostIdleBytes : 0);
            usedSinceTrim = false;
        }
    }
}
