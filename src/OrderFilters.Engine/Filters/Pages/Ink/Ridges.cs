using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>
/// Finds the pixels where the slope is steeper than just before and behind them, as in Canny, "A Computational Approach to Edge Detection".
/// A slope is Sobel's, scaled so that a sudden step gives its height.
/// </summary>
internal static unsafe class Ridges
{
    /// <summary>Writes the slope at each ridge, and 0 elsewhere.</summary>
    public static void Find(Sheet source, Plane target, PageRun run) =>
        run.ForEach(Tiling.Bands(target, target.Width, 2, run.Filter.Threads), scratch => new Factory(source, target, scratch));

    [MethodImpl(Inline)]
    public static float SlopeAt(Sheet source, int x, int y)
    {
        (V1<float> across, V1<float> down) = Kernel<float, V1<float>>.Gradient(source.Row(y) + x, source.Stride);
        return MathF.Sqrt(across.Lane * across.Lane + down.Lane * down.Lane) / 4;
    }

    private sealed class Factory(Sheet source, Plane target, Scratch scratch) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new Kernel<T, TV>(source, target, scratch);
    }

    private sealed class Kernel<T, TV>(Sheet source, Plane target, Scratch scratch) : ITileKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        // The tangent of 22.5 degrees, which parts the slopes along an axis from the diagonal ones.
        private const double Tangent = 0.41421356;

        private readonly nint rowLength = Block.WholeVectors<T>(source.Width + 2) + Block.Alignment;

        // Three rows in turn, each as its slopes across, its slopes down and their squared lengths, from column -1 on.
        private readonly T* rows = scratch.TakeZeroed<T>(9L * (Block.WholeVectors<T>(source.Width + 2) + Block.Alignment));

        [MethodImpl(Inline)]
        public static (TV Across, TV Down) Gradient(byte* at, nint stride)
        {
            TV falling = TV.LoadFrom(at + stride + 1) - TV.LoadFrom(at - stride - 1);
            TV rising = TV.LoadFrom(at - stride + 1) - TV.LoadFrom(at + stride - 1);
            TV across = TV.LoadFrom(at + 1) - TV.LoadFrom(at - 1);
            TV down = TV.LoadFrom(at + stride) - TV.LoadFrom(at - stride);
            return (across + across + falling + rising, down + down + falling - rising);
        }

        [MethodImpl(Hot)]
        public void Fill(Tile tile)
        {
            Measure(tile.Y - 1);
            Measure(tile.Y);
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                Measure(y + 1);
                Thin(y);
            }
        }

        [MethodImpl(Inline)]
        private T* Slopes(int y) => rows + (y + 1) % 3 * 3 * rowLength;

        [MethodImpl(Hot)]
        private void Measure(int y)
        {
            byte* pixels = source.Row(y) - 1;
            T* slopes = Slopes(y);
            nint length = rowLength;
            for (nint x = 0, stride = source.Stride, count = source.Width + 2; x < count; x += TV.Count)
            {
                (TV across, TV down) = Gradient(pixels + x, stride);
                TV.Store(across, slopes + x);
                TV.Store(down, slopes + length + x);
                TV.Store(across * across + down * down, slopes + 2 * length + x);
            }
        }

        [MethodImpl(Hot)]
        private void Thin(int y)
        {
            nint length = rowLength;
            T* slopes = Slopes(y) + 1;
            T* above = Slopes(y - 1) + 2 * length + 1;
            T* here = slopes + 2 * length;
            T* below = Slopes(y + 1) + 2 * length + 1;
            byte* results = target.Row<byte>(y);
            TV zero = Lanes<T, TV>.Of(0);
            TV tangent = Lanes<T, TV>.Of(Tangent);
            for (nint x = 0, count = source.Width; x < count; x += TV.Count)
            {
                TV across = TV.Load(slopes + x);
                TV down = TV.Load(slopes + length + x);
                TV before = TV.IfLess(across * down, zero, TV.Load(above + x + 1), TV.Load(above + x - 1));
                TV behind = TV.IfLess(across * down, zero, TV.Load(below + x - 1), TV.Load(below + x + 1));
                across = Lanes<T, TV>.Abs(across);
                down = Lanes<T, TV>.Abs(down);
                before = TV.IfLess(down, tangent * across, TV.Load(here + x - 1), before);
                behind = TV.IfLess(down, tangent * across, TV.Load(here + x + 1), behind);
                before = TV.IfLess(across, tangent * down, TV.Load(above + x), before);
                behind = TV.IfLess(across, tangent * down, TV.Load(below + x), behind);

                // Of two equal neighbours, the first is the ridge.
                TV square = TV.Load(here + x);
                square = TV.IfLess(before, square, TV.IfAtMost(behind, square, square, zero), zero);
                TV slope = TV.Sqrt(square) * Lanes<T, TV>.Of(0.25) + Lanes<T, TV>.Of(0.5);
                TV.StoreAs(TV.Min(slope, Lanes<T, TV>.Of(byte.MaxValue)), results + x);
            }
        }
    }
}
