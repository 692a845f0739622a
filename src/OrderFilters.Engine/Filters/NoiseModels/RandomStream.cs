namespace OrderFilters.Filters.NoiseModels;

/// <summary>
/// SplitMix64, from Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators". Unlike
/// <see cref="Random"/>, it is cheap to start anywhere and gives the same numbers on every version of .NET.
/// </summary>
internal struct RandomStream(ulong seed, ulong place)
{
    private const ulong GoldenGamma = 0x9E37_79B9_7F4A_7C15;

    private ulong state = Mix(Mix(seed) + place * GoldenGamma);

    [MethodImpl(Inline)]
    public ulong Next() => Mix(state += GoldenGamma);

    /// <summary>Starts another stream, independent of this one.</summary>
    public RandomStream Split() => new(Next(), 0);

    /// <summary>Draws evenly from 0 up to 1.</summary>
    [MethodImpl(Inline)]
    public double NextFraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    [MethodImpl(Inline)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58_476D_1CE4_E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0_49BB_1331_11EB;
        return bits ^ (bits >> 31);
    }
}
