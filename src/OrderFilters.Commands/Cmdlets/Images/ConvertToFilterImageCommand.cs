using OrderFilters.Commands.Arguments;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands;

/// <summary>Changes an image's sample type or channels, or picks frames from it.</summary>
/// <remarks>
/// <para>
/// Black stays black and white stays white: 255 as Byte is 65535 as UInt16 and 1 as Single. Integers round to nearest, halves up.
/// On the way to an integer type, values outside 0 to 1 are clipped and NaN becomes 0.
/// </para>
/// <para>Grey is 0.299 R + 0.587 G + 0.114 B. Alpha is added as opaque, and dropped without blending. A change between grey and colour drops the ICC profile.</para>
/// </remarks>
/// <example>
/// Make a 16-bit grey copy of a photo.
/// <code>ConvertTo-FilterImage photo.png -Channels 1 -SampleType UInt16 | Export-FilterImage grey.tif</code>
/// </example>
/// <example>
/// Save the first slice of a stack.
/// <code>ConvertTo-FilterImage stack.tif -Frame 0 | Export-FilterImage first.png</code>
/// </example>
/// <seealso cref="ImportFilterImageCommand"/>
[Cmdlet(VerbsData.ConvertTo, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class ConvertToFilterImageCommand : ImageInputCommand
{
    /// <summary>The sample type to convert to. The default is the image's own.</summary>
    [Parameter]
    public SampleType? SampleType { get; set; }

    /// <summary>The channels to convert to: 1 grey, 2 grey and alpha, 3 RGB, 4 RGBA. The default is the image's own.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 4)]
    public int? Channels { get; set; }

    /// <summary>The frames to keep, in this order, counted from 0 at the first or from -1 at the last. The default is all.</summary>
    [Parameter]
    [WholeNumbers]
    [ValidateNotNullOrEmpty]
    public int[]? Frame { get; set; }

    private protected override object Process(FilterImage image) =>
        ImageConversion.Convert(image, SampleType ?? image.SampleType, Channels ?? image.Channels, Frame, Cancellation);
}
