// Kernels fill their stack buffers before reading them.
[module: SkipLocalsInit]

namespace OrderFilters.Ground.Basics;

/// <summary>Short names for the two hints that kernels give the compiler.</summary>
internal static class Jit
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Optimised from the first call, since a script often filters just one file.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
