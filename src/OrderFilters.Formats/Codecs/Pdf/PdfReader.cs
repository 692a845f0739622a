using OrderFilters.Formats.Codecs.Pdf.Images;
using OrderFilters.Formats.Codecs.Pdf.Pages;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>Reads scanned PDFs. Each page's one image is a frame, and the rest of the document travels with them.</summary>
internal static class PdfReader
{
    public static void Read(ByteSource source, ReadJob job)
    {
        var file = new PdfFile(new ByteRange(source, 0, source.Length), job.Cancellation);
        List<PdfDictionary> dictionaries = PageTree.Flatten(file.Catalog);
        ScannedPage[] pages = [.. dictionaries.Select((page, index) => Analyze(page, index, file, job))];
        PdfInventory.Take(file, pages, job);
        job.Items.Add(PdfShell.Make(file, pages));

        PageShape[] shapes = Array.ConvertAll(pages, page => ShapeOf(page, job.Raw));
        ByteSource lasting = Document.IsLong(shapes) ? source.ToMemory(job.Cancellation) : source;
        ReadPages(job, shapes, Array.ConvertAll(pages, page => page.Image.Moved(source, lasting)), Array.ConvertAll(pages, page => page.Placement));
    }

    // A method of its own, so that the pages still to be read keep none of the parsed file alive.
    private static void ReadPages(ReadJob job, PageShape[] shapes, PdfImage[] images, Placement[] placements) => Document.Read(job, shapes, (index, pageJob) =>
    {
        (Plane[] planes, FrameMetadata metadata) = ImageDecoder.Decode(images[index], pageJob);
        pageJob.AddFrame(planes, placements[index].Resolution, orientation: placements[index].Turn, metadata: metadata);
    });

    private static ScannedPage Analyze(PdfDictionary page, int index, PdfFile file, ReadJob job)
    {
        try
        {
            Drawing drawing = PageContent.Analyze(page, file);
            PdfImage image = PdfImage.Read(drawing.Image, drawing.Steps[^1].Resources, drawing.Fill, file);
            job.Claim(image.Width, image.Height);
            return new ScannedPage(page, drawing, image, Placement.Of(drawing, page, image.Width, image.Height));
        }
        catch (ImageFileException refusal)
        {
            throw new ImageFileException(refusal.Error, $"{refusal.Message} This is on page {index + 1}.", refusal.InnerException);
        }
    }

    private static PageShape ShapeOf(ScannedPage page, bool raw)
    {
        int channels = raw && ImageDecoder.CanBeRaw(page.Image) ? page.Image.Space.Components : page.Image.Channels;
        return new PageShape(page.Placement.Size.Width, page.Placement.Size.Height, channels, page.Image.SampleType);
    }
}
