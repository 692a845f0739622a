using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>A colour that a page has chosen, in a space that is only looked into if the colour matters.</summary>
/// <param name="Space">The definition of its colour space.</param>
/// <param name="Components">Its numbers; null for the one that a space starts with, which is black.</param>
internal sealed record Paint(PdfValue? Space, double[]? Components)
{
    public static Paint Black { get; } = new(new PdfName("DeviceGray"), null);

    /// <summary>Gets red, green and blue; null for a pattern, or a space that is not supported.</summary>
    public byte[]? ToRgb(PdfFile file)
    {
        try
        {
            ColorSpace space = ColorSpace.Read(Space, file);
            return Components is null ? [0, 0, 0] : Components.Length == space.Components ? space.ToRgb(Components) : null;
        }
        catch (ImageFileException exception) when (exception.Error == ImageFileError.UnsupportedFeature)
        {
            return null;
        }
    }
}
