using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Conversion;

/// <summary>The weighted mean of one plane or three, as any sample type. Integers are clipped and rounded with halves up, and NaN gives 0.</summary>
internal sealed record PlaneMix(Plane[] Sources, double[] Weights, SampleType Type)
{
    /// <summary>Gets the samples that become black and white, beyond which floats are clipped too; null for the source type's own.</summary>
    public (double Black, double White)? Range { get; init; }

    private SampleType SourceType => Sources[0].SampleType;

    public Plane Make(FilterOptions options)
    {
        Plane target = Frame.AllocatePlanes(Sources[0].Width, Sources[0].Height, 1, Type, Sources[0])[0];
        var factory = new Factory(this, target);
        Action<int> mixRow = FloatsSuffice()
            ? Specialization.ForNumbers<float, Action<int>>(options.VectorWidth, factory)
            : Specialization.ForNumbers<double, Action<int>>(options.VectorWidth, factory);
        EachRow.Run(target, options, mixRow);
        return target;
    }

    // These results are multiples of 1/257 or 1/1000, so they are either a half or farther from one than a float's error.
    private bool FloatsSuffice() =>
        Range is null && SourceType != SampleType.Single && Type != SampleType.Single && (Sources.Length == 1 || (SourceType, Type) == (SampleType.Byte, SampleType.Byte));

    private sealed class Factory(PlaneMix mix, Plane target) : INumberKernelFactory<Action<int>>
    {
        Action<int> INumberKernelFactory<Action<int>>.Create<T, TV>() => mix.SourceType switch
        {
            SampleType.Byte => From<byte, T, TV>(),
            SampleType.UInt16 => From<ushort, T, TV>(),
            _ => From<float, T, TV>(),
        };

        private Action<int> From<TFrom, T, TV>()
            where TFrom : unmanaged, IBinaryNumber<TFrom>
            where T : unmanaged, IBinaryNumber<T>
            where TV : unmanaged, IVector<TV, T> => mix.Type switch
            {
                SampleType.Byte => new Kernel<TFrom, byte, T, TV>(mix, target).MixRow,
                SampleType.UInt16 => new Kernel<TFrom, ushort, T, TV>(mix, target).MixRow,
                _ => new Kernel<TFrom, float, T, TV>(mix, target).MixRow,
            };
    }

    private sealed unsafe class Kernel<TFrom, TTo, T, TV>(PlaneMix mix, Plane target)
        where TFrom : unmanaged, IBinaryNumber<TFrom>
        where TTo : unmanaged, IBinaryNumber<TTo>
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        // What a float needs above a half, to round it up despite its error.
        private const double FloatHair = 1e-4;

        private readonly double black = mix.Range?.Black ?? 0;
        private readonly double factor = mix.Type.FullScale() / (mix.Range is (double low, double high) ? high - low : mix.SourceType.FullScale() * mix.Weights.Sum());

        [MethodImpl(Hot)]
        public void MixRow(int y)
        {
            TFrom* first = mix.Sources[0].Row<TFrom>(y);
            TTo* results = target.Row<TTo>(y);
            nint width = target.Width;
            TV scale = Lanes<T, TV>.Of(factor);
            TV white = Lanes<T, TV>.Of(mix.Type.FullScale());
            if (mix.Sources.Length == 1)
            {
                TV start = Lanes<T, TV>.Of(black);
                bool clips = mix.Range is not null;
                for (nint x = 0; x < width; x += TV.Count)
                {
                    TV.StoreAs(Finish((TV.LoadFrom(first + x) - start) * scale, white, clips), results + x);
                }

                return;
            }

            TFrom* second = mix.Sources[1].Row<TFrom>(y);
            TFrom* third = mix.Sources[2].Row<TFrom>(y);
            TV firstWeight = Lanes<T, TV>.Of(mix.Weights[0]);
            TV secondWeight = Lanes<T, TV>.Of(mix.Weights[1]);
            TV thirdWeight = Lanes<T, TV>.Of(mix.Weights[2]);
            for (nint x = 0; x < width; x += TV.Count)
            {
                TV sum = TV.LoadFrom(first + x) * firstWeight + TV.LoadFrom(second + x) * secondWeight + TV.LoadFrom(third + x) * thirdWeight;
                TV.StoreAs(Finish(sum * scale, white, clips: false), results + x);
            }
        }

        [MethodImpl(Inline)]
        private static TV Finish(TV value, TV white, bool clips)
        {
            TV zero = TV.Of(T.Zero);
            if (typeof(TTo) == typeof(float))
            {
                return clips ? TV.IfLess(value, zero, zero, TV.IfLess(white, value, white, value)) : value;
            }

            // Integers are truncated as they are stored. Only floats and stretched samples can be out of range.
            TV raised = value + Lanes<T, TV>.Of(0.5 + (Lanes<T, TV>.AreSingle ? FloatHair : Rounding<T, TV>.Hair));
            return typeof(TFrom) == typeof(float) || clips ? TV.Min(TV.IfLess(zero, raised, raised, zero), white) : raised;
        }
    }
}
