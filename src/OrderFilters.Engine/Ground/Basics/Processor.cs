using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Basics;

internal static class Processor
{
    private const int UsualCacheBytes = 1 << 20;
    private const int SmallestCacheBytes = 256 << 10;
    private const int CacheLeaf = unchecked((int)0x8000_0006);

    /// <summary>Gets the size of a core's second-level cache, up to the usual one, which also stands in where the processor does not tell.</summary>
    public static int CacheBytes { get; } = X86Base.IsSupported && (X86Base.CpuId(CacheLeaf, 0).Ecx >>> 16) << 10 is > 0 and int bytes
        ? Math.Clamp(bytes, SmallestCacheBytes, UsualCacheBytes)
        : UsualCacheBytes;
}
