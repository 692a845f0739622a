using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>The operations on vectors. Which one it is never changes within a loop, so the choice costs next to nothing.</summary>
internal static class Operations<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    /// <summary>Computes on unsigned integers, stopping at both ends of their range. It has no product or quotient.</summary>
    [MethodImpl(Inline)]
    public static TV OnIntegers(ArithmeticOperation operation, TV a, TV b) => operation switch
    {
        ArithmeticOperation.Subtract => TV.Max(a, b) - b,
        ArithmeticOperation.Add => a + TV.Min(b, ~a),
        ArithmeticOperation.Difference => TV.Max(a, b) - TV.Min(a, b),
        ArithmeticOperation.Min => TV.Min(a, b),
        _ => TV.Max(a, b),
    };

    /// <summary>Computes on floats or doubles. NaN on either side gives NaN.</summary>
    /// <param name="operation">What to compute.</param>
    /// <param name="a">The samples.</param>
    /// <param name="b">The operands.</param>
    /// <param name="unit">The operand that leaves a product or quotient as it is.</param>
    /// <param name="perUnit">Its reciprocal.</param>
    [MethodImpl(Inline)]
    public static TV OnReals(ArithmeticOperation operation, TV a, TV b, TV unit, TV perUnit)
    {
        if (operation == ArithmeticOperation.Multiply)
        {
            return a * b * perUnit;
        }

        if (operation == ArithmeticOperation.Divide)
        {
            TV byZero = TV.IfAtMost(a, a, unit, a);
            return TV.IfAtMost(Lanes<T, TV>.Abs(b), TV.Of(T.Zero), byZero, unit * a / b);
        }

        return operation switch
        {
            ArithmeticOperation.Subtract => a - b,
            ArithmeticOperation.Add => a + b,
            ArithmeticOperation.Difference => Lanes<T, TV>.Abs(a - b),
            ArithmeticOperation.Min => TV.IfAtMost(a, b, a, TV.IfLess(b, a, b, a + b)),
            _ => TV.IfAtMost(b, a, a, TV.IfLess(a, b, b, a + b)),
        };
    }
}
