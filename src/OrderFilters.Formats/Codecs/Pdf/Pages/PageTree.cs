using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>Lists a document's pages.</summary>
internal static class PageTree
{
    private static readonly string[] Inherited = ["Resources", "MediaBox", "CropBox", "Rotate"];

    /// <summary>Gets the pages in order, and moves what each inherits into its own dictionary.</summary>
    public static List<PdfDictionary> Flatten(PdfDictionary catalog)
    {
        var pages = new List<PdfDictionary>();
        var seen = new HashSet<PdfDictionary>();
        var waiting = new Stack<PdfDictionary>([catalog.Dictionary("Pages") ?? throw ImageFileException.Corrupt("it has no pages")]);
        while (waiting.TryPop(out PdfDictionary? node))
        {
            if (!seen.Add(node))
            {
                throw ImageFileException.Corrupt("its list of pages names an entry twice");
            }

            if (node["Kids"] is not PdfArray kids)
            {
                pages.Add(node);
                continue;
            }

            for (int i = kids.Count - 1; i >= 0; i--)
            {
                PdfDictionary kid = kids[i] as PdfDictionary ?? throw ImageFileException.Corrupt("one of its pages is missing");
                foreach (string key in Inherited)
                {
                    kid[key] = kid[key] is not null ? kid.Stored(key) : node[key] is PdfDictionary shared ? PdfReference.To(shared) : node[key];
                }

                waiting.Push(kid);
            }

            node["Resources"] = null;
        }

        return pages.Count > 0 ? pages : throw ImageFileException.Corrupt("it has no pages");
    }

    /// <summary>Gets the part of a page that viewers show. Without a size, they take US Letter.</summary>
    public static Box BoxOf(PdfDictionary page)
    {
        Box media = Box.From(page.Numbers("MediaBox")) ?? new Box(0, 0, 612, 792);
        return Box.From(page.Numbers("CropBox"))?.Within(media) is { IsEmpty: false } cropped ? cropped : media;
    }
}
