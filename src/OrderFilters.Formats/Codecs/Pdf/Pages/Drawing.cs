using OrderFilters.Formats.Codecs.Pdf.Images;
using OrderFilters.Formats.Codecs.Pdf.Syntax;

namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>A page or a form, with the resources in force inside it and the name of the form or image that it draws.</summary>
internal sealed record DrawingStep(PdfDictionary Holder, PdfDictionary Resources, string Name);

/// <summary>The one image of a scanned page, and how the page comes to draw it.</summary>
/// <param name="Image">Its dictionary and data.</param>
/// <param name="Matrix">What takes its unit square to the page.</param>
/// <param name="Visible">The part of the page where it shows.</param>
/// <param name="Fill">The colour that it is painted in, if it is a stencil.</param>
/// <param name="Steps">The way to it: the page, and then any forms.</param>
internal sealed record Drawing(PdfDictionary Image, Matrix Matrix, Box Visible, Paint Fill, DrawingStep[] Steps)
{
    /// <summary>Gets, for an image that stands inside its holder's content, that content with a call by name in its place.</summary>
    public byte[]? ContentWithoutImage { get; init; }

    /// <summary>Gets the names of all the forms and images that the page draws.</summary>
    public HashSet<string> UsedNames { get; init; } = [];

    public bool HasText { get; init; }

    /// <summary>Gets whether the image hides anything other than text.</summary>
    public bool HidesGraphics { get; init; }
}
