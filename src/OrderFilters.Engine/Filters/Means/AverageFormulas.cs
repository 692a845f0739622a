using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>Makes an <see cref="IAverage{T, TSample}"/> once the lanes, the vector and the samples are known.</summary>
internal interface IAverageFormula
{
    IAverage<T, TSample> Create<T, TV, TSample>()
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TSample : unmanaged, IBinaryNumber<TSample>;
}

internal sealed class PlainMeanFormula : IAverageFormula
{
    IAverage<T, TSample> IAverageFormula.Create<T, TV, TSample>() => new PlainMean<T, TV, TSample>();
}

internal sealed class PowerMeanFormula(PowerFormula formula, PowerScale scale) : IAverageFormula
{
    IAverage<T, TSample> IAverageFormula.Create<T, TV, TSample>() => new PowerMean<T, TV, TSample>(formula, scale);
}
