namespace OrderFilters.Ground.Vectors;

/// <summary>
/// Order filters compare unsigned keys. An integer sample is its own key. A float's bits become a uint in the
/// same order, and NaN becomes the lowest or the highest key, both of which turn back into NaN.
/// </summary>
internal static unsafe class Keys<T, TV>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const uint SignBit = 0x8000_0000;
    private const uint InfinityBits = 0x7F80_0000;

    public static bool AreFloats => sizeof(T) == sizeof(float);

    /// <summary>Gives all ones in the lanes that hold the bits of a NaN.</summary>
    [MethodImpl(Inline)]
    public static TV NaNs(TV samples) => TV.SpreadSign(Of(InfinityBits) - (samples & Of(~SignBit)));

    [MethodImpl(Inline)]
    public static TV Encode(TV samples, bool missingIsHighest)
    {
        if (!AreFloats)
        {
            return samples;
        }

        TV keys = EncodeNumbers(samples);
        return missingIsHighest ? keys | NaNs(samples) : keys & ~NaNs(samples);
    }

    /// <summary>Encodes at less cost, but leaves a NaN anywhere beyond the infinities.</summary>
    [MethodImpl(Inline)]
    public static TV EncodeNumbers(TV samples) => sizeof(T) == sizeof(float) ? samples ^ (TV.SpreadSign(samples) | Of(SignBit)) : samples;

    [MethodImpl(Inline)]
    public static TV Decode(TV keys) => sizeof(T) == sizeof(float) ? keys ^ (~TV.SpreadSign(keys) | Of(SignBit)) : keys;

    /// <summary>Turns exactly <paramref name="count"/> samples into keys, and tells whether any was NaN.</summary>
    [MethodImpl(Hot)]
    public static bool Encode(T* samples, T* keys, nint count, bool missingIsHighest)
    {
        TV missing = TV.Of(T.Zero);
        nint x = 0;
        for (; x <= count - TV.Count; x += TV.Count)
        {
            TV next = TV.Load(samples + x);
            missing |= AreFloats ? NaNs(next) : missing;
            TV.Store(missingIsHighest ? Encode(next, true) : Encode(next, false), keys + x);
        }

        bool found = AreFloats && TV.LessBits(TV.Of(T.Zero), missing) != 0;
        for (; x < count; x++)
        {
            found |= AreFloats && float.IsNaN(*(float*)(samples + x));
            keys[x] = Keys<T, V1<T>>.Encode(new(samples[x]), missingIsHighest).Lane;
        }

        return found;
    }

    /// <summary>Turns exactly <paramref name="count"/> keys back into samples, in place.</summary>
    [MethodImpl(Hot)]
    public static void Decode(T* keys, nint count)
    {
        nint x = 0;
        for (; x <= count - TV.Count; x += TV.Count)
        {
            TV.Store(Decode(TV.Load(keys + x)), keys + x);
        }

        for (; x < count; x++)
        {
            keys[x] = Keys<T, V1<T>>.Decode(new(keys[x])).Lane;
        }
    }

    [MethodImpl(Inline)]
    private static TV Of(uint bits) => TV.Of(Unsafe.BitCast<uint, T>(bits));
}
