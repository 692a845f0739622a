using OrderFilters.Formats.Codecs.Pdf.Images;
using OrderFilters.Formats.Codecs.Pdf.Pages;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>A page as the reader found it.</summary>
internal sealed record ScannedPage(PdfDictionary Page, Drawing Drawing, PdfImage Image, Placement Placement);

/// <summary>Where one page's image goes in a <see cref="PdfShell"/>.</summary>
/// <param name="Stub">The empty image that the page draws, with those entries of the old one that stay true.</param>
/// <param name="Turn">What the page does to make the image upright.</param>
/// <param name="Size">The upright size.</param>
/// <param name="Colors">The components of the stub's colour space, if it has one.</param>
/// <param name="SharedWith">The first page that drew the same image, if any other page did.</param>
internal sealed record ImageSlot(PdfDictionary Stub, int Turn, FrameSize Size, int Colors, int? SharedWith);

/// <summary>
/// A source PDF with an empty image in the place of each page's own. It travels with the frames, and is itself a PDF,
/// whose trailer lists the slots. Filling them gives the document back with everything else as it was.
/// </summary>
internal sealed class PdfShell
{
    /// <summary>The kind of the carried item. Stored images hold its bytes, so their layout must stay readable.</summary>
    public const string Kind = "PdfShell";

    private const string SlotsKey = "ImageSlots";

    // What tells of the old samples, or is another copy of them.
    private static readonly string[] SampleKeys =
        ["Width", "Height", "BitsPerComponent", "Filter", "DecodeParms", "DL", "Decode", "ImageMask", "Mask", "SMask", "SMaskInData", "Alternates", "OPI"];

    private readonly PdfFile file;

    /// <summary>Opens a shell, which may come from another process and so is checked like any file.</summary>
    public PdfShell(byte[] bytes, CancellationToken cancellation)
    {
        file = new PdfFile(ByteRange.Of(bytes), cancellation);
        Slots = [.. PdfArray.ItemsOf(file.Trailer[SlotsKey]).Select(ReadSlot)];
    }

    public ImageSlot[] Slots { get; }

    public string Version => file.Version;

    /// <summary>Gets a trailer for the finished document.</summary>
    public PdfDictionary NewTrailer() => TrailerOf(file);

    /// <summary>Empties the images of a parsed file, which is of no other use afterwards, and writes what is left.</summary>
    public static CarriedItem Make(PdfFile file, ScannedPage[] pages)
    {
        ILookup<PdfDictionary, int> users = Enumerable.Range(0, pages.Length).ToLookup(index => pages[index].Drawing.Image);
        var slots = new PdfArray();
        for (int index = 0; index < pages.Length; index++)
        {
            (_, Drawing drawing, PdfImage image, Placement placement) = pages[index];
            int firstUser = users[drawing.Image].First();

            // The old image itself becomes a stub, so that no other reference can keep its data.
            // Pages that shared it may differ after filtering, so each of the others gets its own.
            PdfDictionary stub = firstUser == index ? Empty(drawing) : drawing.Image.Copy();
            if (firstUser != index || drawing.ContentWithoutImage is not null)
            {
                Redraw(drawing, stub);
            }

            int sharedWith = users[drawing.Image].Count() > 1 ? firstUser : -1;
            slots.Items.Add(new PdfArray(stub, placement.Turn, placement.Size.Width, placement.Size.Height, image.Space.Colors, sharedWith));
        }

        PdfDictionary trailer = TrailerOf(file);
        trailer[SlotsKey] = slots;
        var bytes = new MemoryStream();
        new PdfOutput(bytes, file.Version, file.Budget, file.Budget.Cancellation).Finish(trailer);
        return new CarriedItem(Kind, "", "the PDF around the pages", bytes.ToArray()) { IsHint = true, Describes = Aspects.Geometry | Aspects.Frames };
    }

    private static PdfDictionary TrailerOf(PdfFile file) => new()
    {
        ["Root"] = PdfReference.To(file.Catalog),
        ["Info"] = file.Trailer.Dictionary("Info") is { } information ? PdfReference.To(information) : null,
        ["ID"] = file.Trailer["ID"] as PdfArray,
    };

    private static ImageSlot ReadSlot(PdfValue? slot) =>
        PdfArray.ItemsOf(slot) is [PdfDictionary stub, PdfNumber { Value: >= 1 and <= 8 } turn, PdfNumber width, PdfNumber height, PdfNumber colors, PdfNumber sharedWith]
            ? new ImageSlot(stub, (int)turn.Value, new FrameSize((int)width.Value, (int)height.Value), (int)colors.Value, sharedWith.Value < 0 ? null : (int)sharedWith.Value)
            : throw ImageFileException.Corrupt("the PDF that the image carries is invalid");

    private static PdfDictionary Empty(Drawing drawing)
    {
        PdfDictionary image = drawing.Image;
        PdfValue? calibration = ColorSpace.CalibrationOf(ColorSpace.Resolve(image["ColorSpace"], drawing.Steps[^1].Resources));
        Array.ForEach(SampleKeys, key => image[key] = null);
        image["ColorSpace"] = calibration is null ? null : PdfReference.To(calibration);
        image.Data = ByteRange.Of(Array.Empty<byte>());
        return image;
    }

    // Gives a page its own copies of the forms and resources that lead to its image, and lets them lead to a stub.
    private static void Redraw(Drawing drawing, PdfDictionary stub)
    {
        PdfDictionary drawn = stub;
        for (int depth = drawing.Steps.Length - 1; depth >= 0; depth--)
        {
            DrawingStep step = drawing.Steps[depth];
            var objects = new PdfDictionary();
            foreach (string name in drawing.UsedNames)
            {
                objects[name] = step.Resources.Dictionary("XObject")?.Stored(name);
            }

            objects[step.Name] = drawn;
            PdfDictionary resources = step.Resources.Copy();
            resources["XObject"] = objects;

            bool holdsImage = drawn == stub && drawing.ContentWithoutImage is not null;
            PdfDictionary holder = depth == 0 ? step.Holder : step.Holder.Copy();
            holder["Resources"] = resources;
            if (holdsImage && depth == 0)
            {
                holder["Contents"] = new PdfDictionary { Data = ByteRange.Of(drawing.ContentWithoutImage!) };
            }
            else if (holdsImage)
            {
                // The old form too, which other resources may still name.
                holder.ReplaceData(drawing.ContentWithoutImage!);
                step.Holder.ReplaceData(drawing.ContentWithoutImage!);
            }

            drawn = holder;
        }
    }
}
