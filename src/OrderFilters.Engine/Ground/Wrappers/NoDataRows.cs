using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Wrappers;

/// <summary>Turns the rows of one channel into floats with NaN for NoData, and back.</summary>
internal abstract unsafe class NoDataRows
{
    public static NoDataRows For(FilterImage image, int channel, VectorWidth width)
    {
        // Alpha has no missing value.
        float? noData = channel < image.DataChannels ? (float?)image.NoData : null;
        return Specialization.ForNumbers<float, NoDataRows>(width, new Factory(image.SampleType, noData));
    }

    public abstract void Hide(Plane source, Plane target, int y);

    /// <summary>Rounds and stores a row of results. Returns how many of them equal NoData by chance.</summary>
    public abstract int Restore(Plane source, Plane results, Plane target, int y, bool fillsHoles);

    private sealed class Factory(SampleType type, float? noData) : INumberKernelFactory<NoDataRows>
    {
        NoDataRows INumberKernelFactory<NoDataRows>.Create<T, TV>() => type switch
        {
            SampleType.Byte => new Kernel<T, TV, byte>(noData),
            SampleType.UInt16 => new Kernel<T, TV, ushort>(noData),
            _ => new Kernel<T, TV, float>(noData),
        };
    }

    private sealed class Kernel<T, TV, TSample>(float? noData) : NoDataRows
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        // Adding this to a float from 0 up rounds it to a whole number.
        private const float Rounder = 1 << 23;

        private static bool AreFloats { [MethodImpl(Inline)] get => typeof(TSample) == typeof(float); }

        [MethodImpl(Hot)]
        public override void Hide(Plane source, Plane target, int y)
        {
            TSample* samples = source.Row<TSample>(y);
            T* floats = target.Row<T>(y);
            TV nan = Lanes<T, TV>.Of(double.NaN);
            TV missing = Lanes<T, TV>.Of(noData ?? float.NaN);
            for (nint x = 0; x < source.Width; x += TV.Count)
            {
                TV sample = TV.LoadFrom(samples + x);
                TV.Store(IfEqual(sample, missing, nan, sample), floats + x);
            }
        }

        [MethodImpl(Hot)]
        public override int Restore(Plane source, Plane results, Plane target, int y, bool fillsHoles)
        {
            TSample* samples = source.Row<TSample>(y);
            T* computed = results.Row<T>(y);
            TSample* output = target.Row<TSample>(y);
            TV zero = Lanes<T, TV>.Of(0);
            TV one = Lanes<T, TV>.Of(1);
            TV nan = Lanes<T, TV>.Of(double.NaN);
            TV missing = Lanes<T, TV>.Of(noData ?? float.NaN);
            TV forNaN = Lanes<T, TV>.Of(noData ?? (AreFloats ? float.NaN : 0));
            bool nanIsHole = noData is float.NaN;
            int collisions = 0;
            for (nint x = 0; x < source.Width; x += TV.Count)
            {
                TV sample = TV.LoadFrom(samples + x);
                TV result = TV.Load(computed + x);
                if (!fillsHoles)
                {
                    result = nanIsHole ? IfNumber(sample, result, nan) : IfEqual(sample, missing, nan, result);
                }

                TV stored = AreFloats ? result : IfNumber(result, RoundIntoRange(result), nan);
                ulong collided = TV.LessBits(zero, IfEqual(stored, missing, one, zero));
                collisions += BitOperations.PopCount(collided & ((1UL << (int)Math.Min(TV.Count, source.Width - x)) - 1));

                // A NaN of the source's own stays a NaN.
                TV.StoreAs(IfNumber(stored, stored, IfNumber(sample, forNaN, nan)), output + x);
            }

            return collisions;
        }

        [MethodImpl(Inline)]
        private static TV IfEqual(TV a, TV b, TV then, TV otherwise) => TV.IfAtMost(a, b, TV.IfAtMost(b, a, then, otherwise), otherwise);

        [MethodImpl(Inline)]
        private static TV IfNumber(TV probe, TV then, TV otherwise) => TV.IfAtMost(probe, probe, then, otherwise);

        // To the nearest, with halves up, where the addition alone would take them to the even side.
        [MethodImpl(Inline)]
        private static TV RoundIntoRange(TV value)
        {
            TV white = Lanes<T, TV>.Of(typeof(TSample) == typeof(byte) ? byte.MaxValue : ushort.MaxValue);
            TV clamped = TV.Min(TV.Max(value, Lanes<T, TV>.Of(0)), white);
            TV even = clamped + Lanes<T, TV>.Of(Rounder) - Lanes<T, TV>.Of(Rounder);
            return TV.IfAtMost(Lanes<T, TV>.Of(0.5), clamped - even, even + Lanes<T, TV>.Of(1), even);
        }
    }
}
