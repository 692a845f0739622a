using OrderFilters.Commands.Arguments;
using OrderFilters.Filters.NoiseModels;

namespace OrderFilters.Commands;

/// <summary>Corrupts images with noise of a known kind, to try filters on.</summary>
/// <remarks>
/// <para>An impulse is a sample drawn evenly from black to white, which for floats is 0 to 1. Gaussian noise stops at black and white for integers only.</para>
/// <para>Alpha passes through, and each frame gets noise of its own. A parameter that the model does not use draws a warning.</para>
/// </remarks>
/// <example>
/// Hit one pixel in five, the same ones every time.
/// <code>Add-FilterImageNoise photo.png -Model CorrelatedImpulse -Probability 0.2 -Seed 1 | Export-FilterImage noisy.png</code>
/// </example>
/// <example>
/// See how much grain a mean removes.
/// <code>Add-FilterImageNoise photo.png -Model Gaussian -Sigma 20 | Invoke-MeanFilter | Compare-FilterImage -Reference photo.png</code>
/// </example>
/// <seealso cref="CompareFilterImageCommand"/>
/// <seealso cref="InvokeEntropyVectorFilterCommand"/>
[Cmdlet(VerbsCommon.Add, "FilterImageNoise", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class AddFilterImageNoiseCommand : RegionFilterCommand
{
    /// <summary>
    /// UncorrelatedImpulse hits each sample by itself. CorrelatedImpulse hits a pixel, in one channel or in all three. Gaussian adds grain to every sample.
    /// Mixed is Gaussian, then CorrelatedImpulse. SaltAndPepper turns a pixel black or white.
    /// </summary>
    [Parameter]
    public NoiseModel Model { get; set; }

    /// <summary>How likely a pixel is to be hit, from 0 to 1. Under UncorrelatedImpulse, how likely each sample is.</summary>
    [Parameter]
    [Number]
    public double Probability { get; set; } = Noise.DefaultProbability;

    /// <summary>How likely a correlated hit is to take red, green or blue alone: one number for all, or three. The other hits take all three channels.</summary>
    [Parameter]
    [Numbers]
    public double[] ChannelProbability { get; set; } = [Noise.DefaultChannelProbability];

    /// <summary>The standard deviation of Gaussian noise, in sample units. The default is 10 for Byte, 2570 for UInt16 and 10/255 for Single.</summary>
    [Parameter]
    [Number]
    public double? Sigma { get; set; }

    /// <summary>A whole number that fixes the noise. Images of one size then get the same noise. Without it, each gets new noise.</summary>
    [Parameter]
    [WholeNumber]
    public long? Seed { get; set; }

    private protected override void Prepare()
    {
        var settings = new NoiseSettings(Model, Probability, ChannelProbability, Sigma);
        WarnUnless(Model != NoiseModel.Gaussian, nameof(Probability));
        WarnUnless(Model is NoiseModel.CorrelatedImpulse or NoiseModel.Mixed, nameof(ChannelProbability));
        WarnUnless(settings.HasGrain, nameof(Sigma));
    }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => Noise.Add(image, Model, Probability, ChannelProbability, Sigma, Seed, options);

    private void WarnUnless(bool isUsed, string parameter)
    {
        if (!isUsed && IsGiven(parameter))
        {
            Warn($"-{parameter} has no effect under -Model {Model}.");
        }
    }
}
