using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>Keeps memory busy ahead of a loop, which the processor does by itself only within a page.</summary>
internal static unsafe class RowsAhead
{
    private const int Bytes = 1024;

    [MethodImpl(Inline)]
    public static void Ask(void* sample, void* operand, void* result)
    {
        Prefetch.Line((byte*)sample + Bytes);
        Prefetch.Line((byte*)operand + Bytes);
        Prefetch.Line((byte*)result + Bytes);
    }
}
