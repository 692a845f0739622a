using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Images;

/// <summary>Makes kernels for a sample type that need not be that of a filter's source.</summary>
internal static class SampleKernels
{
    /// <summary>Makes a kernel over byte, ushort or float.</summary>
    public static TKernel ForSamples<TKernel>(SampleType type, VectorWidth width, INumberKernelFactory<TKernel> factory) => type switch
    {
        SampleType.Byte => Specialization.ForNumbers<byte, TKernel>(width, factory),
        SampleType.UInt16 => Specialization.ForNumbers<ushort, TKernel>(width, factory),
        _ => Specialization.ForNumbers<float, TKernel>(width, factory),
    };

    /// <summary>Makes a kernel over the keys that the samples are compared as: byte, ushort or uint.</summary>
    public static TKernel ForKeys<TKernel>(SampleType type, VectorWidth width, IIntegerKernelFactory<TKernel> factory) => type switch
    {
        SampleType.Byte => Specialization.ForIntegers<byte, TKernel>(width, factory),
        SampleType.UInt16 => Specialization.ForIntegers<ushort, TKernel>(width, factory),
        _ => Specialization.ForIntegers<uint, TKernel>(width, factory),
    };
}
