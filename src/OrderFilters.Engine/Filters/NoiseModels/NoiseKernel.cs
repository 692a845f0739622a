using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Filters.NoiseModels;

/// <summary>Corrupts the rows of a tile, each from a random stream that depends only on the seed and on where it starts.</summary>
internal sealed unsafe class NoiseKernel<T>(Plane[] sources, Plane[] targets, NoiseSettings settings, SampleType nominalType, ulong seed) : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
{
    private readonly double white = nominalType.FullScale();
    private Ziggurat? normals;

    private static bool AreFloats => typeof(T) == typeof(float);

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            var random = new RandomStream(seed, ((ulong)y << 32) + (ulong)tile.X);
            for (int channel = 0; channel < sources.Length; channel++)
            {
                Span<T> row = targets[channel].RowSpan<T>(y).Slice(tile.X, tile.Width);
                sources[channel].RowSpan<T>(y).Slice(tile.X, tile.Width).CopyTo(row);
                if (settings.HasGrain)
                {
                    AddGaussian(row, random.Split());
                }
                else if (settings.Model == NoiseModel.UncorrelatedImpulse)
                {
                    HitSamples(row, random.Split());
                }
            }

            if (settings.Model is not (NoiseModel.Gaussian or NoiseModel.UncorrelatedImpulse))
            {
                HitPixels(y, tile, random);
            }
        }
    }

    [MethodImpl(Hot)]
    private void AddGaussian(Span<T> row, RandomStream random)
    {
        (double sigma, double highest, Ziggurat normals) = (settings.Sigma ?? white * 10 / 255, white, this.normals ??= new Ziggurat());
        foreach (ref T sample in row)
        {
            double noisy = double.CreateTruncating(sample) + sigma * normals.Draw(ref random);
            sample = AreFloats ? T.CreateTruncating(noisy) : T.CreateTruncating(double.ConvertToIntegerNative<int>(double.ClampNative(noisy + 0.5, 0, highest)));
        }
    }

    [MethodImpl(Hot)]
    private void HitSamples(Span<T> row, RandomStream random)
    {
        double probability = settings.Probability;
        foreach (ref T sample in row)
        {
            if (random.NextFraction() < probability)
            {
                sample = Impulse(ref random);
            }
        }
    }

    [MethodImpl(Hot)]
    private void HitPixels(int y, Tile tile, RandomStream random)
    {
        double[] limits = settings.ChannelLimits;
        for (int x = tile.X; x < tile.X + tile.Width; x++)
        {
            if (random.NextFraction() >= settings.Probability)
            {
                continue;
            }

            double draw = random.NextFraction();
            for (int channel = 0; channel < targets.Length; channel++)
            {
                if (settings.Model == NoiseModel.SaltAndPepper)
                {
                    targets[channel].Row<T>(y)[x] = T.CreateTruncating(draw < 0.5 ? 0 : white);
                }
                else if (targets.Length == 1 || draw >= limits[^1] || (draw < limits[channel] && (channel == 0 || draw >= limits[channel - 1])))
                {
                    targets[channel].Row<T>(y)[x] = Impulse(ref random);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private T Impulse(ref RandomStream random) =>
        !AreFloats ? T.CreateTruncating(random.Next())
        : nominalType == SampleType.Single ? T.CreateTruncating(random.NextFraction())
        : T.CreateTruncating(random.Next() & (ulong)white);
}
