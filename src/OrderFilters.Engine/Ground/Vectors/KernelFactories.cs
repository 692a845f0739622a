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

/// <summary>Makes a kernel over signed bytes, in vectors of at least 128 bits.</summary>
internal interface ISignedByteKernelFactory<out TKernel>
{
    TKernel Create<TBytes>()
        where TBytes : unmanaged, IVector<TBytes, sbyte>;
}
