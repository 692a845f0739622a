using System.Runtime.Intrinsics;

namespace OrderFilters.Ground.Vectors;

/// <summary>128-bit vectors, on x64 and Arm.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct V128<T>(Vector128<T> lanes) : IVector<V128<T>, T>
    where T : unmanaged, IBinaryNumber<T>
{
    public readonly Vector128<T> Lanes = lanes;

    public static int Count => Vector128<T>.Count;

    [MethodImpl(Inline)]
    public static V128<T> operator +(V128<T> a, V128<T> b) => new(a.Lanes + b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator -(V128<T> a, V128<T> b) => new(a.Lanes - b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator *(V128<T> a, V128<T> b) => new(a.Lanes * b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator /(V128<T> a, V128<T> b) => new(a.Lanes / b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator &(V128<T> a, V128<T> b) => new(a.Lanes & b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator |(V128<T> a, V128<T> b) => new(a.Lanes | b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator ^(V128<T> a, V128<T> b) => new(a.Lanes ^ b.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator ~(V128<T> a) => new(~a.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> operator <<(V128<T> a, int bits) => new(a.Lanes << bits);

    [MethodImpl(Inline)]
    public static V128<T> operator >>>(V128<T> a, int bits) => new(a.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static V128<T> Of(T value) => new(Vector128.Create(value));

    [MethodImpl(Inline)]
    public static V128<T> Load(T* source) => new(Vector128.Load(source));

    [MethodImpl(Inline)]
    public static void Store(V128<T> value, T* target) => value.Lanes.Store(target);

    [MethodImpl(Inline)]
    public static V128<T> Min(V128<T> a, V128<T> b) => new(Vector128.MinNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> Max(V128<T> a, V128<T> b) => new(Vector128.MaxNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> Sqrt(V128<T> a) => new(Vector128.Sqrt(a.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> MultiplyHigh(V128<T> a, V128<T> b)
    {
        if (sizeof(T) == sizeof(ushort))
        {
            Vector128<uint> first = Vector128.WidenLower(a.Lanes.AsUInt16()) * Vector128.WidenLower(b.Lanes.AsUInt16());
            Vector128<uint> second = Vector128.WidenUpper(a.Lanes.AsUInt16()) * Vector128.WidenUpper(b.Lanes.AsUInt16());
            return new(Vector128.Narrow(first >>> 16, second >>> 16).As<ushort, T>());
        }

        Vector128<ulong> lower = Vector128.WidenLower(a.Lanes.AsUInt32()) * Vector128.WidenLower(b.Lanes.AsUInt32());
        Vector128<ulong> upper = Vector128.WidenUpper(a.Lanes.AsUInt32()) * Vector128.WidenUpper(b.Lanes.AsUInt32());
        return new(Vector128.Narrow(lower >>> 32, upper >>> 32).As<uint, T>());
    }

    [MethodImpl(Inline)]
    public static V128<T> SquaredDistance(V128<T> a, V128<T> b)
    {
        Vector128<int> steps = (a.Lanes.AsInt16() - b.Lanes.AsInt16()).AsInt32();
        Vector128<int> across = (steps << 16) >> 16, down = steps >> 16;
        return new((across * across + down * down).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static T Total(V128<T> a) => Vector128.Sum(a.Lanes);

    [MethodImpl(Inline)]
    public static V128<T> RunningSum(V128<T> a)
    {
        // An index out of range gives 0.
        Vector128<T> sums = a.Lanes;
        if (sizeof(T) == sizeof(uint))
        {
            sums += Vector128.Shuffle(sums.AsInt32(), Vector128.Create(-1, 0, 1, 2)).As<int, T>();
        }

        return new(sums + Vector128.Shuffle(sums.AsInt32(), Vector128.Create(-1, -1, 0, 1)).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static V128<T> SpreadLast(V128<T> a) => new(sizeof(T) == sizeof(double)
        ? Vector128.Shuffle(a.Lanes.AsInt64(), Vector128.Create(1L)).As<long, T>()
        : Vector128.Shuffle(a.Lanes.AsInt32(), Vector128.Create(3)).As<int, T>());

    [MethodImpl(Inline)]
    public static V128<T> SpreadSign(V128<T> a) => new((a.Lanes.AsInt32() >> 31).As<int, T>());

    [MethodImpl(Inline)]
    public static V128<T> CountLess(V128<T> count, V128<T> a, V128<T> b) => new(count.Lanes - Vector128.LessThan(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> CountSet(V128<T> count, V128<T> a, V128<T> bits) => new(count.Lanes - Vector128.Equals(a.Lanes & bits.Lanes, bits.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> RepeatEightBytes(T* source) => new(Vector128.Create(*(ulong*)source).As<ulong, T>());

    [MethodImpl(Inline)]
    public static V128<T> LookUpBytes(V128<T> table, V128<T> indices) => new(Vector128.ShuffleNative(table.Lanes.AsByte(), indices.Lanes.AsByte()).As<byte, T>());

    [MethodImpl(Inline)]
    public static ulong LessBits(V128<T> a, V128<T> b) => Vector128.LessThan(a.Lanes, b.Lanes).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static V128<T> IfLess(V128<T> a, V128<T> b, V128<T> then, V128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> IfAtMost(V128<T> a, V128<T> b, V128<T> then, V128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThanOrEqual(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V128<T> LoadFrom<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            return new(Vector128.WidenLower(V128<float>.LoadFrom(source).Lanes).As<double, T>());
        }

        if (sizeof(T) == sizeof(ushort))
        {
            return new(Vector128.WidenLower(Vector128.Load((byte*)source)).As<ushort, T>());
        }

        if (sizeof(TSample) == sizeof(float))
        {
            return Load((T*)source);
        }

        Vector128<ushort> words = sizeof(TSample) == 1 ? Vector128.WidenLower(Vector128.Load((byte*)source)) : Vector128.Load((ushort*)source);
        Vector128<int> whole = Vector128.WidenLower(words).AsInt32();
        return new(typeof(T) == typeof(float) ? Vector128.ConvertToSingle(whole).As<float, T>() : whole.As<int, T>());
    }

    [MethodImpl(Inline)]
    public static void StoreAs<TSample>(V128<T> value, TSample* target)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            V1<T>.StoreAs(V1<T>.Of(value.Lanes[0]), target);
            V1<T>.StoreAs(V1<T>.Of(value.Lanes[1]), target + 1);
        }
        else if (sizeof(T) == sizeof(ushort))
        {
            *(ulong*)target = Vector128.Narrow(value.Lanes.AsUInt16(), value.Lanes.AsUInt16()).AsUInt64().ToScalar();
        }
        else if (sizeof(TSample) == sizeof(float))
        {
            Store(value, (T*)target);
        }
        else
        {
            Vector128<uint> whole = typeof(T) == typeof(float) ? Vector128.ConvertToInt32Native(value.Lanes.AsSingle()).AsUInt32() : value.Lanes.AsUInt32();
            Vector128<ushort> words = Vector128.Narrow(whole, whole);
            if (sizeof(TSample) == 1)
            {
                *(uint*)target = Vector128.Narrow(words, words).AsUInt32().ToScalar();
            }
            else
            {
                *(ulong*)target = words.AsUInt64().ToScalar();
            }
        }
    }
}
