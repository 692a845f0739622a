using OrderFilters.Ground.Basics;

namespace OrderFilters.Filters.NoiseModels;

/// <summary>A noise model with its parameters, checked.</summary>
internal sealed class NoiseSettings
{
    public NoiseSettings(NoiseModel model, double probability, IReadOnlyList<double>? channelProbability, double? sigma)
    {
        Setting.RequireDefined(model, "Model");
        Setting.RequireWithin(probability, 0, 1, "Probability");
        if (sigma is not (null or (>= 0 and <= float.MaxValue)))
        {
            throw new ArgumentException(FormattableString.Invariant($"Sigma is {sigma}, but must be a finite number from 0 up."));
        }

        channelProbability ??= [Noise.DefaultChannelProbability];
        if (channelProbability.Count is not (1 or 3))
        {
            throw new ArgumentException($"ChannelProbability has {channelProbability.Count} numbers, but takes one for all channels, or three.");
        }

        double total = 0;
        for (int channel = 0; channel < ChannelLimits.Length; channel++)
        {
            double share = channelProbability[channel % channelProbability.Count];
            Setting.RequireWithin(share, 0, 1, "ChannelProbability");
            ChannelLimits[channel] = total += share;
        }

        // Decimal fractions that add up to 1 may come out a little above it.
        if (total > 1 + 1e-9)
        {
            throw new ArgumentException(FormattableString.Invariant($"ChannelProbability adds up to {total:G6} over the three channels, but can be at most 1."));
        }

        (Model, Probability, Sigma) = (model, probability, sigma);
    }

    public NoiseModel Model { get; }

    public bool HasGrain => Model is NoiseModel.Gaussian or NoiseModel.Mixed;

    public double Probability { get; }

    /// <summary>Gets the running totals of the chances that a hit takes red, green or blue alone.</summary>
    public double[] ChannelLimits { get; } = new double[3];

    public double? Sigma { get; }
}
