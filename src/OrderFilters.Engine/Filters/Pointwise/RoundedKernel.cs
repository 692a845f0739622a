using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>Computes on whole-numbered samples in floats or doubles, and rounds. The samples are floats if they stand in for integers with NoData.</summary>
internal sealed unsafe class RoundedKernel<TSample, T, TV>(Calculation calculation, double white) : ITileKernel
    where TSample : unmanaged, IBinaryNumber<TSample>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        ArithmeticOperation operation = calculation.Operation;
        double neutral = calculation.Operand is null ? 1 : white;
        TV unit = Lanes<T, TV>.Of(neutral);
        TV perUnit = Lanes<T, TV>.Of(1 / neutral);
        TV number = Lanes<T, TV>.Of(calculation.Number);
        TV highest = Lanes<T, TV>.Of(white);
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            TSample* samples = calculation.Source.Row<TSample>(y);
            TSample* operands = calculation.Operand is null ? null : calculation.Operand.Row<TSample>(y);
            TSample* results = calculation.Target.Row<TSample>(y);
            for (nint x = 0; x < tile.Width; x += TV.Count)
            {
                TV b = operands is null ? number : TV.LoadFrom(operands + x);
                TV result = Operations<T, TV>.OnReals(operation, TV.LoadFrom(samples + x), b, unit, perUnit);
                TV.StoreAs(Round(result, highest), results + x);
            }
        }
    }

    // Integers are truncated as they are stored. A stand-in keeps its NaN, and is brought into range when it turns back.
    [MethodImpl(Inline)]
    private static TV Round(TV value, TV highest) => typeof(TSample) == typeof(float)
        ? Rounding<T, TV>.HalvesUp(value)
        : TV.Min(TV.Max(value + Lanes<T, TV>.Of(0.5 + Rounding<T, TV>.Hair), TV.Of(T.Zero)), highest);
}
