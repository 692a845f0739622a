using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Tools.Comparison;

/// <summary>Is shown each pixel's largest error, for a stretch that is not the same in both frames.</summary>
internal delegate void ErrorViewer(int x, int y, ReadOnlySpan<double> errors);

/// <summary>One thread's part of a comparison.</summary>
internal interface IBandComparer
{
    Differences Compare(Tile band, ErrorViewer? viewer);
}

/// <summary>Walks a band of rows in stretches, and tallies their errors.</summary>
internal static class BandComparer
{
    public static IBandComparer For(FramePair frames, bool measureColors, Scratch scratch) =>
        Specialization.ForNumbers<double, IBandComparer>(frames.Images.Options.VectorWidth, new Factory(frames, measureColors, scratch));

    private sealed class Factory(FramePair frames, bool measureColors, Scratch scratch) : INumberKernelFactory<IBandComparer>
    {
        IBandComparer INumberKernelFactory<IBandComparer>.Create<T, TV>() => new Kernel<T, TV>(frames, measureColors, scratch);
    }

    private sealed unsafe class Kernel<T, TV>(FramePair frames, bool measureColors, Scratch scratch) : IBandComparer
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        private readonly PixelErrors<T, TV> errors = new(frames, scratch);
        private readonly ColorDifference<T, TV>? colors = measureColors ? new(frames, scratch) : null;
        private readonly T* absoluteSums = scratch.TakeZeroed<T>(Stretches.Length);
        private readonly T* squaredSums = scratch.TakeZeroed<T>(Stretches.Length);

        public Differences Compare(Tile band, ErrorViewer? viewer)
        {
            var found = new Differences();
            errors.StartBand(band);
            try
            {
                for (int y = band.Y; y < band.Y + band.Height; y++)
                {
                    frames.Cancellation.ThrowIfCancellationRequested();
                    CompareRow(y, found, viewer);
                }
            }
            finally
            {
                errors.FinishBand();
            }

            found.AbsoluteSum = Stretches<T, TV>.TakeSum(absoluteSums);
            found.SquaredSum = Stretches<T, TV>.TakeSum(squaredSums);
            (found.ColorDistance, found.ColorLength) = colors?.TakeSums() ?? default;
            return found;
        }

        [MethodImpl(Hot)]
        private void CompareRow(int y, Differences found, ErrorViewer? viewer)
        {
            for (int x = 0; x < frames.Width; x += Stretches.Length)
            {
                int count = Math.Min(Stretches.Length, frames.Width - x);
                bool differs = errors.Find(x, y, count) && Tally(x, y, count, found);
                colors?.Add(x, y, count, differs ? errors : null);
                if (differs)
                {
                    viewer?.Invoke(x, y, new ReadOnlySpan<double>(errors.Largest, count));
                }
            }
        }

        // Tells whether any error is left in the stretch.
        [MethodImpl(Hot)]
        private bool Tally(int x, int y, int count, Differences found)
        {
            double tolerance = frames.Images.Options.Tolerance;
            TV allowed = Lanes<T, TV>.Of(tolerance);
            TV zero = Lanes<T, TV>.Of(0);
            TV worst = zero;
            int pixels = 0;
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV largest = TV.Load(errors.Largest + i);
                worst = TV.Max(worst, largest);
                pixels += BitOperations.PopCount(TV.LessBits(allowed, largest));
                TV.Store(TV.Load(absoluteSums + i) + TV.IfLess(zero, largest, TV.Load(errors.Absolute + i), zero), absoluteSums + i);
                TV.Store(TV.Load(squaredSums + i) + TV.IfLess(zero, largest, TV.Load(errors.Squared + i), zero), squaredSums + i);
            }

            if (pixels > 0)
            {
                found.AddPixels(pixels, Extent(x, y, count, tolerance));
            }

            if (TV.LessBits(Lanes<T, TV>.Of(found.Largest), worst) != 0)
            {
                NoteLargest(x, y, count, found);
            }

            return TV.LessBits(zero, worst) != 0;
        }

        // From the first pixel over the tolerance to the last.
        [MethodImpl(Hot)]
        private Patch Extent(int x, int y, int count, double tolerance)
        {
            double* largest = (double*)errors.Largest;
            int first = 0;
            while (largest[first] <= tolerance)
            {
                first++;
            }

            int last = count - 1;
            while (largest[last] <= tolerance)
            {
                last--;
            }

            return new Patch(x + first, y, last - first + 1);
        }

        [MethodImpl(Hot)]
        private void NoteLargest(int x, int y, int count, Differences found)
        {
            double* largest = (double*)errors.Largest;
            for (int i = 0; i < count; i++)
            {
                if (largest[i] > found.Largest)
                {
                    found.Largest = largest[i];
                    found.LargestAt = (x + i, y, frames.Index);
                }
            }
        }
    }
}
