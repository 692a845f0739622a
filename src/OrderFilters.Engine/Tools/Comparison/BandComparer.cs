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
    /// <summary>Makes a comparer. Floats hold the errors of bytes exactly, and their colours to five digits, at twice the speed of doubles.</summary>
    public static IBandComparer For(FramePair frames, bool measureColors, Scratch scratch)
    {
        ImagePair images = frames.Images;
        var factory = new Factory(frames, measureColors, scratch);
        bool takesFloats = images.SampleType == SampleType.Byte && (long)frames.Width * frames.Height >= images.Options.FewestPixelsForFloats;
        return takesFloats
            ? Specialization.ForNumbers<float, IBandComparer>(images.Options.VectorWidth, factory)
            : Specialization.ForNumbers<double, IBandComparer>(images.Options.VectorWidth, factory);
    }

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
        private readonly ColumnSums<T> absoluteSums = new(scratch);
        private readonly ColumnSums<T> squaredSums = new(scratch);

        public Differences Compare(Tile band, ErrorViewer? viewer)
        {
            var found = new Differences();
            errors.StartBand(band);
            try
            {
                for (int y = band.Y; y < band.Y + band.Height; y++)
                {
                    frames.Cancellation.ThrowIfCancellationRequested();
                    CompareRow(y, y > band.Y, found, viewer);
                }
            }
            finally
            {
                errors.FinishBand();
            }

            found.AbsoluteSum = absoluteSums.Take();
            found.SquaredSum = squaredSums.Take();
            found.ColorDistance = colors?.Distances.Take() ?? 0;
            found.ColorLength = colors?.Lengths.Take() ?? 0;
            return found;
        }

        [MethodImpl(Hot)]
        private void CompareRow(int y, bool followsAbove, Differences found, ErrorViewer? viewer)
        {
            for (int x = 0; x < frames.Width; x += Stretches.Length)
            {
                int count = Math.Min(Stretches.Length, frames.Width - x);
                bool differs = errors.Find(x, y, count) && Tally(x, y, count, found);
                colors?.Add(x, y, count, followsAbove, differs ? errors : null);
                if (differs && viewer is not null)
                {
                    Show(x, y, count, viewer);
                }
            }
        }

        [MethodImpl(Inline)]
        private double ErrorAt(int index) => double.CreateTruncating(errors.Largest[index]);

        [MethodImpl(Hot)]
        private void Show(int x, int y, int count, ErrorViewer viewer)
        {
            Span<double> largest = stackalloc double[count];
            for (int i = 0; i < count; i++)
            {
                largest[i] = ErrorAt(i);
            }

            viewer(x, y, largest);
        }

        // Tells whether any error is left in the stretch.
        [MethodImpl(Hot)]
        private bool Tally(int x, int y, int count, Differences found)
        {
            // The errors in floats are whole numbers, and a tolerance just under one must not be rounded up to it.
            double tolerance = Lanes<T, TV>.AreSingle ? Math.Floor(frames.Images.Options.Tolerance) : frames.Images.Options.Tolerance;
            TV allowed = Lanes<T, TV>.Of(tolerance);
            TV zero = Lanes<T, TV>.Of(0);
            TV worst = zero;
            int pixels = 0;
            T* largests = errors.Largest;
            T* absolutes = errors.Absolute;
            T* squares = errors.Squared;
            T* absoluteColumns = absoluteSums.NextColumns();
            T* squaredColumns = squaredSums.NextColumns();
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV largest = TV.Load(largests + i);
                worst = TV.Max(worst, largest);
                pixels += BitOperations.PopCount(TV.LessBits(allowed, largest));
                TV.Store(TV.Load(absoluteColumns + i) + TV.IfLess(zero, largest, TV.Load(absolutes + i), zero), absoluteColumns + i);
                TV.Store(TV.Load(squaredColumns + i) + TV.IfLess(zero, largest, TV.Load(squares + i), zero), squaredColumns + i);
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
            int first = 0;
            while (ErrorAt(first) <= tolerance)
            {
                first++;
            }

            int last = count - 1;
            while (ErrorAt(last) <= tolerance)
            {
                last--;
            }

            return new Patch(x + first, y, last - first + 1);
        }

        [MethodImpl(Hot)]
        private void NoteLargest(int x, int y, int count, Differences found)
        {
            for (int i = 0; i < count; i++)
            {
                if (ErrorAt(i) > found.Largest)
                {
                    found.Largest = ErrorAt(i);
                    found.LargestAt = (x + i, y, frames.Index);
                }
            }
        }
    }
}
