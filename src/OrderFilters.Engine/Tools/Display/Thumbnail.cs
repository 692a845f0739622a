using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Display;

/// <summary>Makes an 8-bit picture of a frame at any size, by averaging the pixels under each of its own. Missing samples are left out.</summary>
internal static class Thumbnail
{
    public static FilterImage Of(Still still, DisplayRange range, FrameSize size, CancellationToken cancellation)
    {
        int channels = still.ColorChannels + (still.HasAlpha ? 1 : 0);
        if (size == still.Frame.Size && still.Frame.SampleType == SampleType.Byte && !range.IsStretched)
        {
            return new FilterImage([new Frame(Array.ConvertAll(still.Frame.Planes[..channels], plane => plane.Share()))], ImageMetadata.None);
        }

        Plane[] planes = Frame.AllocatePlanes(size.Width, size.Height, channels, SampleType.Byte);
        Workers.Run(size.Height, Environment.ProcessorCount, _ => new RowAverager(still, range, planes).Fill, null, cancellation);
        return new FilterImage([new Frame(planes)], ImageMetadata.None);
    }

    /// <summary>Scales a size in proportion, to at least one pixel each way.</summary>
    public static FrameSize Scale(FrameSize size, double factor) =>
        new(Math.Max(1, (int)Math.Round(size.Width * factor)), Math.Max(1, (int)Math.Round(size.Height * factor)));

    // At least one pixel, so that an image smaller than the picture is enlarged.
    [MethodImpl(Inline)]
    private static (int Start, int End) Under(int cell, int cells, int length)
    {
        int start = (int)((long)cell * length / cells);
        return (start, Math.Max(start + 1, (int)((long)(cell + 1) * length / cells)));
    }

    private sealed class RowAverager(Still still, DisplayRange range, Plane[] picture)
    {
        private readonly double[] values = new double[still.Frame.Width];
        private readonly double[] opacities = new double[still.Frame.Width];
        private readonly double[] sums = new double[picture[0].Width];
        private readonly double[] weights = new double[picture[0].Width];
        private readonly (int Start, int End)[] columns =
            [.. Enumerable.Range(0, picture[0].Width).Select(column => Under(column, picture[0].Width, still.Frame.Width))];

        public void Fill(int row)
        {
            for (int channel = 0; channel < picture.Length; channel++)
            {
                bool isColor = channel < still.ColorChannels;
                Array.Clear(sums);
                Array.Clear(weights);
                for ((int y, int bottom) = Under(row, picture[0].Height, still.Frame.Height); y < bottom; y++)
                {
                    AddRow(channel, y, isColor);
                }

                Store(isColor ? range : DisplayRange.Natural, picture[channel].RowSpan<byte>(row));
            }
        }

        // Colours count by their opacity, so that what is hidden does not tint its neighbours.
        [MethodImpl(Hot)]
        private void AddRow(int channel, int y, bool isColor)
        {
            bool isWeighted = isColor && still.HasAlpha;
            if (still.HasAlpha)
            {
                SampleRows.Load(still.Frame.Planes[^1], 0, y, isColor ? opacities : values);
            }

            if (isColor)
            {
                still.LoadColor(channel, y, values);
            }

            for (int column = 0; column < columns.Length; column++)
            {
                double sum = 0;
                double total = 0;
                for ((int x, int right) = columns[column]; x < right; x++)
                {
                    double weight = isWeighted ? opacities[x] : 1;
                    if (weight > 0 && !double.IsNaN(values[x]))
                    {
                        sum += weight * values[x];
                        total += weight;
                    }
                }

                sums[column] += sum;
                weights[column] += total;
            }
        }

        [MethodImpl(Hot)]
        private void Store(DisplayRange shown, Span<byte> levels)
        {
            double black = shown.Black * still.White;
            double levelsPerUnit = byte.MaxValue / ((shown.White - shown.Black) * still.White);
            for (int column = 0; column < levels.Length; column++)
            {
                double level = (sums[column] / weights[column] - black) * levelsPerUnit;

                // The hair above a half makes up for factors that a double cannot hold.
                levels[column] = level > 0 ? (byte)Math.Min(level + (0.5 + 1e-9), byte.MaxValue) : byte.MinValue;
            }
        }
    }
}
