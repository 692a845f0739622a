namespace OrderFilters.Filters.Means;

/// <summary>A formula that turns each sample into one or two terms, and their sums over a window into a result.</summary>
internal unsafe interface IAverage<T, TSample>
    where T : unmanaged
    where TSample : unmanaged
{
    /// <summary>Gets the number of terms for each sample.</summary>
    int Terms { get; }

    /// <summary>Writes a row of each term, <paramref name="stride"/> apart. Those of a NaN may be anything.</summary>
    void Expand(TSample* samples, T* terms, nint stride, nint count);

    /// <summary>Writes results, given a row of sums for each term and a row of 1/n. Where n is 0, the result is NaN.</summary>
    void Finish(T* sums, nint stride, T* shares, TSample* target, nint count);
}
