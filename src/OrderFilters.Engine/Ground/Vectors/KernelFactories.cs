namespace OrderFilters.Ground.Vectors;

/// <summary>Makes a kernel over integer lanes, such as keys, once <see cref="Specialization"/> has chosen the lane and the vector.</summary>
internal interface IIntegerKernelFactory<out TKernel>
{
    TKernel Create<T, TV>()
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>;
}

/// <summary>Makes a kernel whose lanes may also be float or double.</summary>
internal interface INumberKernelFactory<out TKernel>
{
    TKernel Create<T, TV>()
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>;
}

/// <summary>Makes a kernel that works in lanes of several sizes, all in vectors of one width.</summary>
internal interface IMixedKernelFactory<out TKernel>
{
    TKernel Create<TBytes, TShorts, TInts>()
        where TBytes : unmanaged, IVector<TBytes, byte>
        where TShorts : unmanaged, IVector<TShorts, ushort>
        where TInts : unmanaged, IVector<TInts, uint>;
}
