namespace OrderFilters.Ground.Vectors;

/// <summary>
/// Turns a vector width, known only at run time, into a type argument. Each width has a method of its own that is
/// never inlined: one method that named them all would load every form of the kernel on a script's first call.
/// </summary>
internal static class Specialization
{
    private const MethodImplOptions Apart = MethodImplOptions.NoInlining;

    public static TKernel ForIntegers<T, TKernel>(VectorWidth width, IIntegerKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryInteger<T> => width switch
        {
            VectorWidth.Bits512 => Bits512<T, TKernel>(factory),
            VectorWidth.Bits256 => Bits256<T, TKernel>(factory),
            VectorWidth.Bits128 => Bits128<T, TKernel>(factory),
            _ => Scalar<T, TKernel>(factory),
        };

    public static TKernel ForNumbers<T, TKernel>(VectorWidth width, INumberKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryNumber<T> => width switch
        {
            VectorWidth.Bits512 => Bits512<T, TKernel>(factory),
            VectorWidth.Bits256 => Bits256<T, TKernel>(factory),
            VectorWidth.Bits128 => Bits128<T, TKernel>(factory),
            _ => Scalar<T, TKernel>(factory),
        };

    public static TKernel ForSignedBytes<TKernel>(VectorWidth width, ISignedByteKernelFactory<TKernel> factory) => width switch
    {
        VectorWidth.Bits512 => Bits512(factory),
        VectorWidth.Bits256 => Bits256(factory),
        _ => Bits128(factory),
    };

    [MethodImpl(Apart)]
    private static TKernel Bits512<T, TKernel>(IIntegerKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryInteger<T> => factory.Create<T, V512<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits256<T, TKernel>(IIntegerKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryInteger<T> => factory.Create<T, V256<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits128<T, TKernel>(IIntegerKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryInteger<T> => factory.Create<T, V128<T>>();

    [MethodImpl(Apart)]
    private static TKernel Scalar<T, TKernel>(IIntegerKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryInteger<T> => factory.Create<T, V1<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits512<T, TKernel>(INumberKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryNumber<T> => factory.Create<T, V512<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits256<T, TKernel>(INumberKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryNumber<T> => factory.Create<T, V256<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits128<T, TKernel>(INumberKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryNumber<T> => factory.Create<T, V128<T>>();

    [MethodImpl(Apart)]
    private static TKernel Scalar<T, TKernel>(INumberKernelFactory<TKernel> factory)
        where T : unmanaged, IBinaryNumber<T> => factory.Create<T, V1<T>>();

    [MethodImpl(Apart)]
    private static TKernel Bits512<TKernel>(ISignedByteKernelFactory<TKernel> factory) => factory.Create<V512<sbyte>>();

    [MethodImpl(Apart)]
    private static TKernel Bits256<TKernel>(ISignedByteKernelFactory<TKernel> factory) => factory.Create<V256<sbyte>>();

    [MethodImpl(Apart)]
    private static TKernel Bits128<TKernel>(ISignedByteKernelFactory<TKernel> factory) => factory.Create<V128<sbyte>>();
}
