using System.Runtime.Intrinsics.X86;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Images;

/// <summary>Asks for the rows of a plane before a loop reaches them.</summary>
internal static unsafe class RowPrefetch
{
    private const int RowsAhead = 2;

    /// <summary>Asks for a stretch of a row that is soon to follow row <paramref name="y"/>. It lies in another page, where the processor does not look ahead by itself.</summary>
    [MethodImpl(Hot)]
    public static void Below(Plane plane, int y, int x, int count)
    {
        if (Sse.IsSupported && (uint)(y + RowsAhead) < (uint)plane.Height)
        {
            int size = plane.SampleType.Bytes();
            byte* row = plane.Row<byte>(y + RowsAhead);
            for (byte* line = row + (x * size & -Block.Alignment), end = row + (x + count) * size; line < end; line += Block.Alignment)
            {
                Prefetch.Line(line);
            }
        }
    }
}
