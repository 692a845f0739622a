using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands;

/// <summary>Makes an image from numbers, or of one colour.</summary>
/// <remarks>
/// <para>A signal is an image one row high. A value that the sample type cannot hold is an error: nothing is rounded or clipped to an integer type. A value that Single rounds visibly draws a warning.</para>
/// </remarks>
/// <example>
/// Take the running maximum of a signal.
/// <code>(New-FilterImage -Width 6 -Height 1 -Samples 3, 1, 4, 1, 5, 9 | Invoke-MaxFilter -Size 3, 1).ToArray()</code>
/// </example>
/// <example>
/// Make an orange picture.
/// <code>New-FilterImage -Width 64 -Height 48 -Channels 3 -Fill 255, 128, 0 | Export-FilterImage orange.png</code>
/// </example>
/// <seealso cref="ConvertToFilterImageCommand"/>
[Cmdlet(VerbsCommon.New, "FilterImage", DefaultParameterSetName = nameof(Fill))]
[OutputType(typeof(FilterImage))]
public sealed class NewFilterImageCommand : OrderFiltersCommand
{
    private FilterImage? image;

    /// <summary>The number of columns.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [WholeNumber]
    [ValidateRange(1, Frame.MaximumSide)]
    public int Width { get; set; }

    /// <summary>The number of rows.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    [WholeNumber]
    [ValidateRange(1, Frame.MaximumSide)]
    public int Height { get; set; }

    /// <summary>The channels: Grey (1), GreyAlpha (2), Rgb (3) or Rgba (4).</summary>
    [Parameter]
    [ChannelCount]
    [ArgumentCompleter(typeof(ChannelNames))]
    [ValidateRange(1, 4)]
    public int Channels { get; set; } = 1;

    /// <summary>The number of frames.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, int.MaxValue)]
    public int FrameCount { get; set; } = 1;

    /// <summary>The type of the samples. The default is UInt16 for a ushort[] in -Samples, Single for a float[] or double[], and otherwise Byte.</summary>
    [Parameter]
    public SampleType? SampleType { get; set; }

    /// <summary>All the samples, ordered by frame, row, column and channel, as ToArray() gives them. Nested arrays are read in order.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Samples))]
    public object? Samples { get; set; }

    /// <summary>The value of every sample, or one value for each channel.</summary>
    [Parameter(ParameterSetName = nameof(Fill))]
    [Numbers]
    public double[] Fill { get; set; } = [0];

    /// <inheritdoc/>
    protected override void ProcessRecord() => WriteObject(StoredFormConverter.Sendable(image!));

    private protected override void Prepare()
    {
        if (Samples is not null)
        {
            image = FilterImage.FromSamples(SampleArrays.Read(Samples, SampleType, WriteWarning), Width, Height, Channels, FrameCount);
            return;
        }

        SampleType type = SampleType ?? OrderFilters.SampleType.Byte;
        SampleArrays.WarnOfRounding(Fill, type, nameof(Fill), WriteWarning);
        image = ImageConversion.Filled(Width, Height, FrameCount, type, FillForEachChannel());
    }

    private double[] FillForEachChannel() => Fill.Length == Channels ? Fill
        : Fill.Length == 1 ? [.. Enumerable.Repeat(Fill[0], Channels)]
        : throw new ArgumentException($"Fill has {Fill.Length} values, but takes one, or one for each of the {Channels} channel(s).");
}
