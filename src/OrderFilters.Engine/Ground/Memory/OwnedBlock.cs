using System.Runtime.InteropServices;

namespace OrderFilters.Ground.Memory;

/// <summary>
/// A block that returns to the pool when it is released or when its owner has been collected.
/// The collector cannot see native memory, so growth here prompts it. Weak handles stand in for
/// finalizers, which would make a filter wait for whatever else the host has to finalize.
/// </summary>
internal sealed class OwnedBlock
{
    private const long GrowthBeforeYoungCollection = 48L << 20;
    private const long GrowthBeforeFullCollection = 192L << 20;

    private static readonly Lock Gate = new();
    private static readonly HashSet<OwnedBlock> Live = [];
    private static long liveBytes;
    private static long bytesAfterYoungCollection;
    private static long bytesAfterFullCollection;
    private static int collectionsSeen;

    private GCHandle owner;

    public OwnedBlock(object owner, long bytes)
    {
        if (!BlockPool.TryReuse(bytes, out Block block))
        {
            CollectIfGrown();
            ReclaimCollected();
            block = BlockPool.Rent(bytes);
        }

        Block = block;
        this.owner = GCHandle.Alloc(owner, GCHandleType.WeakTrackResurrection);
        lock (Gate)
        {
            Live.Add(this);
            liveBytes += block.Size;
        }
    }

    public Block Block { get; }

    public static void ReclaimCollected()
    {
        lock (Gate)
        {
            int collections = GC.CollectionCount(0);
            if (collections == collectionsSeen)
            {
                return;
            }

            collectionsSeen = collections;
            foreach (OwnedBlock block in Live)
            {
                if (block.owner.Target is null)
                {
                    block.Release();
                }
            }
        }
    }

    public void Release()
    {
        lock (Gate)
        {
            if (!Live.Remove(this))
            {
                return;
            }

            owner.Free();
            liveBytes -= Block.Size;
            bytesAfterYoungCollection = Math.Min(bytesAfterYoungCollection, liveBytes);
            bytesAfterFullCollection = Math.Min(bytesAfterFullCollection, liveBytes);
            BlockPool.Return(Block);
        }
    }

    private static void CollectIfGrown()
    {
        lock (Gate)
        {
            if (liveBytes - bytesAfterYoungCollection < GrowthBeforeYoungCollection)
            {
                return;
            }

            GC.Collect(1);
            ReclaimCollected();

            // In proportion to what is kept, so that filling memory on purpose stays linear in time.
            if (liveBytes - bytesAfterFullCollection > Math.Max(GrowthBeforeFullCollection, bytesAfterFullCollection / 4))
            {
                GC.Collect();
                ReclaimCollected();
                bytesAfterFullCollection = liveBytes;
            }

            bytesAfterYoungCollection = liveBytes;
        }
    }
}
