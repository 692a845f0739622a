using System.Reflection;
using System.Runtime.Intrinsics;

namespace OrderFilters.Ground.Vectors;

/// <summary>A vector width. Its value is its size in bytes.</summary>
internal enum VectorWidth
{
    Scalar = 0,
    Bits128 = 16,
    Bits256 = 32,
    Bits512 = 64,
}

/// <summary>Turns a kernel that is generic over its vector into one for this machine and image.</summary>
internal static class Simd
{
    public static VectorWidth Widest { get; } = FindWidest();

    public static int Lanes(this VectorWidth width, int laneBytes) => Math.Max(1, (int)width / laneBytes);

    /// <summary>
    /// Makes a <c>Kernel&lt;T, TV, more...&gt;</c>. Going through reflection loads just that one of its many
    /// forms, where a switch would load them all on a script's first call.
    /// </summary>
    public static TKernel Create<TKernel>(Type kernel, Type lane, VectorWidth width, Type[] more, params object?[] arguments)
    {
        ConstructorInfo constructor = kernel.MakeGenericType([lane, width.VectorOf(lane), .. more]).GetConstructors()[0];
        return (TKernel)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    /// <summary>Gets the <see cref="IVector{TV, T}"/> of this width.</summary>
    public static Type VectorOf(this VectorWidth width, Type lane) => (width switch
    {
        VectorWidth.Bits512 => typeof(V512<>),
        VectorWidth.Bits256 => typeof(V256<>),
        VectorWidth.Bits128 => typeof(V128<>),
        _ => typeof(V1<>),
    }).MakeGenericType(lane);

    // Precompiled code would answer for the machine that built it.
    [MethodImpl(Hot)]
    private static VectorWidth FindWidest() =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;
}
