using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Vectors;

/// <summary>256-bit vectors, which only x64 with AVX2 has.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct V256<T>(Vector256<T> lanes) : IVector<V256<T>, T>
    where T : unmanaged, IBinaryNumber<T>
{
    public readonly Vector256<T> Lanes = lanes;

    public static int Count => Vector256<T>.Count;

    [MethodImpl(Inline)]
    public static V256<T> operator +(V256<T> a, V256<T> b) => new(a.Lanes + b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator -(V256<T> a, V256<T> b) => new(a.Lanes - b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator *(V256<T> a, V256<T> b) => new(a.Lanes * b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator /(V256<T> a, V256<T> b) => new(a.Lanes / b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator &(V256<T> a, V256<T> b) => new(a.Lanes & b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator |(V256<T> a, V256<T> b) => new(a.Lanes | b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator ^(V256<T> a, V256<T> b) => new(a.Lanes ^ b.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator ~(V256<T> a) => new(~a.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> operator <<(V256<T> a, int bits) => new(a.Lanes << bits);

    [MethodImpl(Inline)]
    public static V256<T> operator >>>(V256<T> a, int bits) => new(a.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static V256<T> Of(T value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static V256<T> Load(T* source) => new(Vector256.Load(source));

    [MethodImpl(Inline)]
    public static void Store(V256<T> value, T* target) => value.Lanes.Store(target);

    [MethodImpl(Inline)]
    public static V256<T> Min(V256<T> a, V256<T> b) => new(Vector256.MinNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> Max(V256<T> a, V256<T> b) => new(Vector256.MaxNative(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> Sqrt(V256<T> a) => new(Vector256.Sqrt(a.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> MultiplyHigh(V256<T> a, V256<T> b)
    {
        if (sizeof(T) == sizeof(ushort))
        {
            return new(Avx2.MultiplyHigh(a.Lanes.AsUInt16(), b.Lanes.AsUInt16()).As<ushort, T>());
        }

        Vector256<ulong> even = Avx2.Multiply(a.Lanes.AsUInt32(), b.Lanes.AsUInt32());
        Vector256<ulong> odd = Avx2.Multiply((a.Lanes.AsUInt64() >>> 32).AsUInt32(), (b.Lanes.AsUInt64() >>> 32).AsUInt32());
        return new(((even >>> 32) | (odd & Vector256.Create(0xFFFF_FFFF_0000_0000))).As<ulong, T>());
    }

    [MethodImpl(Inline)]
    public static V256<T> SquaredDistance(V256<T> a, V256<T> b)
    {
        Vector256<short> steps = a.Lanes.AsInt16() - b.Lanes.AsInt16();
        return new(Avx2.MultiplyAddAdjacent(steps, steps).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static T Total(V256<T> a) => Vector256.Sum(a.Lanes);

    [MethodImpl(Inline)]
    public static V256<T> RunningSum(V256<T> a)
    {
        Vector256<T> sums = a.Lanes;
        if (sizeof(T) == sizeof(uint))
        {
            sums += (sums.AsUInt64() << 32).As<ulong, T>();
            sums += Avx2.Shuffle(sums.AsByte(), Vector256.Create(-1, -1, 0x07060504, 0x07060504, -1, -1, 0x07060504, 0x07060504).AsByte()).As<byte, T>();
        }
        else
        {
            sums += Avx2.ShiftLeftLogical128BitLane(sums.AsByte(), 8).As<byte, T>();
        }

        // Each half is summed by now; the upper one still lacks the lower one's total.
        Vector256<int> totals = sizeof(T) == sizeof(uint) ? Avx2.Shuffle(sums.AsInt32(), 0xFF) : Avx2.Shuffle(sums.AsInt32(), 0xEE);
        return new(sums + Avx2.Permute2x128(totals, totals, 0x08).As<int, T>());
    }

    [MethodImpl(Inline)]
    public static V256<T> SpreadLast(V256<T> a) => new(sizeof(T) == sizeof(double)
        ? Vector256.Shuffle(a.Lanes.AsInt64(), Vector256.Create(3L)).As<long, T>()
        : Vector256.Shuffle(a.Lanes.AsInt32(), Vector256.Create(7)).As<int, T>());

    [MethodImpl(Inline)]
    public static V256<T> SpreadSign(V256<T> a) => new((a.Lanes.AsInt32() >> 31).As<int, T>());

    [MethodImpl(Inline)]
    public static V256<T> CountLess(V256<T> count, V256<T> a, V256<T> b) => new(count.Lanes - Vector256.LessThan(a.Lanes, b.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> CountSet(V256<T> count, V256<T> a, V256<T> bits) => new(count.Lanes - Vector256.Equals(a.Lanes & bits.Lanes, bits.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> RepeatEightBytes(T* source) => new(Vector256.Create(*(ulong*)source).As<ulong, T>());

    [MethodImpl(Inline)]
    public static V256<T> LookUpBytes(V256<T> table, V256<T> indices) => new(Vector256.ShuffleNative(table.Lanes.AsByte(), indices.Lanes.AsByte()).As<byte, T>());

    [MethodImpl(Inline)]
    public static ulong LessBits(V256<T> a, V256<T> b) => Vector256.LessThan(a.Lanes, b.Lanes).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static V256<T> IfLess(V256<T> a, V256<T> b, V256<T> then, V256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> IfAtMost(V256<T> a, V256<T> b, V256<T> then, V256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThanOrEqual(a.Lanes, b.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static V256<T> LoadFrom<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            return new(Avx.ConvertToVector256Double(V128<float>.LoadFrom(source).Lanes).As<double, T>());
        }

        if (sizeof(T) == sizeof(ushort))
        {
            return new(Avx2.ConvertToVector256Int16((byte*)source).As<short, T>());
        }

        if (sizeof(TSample) == sizeof(float))
        {
            return Load((T*)source);
        }

        Vector256<int> whole = sizeof(TSample) == 1 ? Avx2.ConvertToVector256Int32((byte*)source) : Avx2.ConvertToVector256Int32((ushort*)source);
        return new(typeof(T) == typeof(float) ? Vector256.ConvertToSingle(whole).As<float, T>() : whole.As<int, T>());
    }

    [MethodImpl(Inline)]
    public static void StoreAs<TSample>(V256<T> value, TSample* target)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (sizeof(T) == sizeof(double))
        {
            Vector256<double> wide = sizeof(TSample) == sizeof(float) ? value.Lanes.AsDouble() : Vector256.Floor(value.Lanes.AsDouble());
            V128<float>.StoreAs(new(Avx.ConvertToVector128Single(wide)), target);
        }
        else if (sizeof(T) == sizeof(ushort))
        {
            Sse2.PackUnsignedSaturate(value.Lanes.AsInt16().GetLower(), value.Lanes.AsInt16().GetUpper()).Store((byte*)target);
        }
        else if (sizeof(TSample) == sizeof(float))
        {
            Store(value, (T*)target);
        }
        else
        {
            Vector256<int> whole = typeof(T) == typeof(float) ? Vector256.ConvertToInt32Native(value.Lanes.AsSingle()) : value.Lanes.AsInt32();
            Vector128<ushort> words = Sse41.PackUnsignedSaturate(whole.GetLower(), whole.GetUpper());
            if (sizeof(TSample) == 1)
            {
                *(ulong*)target = Sse2.PackUnsignedSaturate(words.AsInt16(), words.AsInt16()).AsUInt64().ToScalar();
            }
            else
            {
                words.Store((ushort*)target);
            }
        }
    }
}
