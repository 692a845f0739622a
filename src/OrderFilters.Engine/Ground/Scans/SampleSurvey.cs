using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Scans;

/// <summary>What float planes hold, which decides how arithmetic on them must be scaled and guarded.</summary>
/// <param name="Lowest">The smallest finite sample, or +∞ if there is none.</param>
/// <param name="Highest">The largest finite sample, or -∞.</param>
/// <param name="HasNaN">Whether any sample is NaN.</param>
/// <param name="HasInfinity">Whether any is infinite.</param>
internal sealed unsafe record SampleSurvey(double Lowest, double Highest, bool HasNaN, bool HasInfinity)
{
    private const int SamplesAtOnce = 1 << 18;

    private static readonly SampleSurvey Nothing = new(double.PositiveInfinity, double.NegativeInfinity, false, false);

    private interface IRowSurvey
    {
        SampleSurvey Take(Plane plane, Tile tile);
    }

    /// <summary>Surveys planes and a constant border. For integers it gives the type's range.</summary>
    public static SampleSurvey Of(Plane[] planes, FilterRun run)
    {
        if (run.SampleType != SampleType.Single)
        {
            return new SampleSurvey(0, run.SampleType.FullScale(), false, false);
        }

        IRowSurvey survey = Specialization.ForNumbers<float, IRowSurvey>(run.VectorWidth, new Factory());
        SampleSurvey whole = run.Border.Mode == BorderMode.Constant ? Nothing.With(run.Border.Value) : Nothing;
        foreach (Plane plane in planes)
        {
            var tiling = new Tiling(plane.Width, plane.Height, Math.Min(plane.Width, SamplesAtOnce), Integers.DivideUp(SamplesAtOnce, plane.Width));
            var parts = new SampleSurvey[tiling.Count];
            Workers.Run(parts.Length, run.Threads, _ => index => parts[index] = survey.Take(plane, tiling[index]), null, run.Cancellation);
            foreach (SampleSurvey part in parts)
            {
                whole = new(Math.Min(whole.Lowest, part.Lowest), Math.Max(whole.Highest, part.Highest), whole.HasNaN || part.HasNaN, whole.HasInfinity || part.HasInfinity);
            }
        }

        return whole;
    }

    private SampleSurvey With(double sample) =>
        double.IsNaN(sample) ? this with { HasNaN = true }
        : double.IsInfinity(sample) ? this with { HasInfinity = true }
        : this with { Lowest = Math.Min(Lowest, sample), Highest = Math.Max(Highest, sample) };

    private sealed class Factory : INumberKernelFactory<IRowSurvey>
    {
        IRowSurvey INumberKernelFactory<IRowSurvey>.Create<T, TV>() => new RowSurvey<T, TV>();
    }

    private sealed class RowSurvey<T, TV> : IRowSurvey
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public SampleSurvey Take(Plane plane, Tile tile)
        {
            if (tile.Width < TV.Count)
            {
                return new RowSurvey<T, V1<T>>().Take(plane, tile);
            }

            TV infinity = Lanes<T, TV>.Of(double.PositiveInfinity), negativeInfinity = Lanes<T, TV>.Of(double.NegativeInfinity), zero = TV.Of(T.Zero), one = TV.Of(T.One);
            TV lowest = infinity, highest = negativeInfinity, nans = zero, infinities = zero;
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                T* row = plane.Row<T>(y) + tile.X;
                for (nint x = 0, last = tile.Width - TV.Count; x < tile.Width; x += TV.Count)
                {
                    TV sample = TV.Load(row + Math.Min(x, last)), size = Lanes<T, TV>.Abs(sample);
                    lowest = TV.Min(lowest, TV.IfLess(size, infinity, sample, infinity));
                    highest = TV.Max(highest, TV.IfLess(size, infinity, sample, negativeInfinity));
                    nans = TV.IfAtMost(size, infinity, nans, one);
                    infinities = TV.IfAtMost(infinity, size, one, infinities);
                }
            }

            float* lanes = stackalloc float[2 * TV.Count];
            TV.Store(lowest, (T*)lanes);
            TV.Store(highest, (T*)lanes + TV.Count);
            for (int i = 1; i < TV.Count; i++)
            {
                (lanes[0], lanes[TV.Count]) = (Math.Min(lanes[0], lanes[i]), Math.Max(lanes[TV.Count], lanes[TV.Count + i]));
            }

            return new SampleSurvey(lanes[0], lanes[TV.Count], TV.LessBits(zero, nans) != 0, TV.LessBits(zero, infinities) != 0);
        }
    }
}
