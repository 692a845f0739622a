using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Vectors;

/// <summary>Lets memory work while a loop computes. A small filter is otherwise idle for half its time.</summary>
internal static unsafe class Prefetch
{
    /// <summary>Asks for a cache line, where the processor has a way to. Any address will do.</summary>
    [MethodImpl(Inline)]
    public static void Line(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(address);
        }
    }
}
