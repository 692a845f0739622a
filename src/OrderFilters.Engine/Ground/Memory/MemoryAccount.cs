namespace OrderFilters.Ground.Memory;

/// <summary>
/// The one account of native memory: images, scratch and idle blocks. The system grants more than it has and then
/// kills the process for using it, so the limit must be kept here.
/// </summary>
internal static class MemoryAccount
{
    // What PowerShell and the runtime take besides the managed heap.
    private const long HostBytes = 128L << 20;

    private static long heldBytes;

    /// <summary>Gets what the machine, the container or the runtime's settings allow the process.</summary>
    public static long MachineBytes { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Gets the bytes of all blocks that exist.</summary>
    public static long HeldBytes => Interlocked.Read(ref heldBytes);

    /// <summary>Gets the most that may be held. It shrinks as the managed heap grows.</summary>
    public static long Limit => MachineBytes - Math.Min(HostBytes, MachineBytes / 4) - GC.GetTotalMemory(forceFullCollection: false);

    public static bool TryCharge(long bytes)
    {
        if (Interlocked.Add(ref heldBytes, bytes) <= Limit)
        {
            return true;
        }

        Refund(bytes);
        return false;
    }

    public static void Refund(long bytes) => Interlocked.Add(ref heldBytes, -bytes);

    public static InsufficientMemoryException Shortage(double bytes, long inUse)
    {
        string beside = inUse >= 1 << 20 ? $" beside the {inUse >> 20:N0} MB that images and filters hold" : "";
        return new InsufficientMemoryException(
            $"It needs {Math.Ceiling(bytes / (1 << 20)):N0} MB of memory{beside}, and this machine allows {MachineBytes >> 20:N0} MB for all of PowerShell.");
    }
}
