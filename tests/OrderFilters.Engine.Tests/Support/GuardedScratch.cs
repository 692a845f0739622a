using System.Runtime.CompilerServices;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Tests;

internal static class GuardedScratch
{
    /// <summary>Makes every test fail if a kernel writes past a buffer, or relies on one starting as zeros.</summary>
    [ModuleInitializer]
    public static void Enable() => Scratch.Guarded = true;
}
