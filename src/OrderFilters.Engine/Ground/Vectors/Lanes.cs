namespace OrderFilters.Ground.Vectors;

/// <summary>Small steps on float or double lanes.</summary>
internal static unsafe class Lanes<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    public static bool AreSingle { [MethodImpl(Inline)] get => sizeof(T) == sizeof(float); }

    [MethodImpl(Inline)]
    public static TV Of(double value) => TV.Of(AreSingle ? Unsafe.BitCast<float, T>((float)value) : Unsafe.BitCast<double, T>(value));

    [MethodImpl(Inline)]
    public static TV OfBits(uint single, ulong wide) => TV.Of(AreSingle ? Unsafe.BitCast<uint, T>(single) : Unsafe.BitCast<ulong, T>(wide));

    [MethodImpl(Inline)]
    public static TV Abs(TV a) => a & OfBits(int.MaxValue, long.MaxValue);

    [MethodImpl(Inline)]
    public static bool AnyNaN(TV a) => TV.LessBits(IfPresent(a, Of(1)), Of(1)) != 0;

    /// <summary>Looks through exactly <paramref name="count"/> samples, or numbers of the lanes' own type.</summary>
    [MethodImpl(Hot)]
    public static bool HoldsNaN<TSample>(TSample* row, nint count)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        // A sum of magnitudes is NaN only if one of them is.
        TV even = TV.Of(T.Zero), odd = even;
        nint x = 0;
        for (; x <= count - 2 * TV.Count; x += 2 * TV.Count)
        {
            even += Abs(Load(row + x));
            odd += Abs(Load(row + x + TV.Count));
        }

        bool found = AnyNaN(even + odd);
        for (; x < count; x++)
        {
            found |= TSample.IsNaN(row[x]);
        }

        return found;
    }

    /// <summary>Gives <paramref name="then"/> where <paramref name="probe"/> is a number, and 0 where it is NaN.</summary>
    [MethodImpl(Inline)]
    public static TV IfPresent(TV probe, TV then) => TV.IfAtMost(probe, probe, then, Of(0));

    [MethodImpl(Inline)]
    private static TV Load<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample> => typeof(TSample) == typeof(T) ? TV.Load((T*)source) : TV.LoadFrom(source);
}
