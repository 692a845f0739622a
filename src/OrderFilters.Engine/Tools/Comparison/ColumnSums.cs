using OrderFilters.Ground.Memory;

namespace OrderFilters.Tools.Comparison;

/// <summary>A sum over stretches. Each place in a stretch has a column of its own, so the result does not depend on the vector width.</summary>
internal sealed unsafe class ColumnSums<T>(Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
{
    // A float holds this many squared errors of four bytes exactly.
    private const int MostStretches = 32;

    private readonly T* columns = scratch.TakeZeroed<T>(Stretches.Length);
    private int stretches;
    private double total;

    /// <summary>Gets the columns that the next stretch is to be added to.</summary>
    [MethodImpl(Inline)]
    public T* NextColumns()
    {
        if (stretches == MostStretches)
        {
            Collect();
        }

        stretches++;
        return columns;
    }

    /// <summary>Gets the sum, and starts anew.</summary>
    public double Take()
    {
        Collect();
        double sum = total;
        total = 0;
        return sum;
    }

    [MethodImpl(Hot)]
    private void Collect()
    {
        double sum = 0;
        for (T* at = columns; at < columns + Stretches.Length; at += 4)
        {
            sum += double.CreateTruncating(at[0]) + double.CreateTruncating(at[1]) + (double.CreateTruncating(at[2]) + double.CreateTruncating(at[3]));
        }

        new Span<T>(columns, Stretches.Length).Clear();
        total += sum;
        stretches = 0;
    }
}
