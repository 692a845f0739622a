using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Vectors;

/// <summary>512-bit vectors, which only x64 with AVX-512 has.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct V512<T>(Vector512<T> lanes) : IVector<V512<T>, T>
    where T : unmanaged, IBinaryNumber<T>
{
    public readonly Vector512<T> Lanes = lanes;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(Inline)]
    public static V512<T> operator +(V512<T> a, V512<T> b) => new(a.Lanes + b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator -(V512<T> a, V512<T> b) => new(a.Lanes - b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator *(V512<T> a, V512<T> b) => new(a.Lanes * b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator /(V512<T> a, V512<T> b) => new(a.Lanes / b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator &(V512<T> a, V512<T> b) => new(a.Lanes & b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator |(V512<T> a, V512<T> b) => new(a.Lanes | b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator ^(V512<T> a, V512<T> b) => new(a.Lanes ^ b.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator ~(V512<T> a) => new(~a.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> operator <<(V512<T> a, int bits) => new(a.Lanes << bits);

    [MethodImpl(Inline)]
    public static V512<T> operator >>>(V512<T> a, int bits) => new(a.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static V512<T> Of(T value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static V512<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Inline)]
    public static void Store(V512<T> value, T* target) => value.Lanes.Store(target);

    [MethodImpl(Inline)]
    public static V512<T> Min(V512<T> a, V512<T> b) => new(Vector512.MinNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> Max(V512<T> a, V512<T> b) => new(Vector512.MaxNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> Sqrt(V512<T> a) => new(Vector512.Sqrt(a.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> MultiplyHigh(V512<T> a, V512<T> b)
    {
        if (sizeof(T) == sizeof(ushort))
        {
            return new(Avx512BW.MultiplyHigh(a.Lanes.AsUInt16(), b.Lanes.AsUInt16()).As<ushort, T>());
        }

        Vector512<ulong> even = Avx512F.Multiply(a.Lanes.AsUInt32(), b.Lanes.AsUInt32());
        Vector512<ulong> odd = Avx512F.Multiply((a.Lanes.AsUInt64() >>> 32).AsUInt32(), (b.Lanes.AsUInt64() >>> 32).AsUInt32());
        return new(((even >>> 32) | (odd & Vector512.Create(0xFFFF_FFFF_0000_0000))).As<ulong, T>());
    }

    [MethodImpl(Inline)]
    public static V512<T> SquaredDistance(V512<T> a, V512<T> b)
    {
        Vector512<short> steps = a.Lanes.AsInt16() - b.Lanes.AsInt16();
        return new(Avx512BW.MultiplyAddAdjacent(steps, steps).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static T Total(V512<T> a) => Vector512.Sum(a.Lanes);

    [MethodImpl(Inline)]
    public static V512<T> RunningSum(V512<T> a)
    {
        Vector512<T> sums = a.Lanes;
        if (sizeof(T) == sizeof(uint))
        {
            sums += Avx512F.AlignRight32(sums.AsInt32(), Vector512<int>.Zero, 15).As<int, T>();
        }

        sums += Avx512F.AlignRight32(sums.AsInt32(), Vector512<int>.Zero, 14).As<int, T>();
        sums += Avx512F.AlignRight32(sums.AsInt32(), Vector512<int>.Zero, 12).As<int, T>();
        return new(sums + Avx512F.AlignRight32(sums.AsInt32(), Vector512<int>.Zero, 8).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static V512<T> SpreadLast(V512<T> a) => new(sizeof(T) == sizeof(double)
        ? Vector512.Shuffle(a.Lanes.AsInt64(), Vector512.Create(7L)).As<long, T>()
        : Vector512.Shuffle(a.Lanes.AsInt32(), Vector512.Create(15)).As<int, T>());

    [MethodImpl(Inline)]
    public static V512<T> SpreadSign(V512<T> a) => new((a.Lanes.AsInt32() >> 31).As<int, T>());

    [MethodImpl(Inline)]
    public static V512<T> CountLess(V512<T> count, V512<T> a, V512<T> b) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.Lanes, b.Lanes), count.Lanes + Vector512<T>.One, count.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> CountSet(V512<T> count, V512<T> a, V512<T> bits) =>
        new(Vector512.ConditionalSelect(Vector512.Equals(a.Lanes & bits.Lanes, bits.Lanes), count.Lanes + Vector512<T>.One, count.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> RepeatEightBytes(T* source) => new(Vector512.Create(*(ulong*)source).As<ulong, T>());

    [MethodImpl(Inline)]
    public static V512<T> LookUpBytes(V512<T> table, V512<T> indices) => new(Vector512.ShuffleNative(table.Lanes.AsByte(), indices.Lanes.AsByte()).As<byte, T>());

    [MethodImpl(Inline)]
    public static ulong LessBits(V512<T> a, V512<T> b) => Vector512.LessThan(a.Lanes, b.Lanes).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static V512<T> IfLess(V512<T> a, V512<T> b, V512<T> then, V512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> IfAtMost(V512<T> a, V512<T> b, V512<T> then, V512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThanOrEqual(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V512<T> LoadFrom<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            return new(Avx512F.ConvertToVector512Double(V256<float>.LoadFrom(source).Lanes).As<double, T>());
        }

        if (sizeof(T) == sizeof(ushort))
        {
            return new(Avx512BW.ConvertToVector512UInt16(Vector256.Load((byte*)source)).As<ushort, T>());
        }

        if (sizeof(TSample) == sizeof(float))
        {
            return Load((T*)source);
        }

        Vector512<int> whole = sizeof(TSample) == 1
            ? Avx512F.ConvertToVector512Int32(Vector128.Load((byte*)source))
            : Avx512F.ConvertToVector512Int32(Vector256.Load((ushort*)source));
        return new(typeof(T) == typeof(float) ? Vector512.ConvertToSingle(whole).As<float, T>() : whole.As<int, T>());
    }

    [MethodImpl(Inline)]
    public static void StoreAs<TSample>(V512<T> value, TSample* target)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            Vector512<double> wide = sizeof(TSample) == sizeof(float) ? value.Lanes.AsDouble() : Vector512.Floor(value.Lanes.AsDouble());
            V256<float>.StoreAs(new(Avx512F.ConvertToVector256Single(wide)), target);
        }
        else if (sizeof(T) == sizeof(ushort))
        {
            Avx512BW.ConvertToVector256Byte(value.Lanes.AsUInt16()).Store((byte*)target);
        }
        else if (sizeof(TSample) == sizeof(float))
        {
            Store(value, (T*)target);
        }
        else if (sizeof(TSample) == 1)
        {
            Avx512F.ConvertToVector128Byte(Whole(value)).Store((byte*)target);
        }
        else
        {
            Avx512F.ConvertToVector256UInt16(Whole(value)).Store((ushort*)target);
        }
    }

    [MethodImpl(Inline)]
    private static Vector512<int> Whole(V512<T> a) => typeof(T) == typeof(float) ? Vector512.ConvertToInt32Native(a.Lanes.AsSingle()) : a.Lanes.AsInt32();
}
