using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Outliers;

/// <summary>Puts the source's samples back among the medians, wherever they are no outliers.</summary>
internal abstract class OutlierRule
{
    public static OutlierRule For(SampleType type, double gap, OutlierTarget target, VectorWidth width)
    {
        // No difference is more than this.
        double never = type == SampleType.Single ? double.PositiveInfinity : type.FullScale();
        double above = target is OutlierTarget.Both or OutlierTarget.Bright ? Math.Min(gap, never) : never;
        double below = target is OutlierTarget.Both or OutlierTarget.Dark ? Math.Min(gap, never) : never;
        return SampleKernels.ForSamples(type, width, new Factory(above, below));
    }

    /// <summary>Rewrites a tile of medians, and touches nothing outside it.</summary>
    public abstract void Apply(Plane source, Plane medians, Tile tile);

    private sealed class Factory(double above, double below) : INumberKernelFactory<OutlierRule>
    {
        OutlierRule INumberKernelFactory<OutlierRule>.Create<T, TV>() => new Kernel<T, TV>(T.CreateTruncating(above), T.CreateTruncating(below));
    }

    private sealed unsafe class Kernel<T, TV>(T gapAbove, T gapBelow) : OutlierRule
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public override void Apply(Plane source, Plane medians, Tile tile)
        {
            if (tile.Width < TV.Count)
            {
                new Kernel<T, V1<T>>(gapAbove, gapBelow).Apply(source, medians, tile);
                return;
            }

            TV above = TV.Of(gapAbove);
            TV below = TV.Of(gapBelow);
            nint last = tile.Width - TV.Count;
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                T* samples = source.Row<T>(y) + tile.X;
                T* results = medians.Row<T>(y) + tile.X;

                // The last vector overlaps the one before, so it is read before that is written.
                TV end = Choose(TV.Load(samples + last), TV.Load(results + last), above, below);
                for (nint x = 0; x < last; x += TV.Count)
                {
                    TV.Store(Choose(TV.Load(samples + x), TV.Load(results + x), above, below), results + x);
                }

                TV.Store(end, results + last);
            }
        }

        [MethodImpl(Inline)]
        private static TV Choose(TV sample, TV median, TV gapAbove, TV gapBelow)
        {
            if (typeof(T) == typeof(float))
            {
                TV present = TV.IfAtMost(sample, sample, sample, median);
                return TV.IfLess(gapAbove, sample - median, median, TV.IfLess(gapBelow, median - sample, median, present));
            }

            TV higher = TV.Max(sample, median);
            return TV.IfLess(gapAbove, higher - median, median, TV.IfLess(gapBelow, higher - sample, median, sample));
        }
    }
}
