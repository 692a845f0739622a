using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>Computes in the samples' own type.</summary>
internal sealed unsafe class PlainKernel<T, TV>(Calculation calculation) : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        ArithmeticOperation operation = calculation.Operation;
        bool hasNumber = calculation.Operand is null;
        TV number = TV.Of(T.CreateTruncating(calculation.Number));
        TV one = TV.Of(T.One);
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            T* samples = calculation.Source.Row<T>(y);
            T* operands = (calculation.Operand ?? calculation.Source).Row<T>(y);
            T* results = calculation.Target.Row<T>(y);
            for (nint x = 0; x < tile.Width; x += TV.Count)
            {
                RowsAhead.Ask(samples + x, operands + x, results + x);
                TV a = TV.Load(samples + x);
                TV b = hasNumber ? number : TV.Load(operands + x);
                TV result = typeof(T) == typeof(float) ? Operations<T, TV>.OnReals(operation, a, b, one, one) : Operations<T, TV>.OnIntegers(operation, a, b);
                TV.Store(result, results + x);
            }
        }
    }
}
