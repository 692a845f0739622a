using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Conversion;

/// <summary>The steps of a conversion that keep a plane's sample type. Each gives a plane for the caller to dispose.</summary>
internal static unsafe class PlaneSteps
{
    public static Plane Crop(Plane source, PixelRectangle part, FilterOptions options)
    {
        if (part.Width == source.Width && part.Height == source.Height)
        {
            return source.Share();
        }

        Plane target = Frame.AllocatePlanes(part.Width, part.Height, 1, source.SampleType, source)[0];
        EachRow.Run(target, options, SampleKernels.ForSamples(source.SampleType, options.VectorWidth, new Cropping(source, part, target)));
        return target;
    }

    public static Plane Invert(Plane source, FilterOptions options)
    {
        Plane target = Like(source);
        EachRow.Run(target, options, SampleKernels.ForSamples(source.SampleType, options.VectorWidth, new Inversion(source, target)));
        return target;
    }

    /// <summary>Blends a colour channel over a background value, by its alpha.</summary>
    public static Plane LayOn(Plane color, Plane alpha, double background, FilterOptions options)
    {
        Plane target = Like(color);
        var blend = new Blend(color, alpha, background, target);

        // Blended bytes are multiples of 1/255, and so farther from a half than a float's error.
        Action<int> blendRow = color.SampleType == SampleType.Byte
            ? Specialization.ForNumbers<float, Action<int>>(options.VectorWidth, blend)
            : Specialization.ForNumbers<double, Action<int>>(options.VectorWidth, blend);
        EachRow.Run(target, options, blendRow);
        return target;
    }

    private static Plane Like(Plane source) => Frame.AllocatePlanes(source.Width, source.Height, 1, source.SampleType, source)[0];

    private sealed class Cropping(Plane source, PixelRectangle part, Plane target) : INumberKernelFactory<Action<int>>
    {
        Action<int> INumberKernelFactory<Action<int>>.Create<T, TV>() => CopyRow<T, TV>;

        [MethodImpl(Hot)]
        private void CopyRow<T, TV>(int y)
            where T : unmanaged, IBinaryNumber<T>
            where TV : unmanaged, IVector<TV, T>
        {
            T* samples = source.Row<T>(part.Y + y) + part.X;
            T* results = target.Row<T>(y);
            for (nint x = 0, width = target.Width; x < width; x += TV.Count)
            {
                TV.Store(TV.Load(samples + x), results + x);
            }
        }
    }

    private sealed class Inversion(Plane source, Plane target) : INumberKernelFactory<Action<int>>
    {
        Action<int> INumberKernelFactory<Action<int>>.Create<T, TV>() => InvertRow<T, TV>;

        [MethodImpl(Hot)]
        private void InvertRow<T, TV>(int y)
            where T : unmanaged, IBinaryNumber<T>
            where TV : unmanaged, IVector<TV, T>
        {
            T* samples = source.Row<T>(y);
            T* results = target.Row<T>(y);
            TV white = TV.Of(typeof(T) == typeof(float) ? T.One : T.AllBitsSet);
            for (nint x = 0, width = target.Width; x < width; x += TV.Count)
            {
                TV.Store(white - TV.Load(samples + x), results + x);
            }
        }
    }

    private sealed class Blend(Plane color, Plane alpha, double background, Plane target) : INumberKernelFactory<Action<int>>
    {
        Action<int> INumberKernelFactory<Action<int>>.Create<T, TV>() => color.SampleType switch
        {
            SampleType.Byte => BlendRow<byte, T, TV>,
            SampleType.UInt16 => BlendRow<ushort, T, TV>,
            _ => BlendRow<float, T, TV>,
        };

        [MethodImpl(Hot)]
        private void BlendRow<TSample, T, TV>(int y)
            where TSample : unmanaged, IBinaryNumber<TSample>
            where T : unmanaged, IBinaryNumber<T>
            where TV : unmanaged, IVector<TV, T>
        {
            TSample* colors = color.Row<TSample>(y);
            TSample* opacities = alpha.Row<TSample>(y);
            TSample* results = target.Row<TSample>(y);
            TV white = Lanes<T, TV>.Of(color.SampleType.FullScale());
            TV perWhite = Lanes<T, TV>.Of(1 / color.SampleType.FullScale());
            TV behind = Lanes<T, TV>.Of(background);
            for (nint x = 0, width = target.Width; x < width; x += TV.Count)
            {
                TV sample = TV.LoadFrom(colors + x);
                TV opacity = TV.LoadFrom(opacities + x);
                TV blended = (sample * opacity + behind * (white - opacity)) * perWhite;

                // Under full transparency, a float may hold anything.
                TV result = typeof(TSample) == typeof(float)
                    ? TV.IfAtMost(opacity, TV.Of(T.Zero), behind, TV.IfAtMost(white, opacity, sample, blended))
                    : blended + Lanes<T, TV>.Of(0.5);
                TV.StoreAs(result, results + x);
            }
        }
    }
}
