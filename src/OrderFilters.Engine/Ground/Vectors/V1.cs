namespace OrderFilters.Ground.Vectors;

/// <summary>The scalar form: a vector of one lane.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct V1<T>(T lane) : IVector<V1<T>, T>
    where T : unmanaged, IBinaryNumber<T>
{
    public readonly T Lane = lane;

    public static int Count => 1;

    [MethodImpl(Inline)]
    public static V1<T> operator +(V1<T> a, V1<T> b) => new(a.Lane + b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator -(V1<T> a, V1<T> b) => new(a.Lane - b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator *(V1<T> a, V1<T> b) => new(a.Lane * b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator /(V1<T> a, V1<T> b) => new(a.Lane / b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator &(V1<T> a, V1<T> b) => new(a.Lane & b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator |(V1<T> a, V1<T> b) => new(a.Lane | b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator ^(V1<T> a, V1<T> b) => new(a.Lane ^ b.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator ~(V1<T> a) => new(~a.Lane);

    [MethodImpl(Inline)]
    public static V1<T> operator <<(V1<T> a, int bits) => FromBits(BitsOf(a) << bits);

    [MethodImpl(Inline)]
    public static V1<T> operator >>>(V1<T> a, int bits) => FromBits(BitsOf(a) >>> bits);

    [MethodImpl(Inline)]
    public static V1<T> Of(T value) => new(value);

    [MethodImpl(Inline)]
    public static V1<T> Load(T* source) => new(*source);

    [MethodImpl(Inline)]
    public static void Store(V1<T> value, T* target) => *target = value.Lane;

    [MethodImpl(Inline)]
    public static V1<T> Min(V1<T> a, V1<T> b) => a.Lane < b.Lane ? a : b;

    [MethodImpl(Inline)]
    public static V1<T> Max(V1<T> a, V1<T> b) => a.Lane > b.Lane ? a : b;

    [MethodImpl(Inline)]
    public static V1<T> Sqrt(V1<T> a) => new(T.CreateTruncating(Math.Sqrt(double.CreateTruncating(a.Lane))));

    [MethodImpl(Inline)]
    public static V1<T> MultiplyHigh(V1<T> a, V1<T> b) => FromBits((BitsOf(a) * BitsOf(b)) >> (8 * sizeof(T)));

    [MethodImpl(Inline)]
    public static V1<T> SquaredDistance(V1<T> a, V1<T> b)
    {
        int across = (short)(BitsOf(a) - BitsOf(b)), down = (short)((BitsOf(a) >> 16) - (BitsOf(b) >> 16));
        return FromBits((uint)(across * across + down * down));
    }

    [MethodImpl(Inline)]
    public static T Total(V1<T> a) => a.Lane;

    [MethodImpl(Inline)]
    public static V1<T> RunningSum(V1<T> a) => a;

    [MethodImpl(Inline)]
    public static V1<T> SpreadLast(V1<T> a) => a;

    [MethodImpl(Inline)]
    public static V1<T> SpreadSign(V1<T> a) => FromBits((uint)((int)BitsOf(a) >> 31));

    [MethodImpl(Inline)]
    public static V1<T> CountLess(V1<T> count, V1<T> a, V1<T> b) => new(count.Lane + (a.Lane < b.Lane ? T.One : T.Zero));

    [MethodImpl(Inline)]
    public static V1<T> CountSet(V1<T> count, V1<T> a, V1<T> bits) => new(count.Lane + ((a.Lane & bits.Lane) == bits.Lane ? T.One : T.Zero));

    [MethodImpl(Inline)]
    public static V1<T> RepeatEightBytes(T* source) => new(*source);

    [MethodImpl(Inline)]
    public static V1<T> LookUpBytes(V1<T> table, V1<T> indices) => table;

    [MethodImpl(Inline)]
    public static ulong LessBits(V1<T> a, V1<T> b) => a.Lane < b.Lane ? 1UL : 0UL;

    [MethodImpl(Inline)]
    public static V1<T> IfLess(V1<T> a, V1<T> b, V1<T> then, V1<T> otherwise) => a.Lane < b.Lane ? then : otherwise;

    [MethodImpl(Inline)]
    public static V1<T> IfAtMost(V1<T> a, V1<T> b, V1<T> then, V1<T> otherwise) => a.Lane <= b.Lane ? then : otherwise;

    [MethodImpl(Inline)]
    public static V1<T> LoadFrom<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample> => new(T.CreateTruncating(*source));

    [MethodImpl(Inline)]
    public static void StoreAs<TSample>(V1<T> value, TSample* target)
        where TSample : unmanaged, IBinaryNumber<TSample> => *target = TSample.CreateTruncating(value.Lane);

    [MethodImpl(Inline)]
    private static ulong BitsOf(V1<T> a) =>
        sizeof(T) == 8 ? Unsafe.BitCast<T, ulong>(a.Lane) : sizeof(T) == 4 ? Unsafe.BitCast<T, uint>(a.Lane) : ulong.CreateTruncating(a.Lane);

    [MethodImpl(Inline)]
    private static V1<T> FromBits(ulong bits) =>
        new(sizeof(T) == 8 ? Unsafe.BitCast<ulong, T>(bits) : sizeof(T) == 4 ? Unsafe.BitCast<uint, T>((uint)bits) : T.CreateTruncating(bits));
}
