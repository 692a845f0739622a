using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>Crops, inverts or stretches an image, changes its sample type or channels, or picks frames from it.</summary>
/// <remarks>
/// <para>
/// The steps are taken in this order: -Frame, -Crop, -Background, -Channels, -Stretch, -SampleType, -Invert. The result keeps its name, DPI and metadata,
/// and a map's place on the earth moves with the crop. Samples that are NoData stay missing.
/// </para>
/// <para>
/// Black stays black and white stays white: 255 as Byte is 65535 as UInt16 and 1 as Single. Integers round to nearest, halves up.
/// On the way to an integer type, values outside 0 to 1 are clipped and NaN becomes 0, with a warning. -Stretch 0,100 fits any range in.
/// </para>
/// <para>
/// Grey is 0.299 R + 0.587 G + 0.114 B. Alpha is added as opaque, and dropped without blending unless -Background is given.
/// A change between grey and colour drops the ICC profile.
/// </para>
/// </remarks>
/// <example>
/// Make a 16-bit grey copy of a photo.
/// <code>ConvertTo-FilterImage photo.png -Channels Grey -SampleType UInt16 | Export-FilterImage grey.tif</code>
/// </example>
/// <example>
/// Save the first slice of a stack, with its contrast spread over 8 bits.
/// <code>ConvertTo-FilterImage stack.tif -Frame 0 -Stretch 0.5, 99.5 -SampleType Byte | Export-FilterImage first.png</code>
/// </example>
/// <example>
/// Cut out a corner of a negative, and make it positive.
/// <code>ConvertTo-FilterImage scan.tif -Crop 4, 4, 32, 24 -Invert | Export-FilterImage positive.tif</code>
/// </example>
/// <seealso cref="ImportFilterImageCommand"/>
[Cmdlet(VerbsData.ConvertTo, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class ConvertToFilterImageCommand : FilterCommand
{
    private ConversionSteps steps = new();
    private BackgroundColor? background;

    /// <summary>The sample type to convert to. The default is the image's own.</summary>
    [Parameter]
    [Alias("S")]
    public SampleType? SampleType { get; set; }

    /// <summary>The channels to convert to: Grey (1), GreyAlpha (2), Rgb (3) or Rgba (4). The default is the image's own.</summary>
    [Parameter]
    [Alias("C")]
    [ChannelCount]
    [ArgumentCompleter(typeof(ChannelNames))]
    [ValidateRange(1, 4)]
    public int? Channels { get; set; }

    /// <summary>The frames to keep, in this order, counted from 0 at the first or from -1 at the last. The default is all.</summary>
    [Parameter]
    [WholeNumbers]
    [ValidateNotNullOrEmpty]
    public int[]? Frame { get; set; }

    /// <summary>The part of each frame to keep: x, y, width and height, from 0 at the top left.</summary>
    [Parameter]
    [WholeNumbers]
    public int[]? Crop { get; set; }

    /// <summary>Makes each sample white minus itself. Alpha stays.</summary>
    [Parameter]
    public SwitchParameter Invert { get; set; }

    /// <summary>
    /// Two percentiles, from 0 to 100, that become black and white. What lies beyond them is clipped.
    /// They are found for each frame, over its colour channels together.
    /// </summary>
    [Parameter]
    [Numbers]
    public double[]? Stretch { get; set; }

    /// <summary>
    /// The colour to lay an image with alpha on, which leaves it none: a name such as White, a code such as '#FF8000',
    /// or a grey or red, green and blue in the image's sample units. An image without alpha stays as it is.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Background { get; set; }

    private protected override void Prepare()
    {
        background = Background is null ? null : BackgroundColor.Read(Background, nameof(Background));
        steps = new ConversionSteps
        {
            Frames = Frame,
            Crop = Crop switch
            {
                null => null,
                [int x, int y, int width, int height] => new PixelRectangle(x, y, width, height),
                _ => throw new ArgumentException($"Crop has {Crop.Length} number(s), but takes four: x, y, width and height."),
            },
            Background = background?.Values,
            Channels = Channels,
            Stretch = Stretch switch
            {
                null => null,
                [double low, double high] => (low, high),
                _ => throw new ArgumentException($"Stretch has {Stretch.Length} number(s), but takes two percentiles, such as 1,99."),
            },
            SampleType = SampleType,
            Invert = Invert,
        };
        steps.RequireValid();
    }

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) =>
        (steps with { Background = background?.In(image.SampleType) }).Apply(image, options);
}
