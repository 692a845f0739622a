namespace OrderFilters.Tools.Comparison;

/// <summary>
/// Tells the pixels that only smooth an edge: they lie on a slope of brightness, one end of which is a flat area in both images.
/// After Vyšniauskas, "Anti-aliased Pixel and Intensity Slope Detector", with the ties and borders that give pixelmatch's counts.
/// </summary>
internal abstract class AntiAliasing
{
    public static AntiAliasing Of(FramePair frames) => frames.Images.SampleType switch
    {
        SampleType.Byte => new Over<byte>(frames),
        SampleType.UInt16 => new Over<ushort>(frames),
        _ => new Over<float>(frames),
    };

    /// <summary>Tells whether a pixel smooths an edge in either image.</summary>
    public abstract bool Explains(int x, int y);

    private sealed class Over<TSample>(FramePair frames) : AntiAliasing
        where TSample : unmanaged, INumber<TSample>
    {
        // A pixel with this many neighbours like itself is in a flat area.
        private const int FlatNeighbors = 3;

        private readonly Pixels<TSample> actual = new(frames.Actual, frames.Images);
        private readonly Pixels<TSample> expected = new(frames.Expected, frames.Images);
        private readonly int lastColumn = frames.Width - 1;
        private readonly int lastRow = frames.Height - 1;

        [MethodImpl(Hot)]
        public override bool Explains(int x, int y) => SmoothsEdge(actual, x, y) || SmoothsEdge(expected, x, y);

        [MethodImpl(Hot)]
        private bool SmoothsEdge(in Pixels<TSample> pixels, int x, int y)
        {
            Rgba center = pixels.ColorAt(x, y);
            long number = y * (lastColumn + 1L) + x;
            int alike = NeighborsOutside(x, y);
            (double Step, int X, int Y) brightest = default;
            (double Step, int X, int Y) darkest = default;

            // Column by column: of equal neighbours, the first one stands.
            for (int column = Math.Max(x - 1, 0); column <= Math.Min(x + 1, lastColumn); column++)
            {
                for (int row = Math.Max(y - 1, 0); row <= Math.Min(y + 1, lastRow); row++)
                {
                    if (column == x && row == y)
                    {
                        continue;
                    }

                    double step = YiqStep.Between(center, pixels.ColorAt(column, row), number).Brightness;
                    if (step < brightest.Step)
                    {
                        brightest = (step, column, row);
                    }
                    else if (step > darkest.Step)
                    {
                        darkest = (step, column, row);
                    }
                    else if (step == 0 && ++alike == FlatNeighbors)
                    {
                        return false;
                    }
                }
            }

            bool isOnSlope = brightest.Step < 0 && darkest.Step > 0;
            return isOnSlope && (IsFlatInBoth(brightest.X, brightest.Y) || IsFlatInBoth(darkest.X, darkest.Y));
        }

        [MethodImpl(Inline)]
        private bool IsFlatInBoth(int x, int y) => IsFlat(actual, x, y) && IsFlat(expected, x, y);

        [MethodImpl(Hot)]
        private bool IsFlat(in Pixels<TSample> pixels, int x, int y)
        {
            // The loops meet the pixel itself too.
            int alike = NeighborsOutside(x, y) - 1;
            for (int row = Math.Max(y - 1, 0); row <= Math.Min(y + 1, lastRow); row++)
            {
                for (int column = Math.Max(x - 1, 0); column <= Math.Min(x + 1, lastColumn); column++)
                {
                    if (pixels.AreEqual(x, y, column, row) && ++alike == FlatNeighbors)
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        // All that lies beyond the border counts as one neighbour of the same colour.
        [MethodImpl(Inline)]
        private int NeighborsOutside(int x, int y) => x == 0 || y == 0 || x == lastColumn || y == lastRow ? 1 : 0;
    }

    /// <summary>Reads single pixels of one side. Its planes have one size, and so one stride.</summary>
    private readonly unsafe struct Pixels<TSample>(Side side, ImagePair images)
        where TSample : unmanaged, INumber<TSample>
    {
        private readonly TSample* red = side.Planes[0].Row<TSample>(0);
        private readonly TSample* green = side.Planes[1 % images.ColorChannels].Row<TSample>(0);
        private readonly TSample* blue = side.Planes[2 % images.ColorChannels].Row<TSample>(0);
        private readonly TSample* alpha = images.HasAlpha ? side.Planes[^1].Row<TSample>(0) : null;
        private readonly long stride = side.Planes[0].Stride / sizeof(TSample);

        [MethodImpl(Inline)]
        public Rgba ColorAt(int x, int y)
        {
            long at = y * stride + x;
            return new Rgba(Level(red[at]), Level(green[at]), Level(blue[at]), alpha is null ? byte.MaxValue : Level(alpha[at]));
        }

        [MethodImpl(Inline)]
        public bool AreEqual(int x, int y, int otherX, int otherY)
        {
            long at = y * stride + x;
            long other = otherY * stride + otherX;
            return red[at] == red[other] && green[at] == green[other] && blue[at] == blue[other] && (alpha is null || alpha[at] == alpha[other]);
        }

        // Dividing keeps an 8-bit picture's levels whole after it was widened to 16 bits, and so its ties.
        [MethodImpl(Inline)]
        private static double Level(TSample sample) => sizeof(TSample) switch
        {
            sizeof(byte) => double.CreateTruncating(sample),
            sizeof(ushort) => double.CreateTruncating(sample) / 257,
            _ => float.CreateTruncating(sample) * byte.MaxValue,
        };
    }
}
