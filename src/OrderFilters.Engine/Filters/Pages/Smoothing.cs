using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages;

/// <summary>A bell-shaped mean over 3 x 3 pixels.</summary>
internal abstract unsafe class Smoothing
{
    /// <summary>The weight of each neighbour along an axis that calms noise, and keeps hairlines apart.</summary>
    public const float Light = 0.2f;

    /// <summary>The weight that calms noise most.</summary>
    public const float Full = 0.25f;

    public static Sheet Apply(Sheet source, float weight, PageRun run)
    {
        Smoothing kernel = run.Create(new Factory());
        return run.Make(source.Width, source.Height, (target, y) => kernel.Fill(source.Row(y), source.Stride, weight, target.Row(y), source.Width));
    }

    protected abstract void Fill(byte* source, nint stride, float weight, byte* target, nint count);

    private sealed class Factory : INumberKernelFactory<Smoothing>
    {
        Smoothing INumberKernelFactory<Smoothing>.Create<T, TV>() => new Kernel<T, TV>();
    }

    private sealed class Kernel<T, TV> : Smoothing
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        protected override void Fill(byte* source, nint stride, float weight, byte* target, nint count)
        {
            TV side = Lanes<T, TV>.Of(weight);
            TV middle = Lanes<T, TV>.Of(1 - 2 * weight);
            TV half = Lanes<T, TV>.Of(0.5);
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV outer = Across(source + x - stride, side, middle) + Across(source + x + stride, side, middle);
                TV.StoreAs(side * outer + middle * Across(source + x, side, middle) + half, target + x);
            }
        }

        [MethodImpl(Inline)]
        private static TV Across(byte* at, TV side, TV middle) => side * (TV.LoadFrom(at - 1) + TV.LoadFrom(at + 1)) + middle * TV.LoadFrom(at);
    }
}
