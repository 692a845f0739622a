using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>One pixel of the windows along an output row. Each pointer is for the row's first window.</summary>
internal unsafe struct Candidate<T>
    where T : unmanaged, IBinaryNumber<T>
{
    /// <summary>Its red; green and blue follow, a stride apart.</summary>
    public T* Color;

    /// <summary>Its distances to the window's pixels in its own row and above, summed. NaN if it is missing.</summary>
    public T* Above;

    /// <summary>Its distances to those below, summed.</summary>
    public T* Below;

    /// <summary>Gets its sum of distances in a vector of windows.</summary>
    [MethodImpl(Inline)]
    public readonly TV Sum<TV>(nint x)
        where TV : unmanaged, IVector<TV, T> => TV.Load(Above + x) + TV.Load(Below + x);
}
