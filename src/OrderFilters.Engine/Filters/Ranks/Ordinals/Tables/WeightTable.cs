using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>For a window with weights, which need lanes of 32 bits.</summary>
internal sealed unsafe class WeightTable : WindowTable
{
    private readonly Footprint footprint;
    private readonly int stride;
    private readonly int origin;
    private readonly int[] weights;

    public WeightTable(Patch[] patches, int width, int height, Footprint footprint)
    {
        this.footprint = footprint;
        stride = width + 2 * Margin;
        origin = (height + Margin) * stride - Side;
        weights = new int[(height + 2 * Margin) * stride];
        foreach (Patch patch in patches)
        {
            for (int y = patch.Y; y < patch.Bottom; y++)
            {
                weights.AsSpan(origin - y * stride - (patch.Right - 1), patch.Width).Fill(patch.Weight);
            }
        }
    }

    public override int WeightAt(int x, int y) => weights[origin - y * stride - x];

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        Footprint layout = footprint;
        Vector256<int> origins = Vector256.Create(origin), strides = Vector256.Create(stride);
        uint* offsets = stackalloc uint[MostInBytes];
        for (nint i = 0; i < count; i += Eights.Count)
        {
            Vector256<int> place = Vector256.Load(places + i);
            (origins - layout.RowsOf(place) * strides - layout.ColumnsOf(place)).Store((int*)offsets + i);
        }

        fixed (int* table = weights)
        {
            for (int row = 0; row < Side; row += 2)
            {
                int* upperRow = table + row * stride, lowerRow = upperRow + stride;
                Vector256<int> upper = surplus[row], upperPosition = positions[row];
                Vector256<int> lower = surplus[row + 1], lowerPosition = positions[row + 1];
                for (nint i = 0; i < count; i++)
                {
                    upper += Vector256.Load(upperRow + offsets[i]);
                    lower += Vector256.Load(lowerRow + offsets[i]);
                    upperPosition += upper >>> 31;
                    lowerPosition += lower >>> 31;
                }

                surplus[row] = upper;
                surplus[row + 1] = lower;
                positions[row] = upperPosition;
                positions[row + 1] = lowerPosition;
            }
        }
    }
}
