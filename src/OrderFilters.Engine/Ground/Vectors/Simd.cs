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

/// <summary>What vectors this machine has.</summary>
internal static class Simd
{
    public static VectorWidth Widest { get; } = FindWidest();

    public static int Lanes(this VectorWidth width, int laneBytes) => Math.Max(1, (int)width / laneBytes);

    // Precompiled code would answer for the machine that built it.
    [MethodImpl(Hot)]
    private static VectorWidth FindWidest() =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;
}
