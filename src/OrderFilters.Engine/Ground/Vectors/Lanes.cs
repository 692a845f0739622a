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

    /// <summary>Gives <paramref name="then"/> where <paramref name="probe"/> is a number, and 0 where it is NaN.</summary>
    [MethodImpl(Inline)]
    public static TV IfPresent(TV probe, TV then) => TV.IfAtMost(probe, probe, then, Of(0));
}
