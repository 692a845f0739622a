using OrderFilters.Ground.Approximations;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>
/// The smooth stand-ins for max and min of "Simple, Fast Approximate Minimum / Maximum Filters": the power mean
/// (mean x^p)^(1/p), and the power-weighted mean Σx^(p+1) / Σx^p. Infinite samples add nothing here.
/// </summary>
internal sealed unsafe class PowerMean<T, TV, TSample>(PowerFormula formula, PowerScale scale) : IAverage<T, TSample>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    private readonly double origin = formula.IsInverted ? scale.Highest : scale.Lowest;
    private readonly double unit = (scale.Highest - scale.Lowest) / scale.Top * (formula.IsInverted ? -1 : 1);
    private readonly double exponent = formula.IsNegative ? -formula.Power : formula.Power;

    public int Terms => formula.IsWeighted ? 2 : 1;

    private static bool AreFloats { [MethodImpl(Inline)] get => typeof(TSample) == typeof(float); }

    [MethodImpl(Hot)]
    public void Expand(TSample* samples, T* terms, nint stride, nint count)
    {
        if (double.IsInteger(exponent))
        {
            Expand<FlagOn>(samples, terms, stride, count);
        }
        else
        {
            Expand<FlagOff>(samples, terms, stride, count);
        }
    }

    [MethodImpl(Hot)]
    public void Finish(T* sums, nint stride, T* shares, TSample* target, nint count)
    {
        if (formula.IsWeighted)
        {
            Finish<FlagOn>(sums, stride, shares, target, count);
        }
        else
        {
            Finish<FlagOff>(sums, stride, shares, target, count);
        }
    }

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);

    [MethodImpl(Inline)]
    private static TV Raise(TV value, uint power, uint secondBit)
    {
        TV result = value;
        for (uint bit = secondBit; bit != 0; bit >>= 1)
        {
            result *= result;
            if ((power & bit) != 0)
            {
                result *= value;
            }
        }

        return result;
    }

    [MethodImpl(Hot)]
    private void Expand<TIsWhole>(TSample* samples, T* terms, nint stride, nint count)
        where TIsWhole : struct, IFlag
    {
        (bool isNegative, bool isWeighted) = (formula.IsNegative, formula.IsWeighted);
        uint whole = (uint)formula.Power, secondBit = 1U << BitOperations.Log2(whole) >> 1;
        TV start = Of(origin), gain = Of(unit == 0 ? 1 : 1 / unit), floor = Of(1 / scale.Top), ceiling = Of(2 * scale.Top), power = Of(exponent);
        TV atZero = Of(isNegative ? double.PositiveInfinity : 0);
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV scaled = (TV.LoadFrom(samples + x) - start) * gain;

            // Clamping keeps subnormal numbers, which are slow, out of the powers that are thrown away.
            TV value = AreFloats ? TV.Min(TV.Max(scaled, floor), ceiling) : scaled;
            TV term = TIsWhole.IsSet ? Raise(value, whole, secondBit) : BaseTwo<T, TV>.Exp2(BaseTwo<T, TV>.Log2(TV.Max(value, floor)) * power);
            if (TIsWhole.IsSet && isNegative)
            {
                term = Of(1) / term;
            }

            term = TV.IfLess(scaled, floor, atZero, term);
            term = AreFloats ? TV.IfLess(scaled, ceiling, term, Of(0)) : term;
            TV.Store(term, terms + x);
            if (isWeighted)
            {
                TV.Store(term * value, terms + stride + x);
            }
        }
    }

    [MethodImpl(Hot)]
    private void Finish<TIsWeighted>(T* sums, nint stride, T* shares, TSample* target, nint count)
        where TIsWeighted : struct, IFlag
    {
        double rounding = AreFloats ? 0 : 0.5;
        TV start = Of(origin + rounding), step = Of(unit), lowest = Of(scale.Lowest), root = Of(1 / exponent);
        TV highest = Of(scale.HasInfinity && formula.IsNegative ? float.MaxValue : scale.Highest);
        TV zero = Of(0), infinity = Of(double.PositiveInfinity);
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV sum = TV.Load(sums + x), share = TV.Load(shares + x);
            TV mean = TIsWeighted.IsSet ? TV.Load(sums + stride + x) / sum : BaseTwo<T, TV>.Exp2(BaseTwo<T, TV>.Log2(sum * share) * root);
            TV result = start + TV.IfLess(zero, sum, TV.IfLess(sum, infinity, mean, zero), zero) * step;
            result = TV.Min(TV.Max(result, lowest), highest);
            TV.StoreAs(AreFloats ? TV.IfLess(share, infinity, result, Of(double.NaN)) : result, target + x);
        }
    }
}
