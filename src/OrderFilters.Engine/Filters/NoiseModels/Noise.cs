using OrderFilters.Filters.NoiseModels;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Noise models for trying filters out. The impulsive ones are equation 10 of the paper that <see cref="VectorFilter"/> follows.</summary>
public static class Noise
{
    internal const double DefaultProbability = 0.1;
    internal const double DefaultChannelProbability = 0.25;

    // Each piece of a row draws from a stream of its own, so that no thread waits for another's numbers.
    private const int PieceLength = 4096;
    private const int RowsAtOnce = 16;

    /// <summary>Corrupts the colour channels of every frame. Alpha passes through.</summary>
    /// <param name="image">The source.</param>
    /// <param name="model">The kind of noise.</param>
    /// <param name="probability">How likely a pixel is to be hit; for uncorrelated impulses, a sample.</param>
    /// <param name="channelProbability">How likely a correlated hit is to take red, green or blue alone: one number for each, or one for all. Null means 0.25.</param>
    /// <param name="sigma">The Gaussian's standard deviation, in sample units. Null means 10/255 of white.</param>
    /// <param name="seed">Fixes the result. Null draws a new one.</param>
    /// <param name="options">The threads and the stop token.</param>
    public static FilterImage Add(
        FilterImage image,
        NoiseModel model = default,
        double probability = DefaultProbability,
        IReadOnlyList<double>? channelProbability = null,
        double? sigma = null,
        long? seed = null,
        FilterOptions? options = null)
    {
        var settings = new NoiseSettings(model, probability, channelProbability, sigma);
        return MissingValues.Around(image, options, (present, given) => Corrupt(present, settings, seed ?? Random.Shared.NextInt64(), given));
    }

    private static FilterImage Corrupt(FilterImage image, NoiseSettings settings, long seed, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Ignore);
        var frameSeeds = new RandomStream((ulong)seed, 0);

        // A page gets the same noise whether it comes alone or with its document.
        for (int skipped = 0; skipped < options.FirstFrame; skipped++)
        {
            frameSeeds.Next();
        }

        return run.MapColors((sources, targets) =>
        {
            ulong frameSeed = frameSeeds.Next();
            run.ForEach(new Tiling(sources[0].Width, sources[0].Height, PieceLength, RowsAtOnce), _ => image.SampleType switch
            {
                SampleType.Byte => new NoiseKernel<byte>(sources, targets, settings, run.NominalType, frameSeed),
                SampleType.UInt16 => new NoiseKernel<ushort>(sources, targets, settings, run.NominalType, frameSeed),
                _ => new NoiseKernel<float>(sources, targets, settings, run.NominalType, frameSeed),
            });
        });
    }
}
