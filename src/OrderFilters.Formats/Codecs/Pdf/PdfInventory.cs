using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>Names all that a PDF holds besides its images, so that an export can keep it or warn of it.</summary>
internal static class PdfInventory
{
    /// <summary>The kind of an item that only names a part of the <see cref="PdfShell"/>.</summary>
    public const string PartKind = "PdfPart";

    /// <summary>Gives the job its items and its profile, and takes out of the file what no rewritten one may have.</summary>
    public static void Take(PdfFile file, ScannedPage[] pages, ReadJob job)
    {
        RemoveSignatures(file.Catalog, pages, job);
        RemoveOtherCopies([file.Catalog, .. pages.Select(page => page.Page), .. pages.Select(page => page.Drawing.Image)], file, job);
        job.Items.AddRange(DocumentInformation.ToItems(file.Trailer.Dictionary("Info")));
        if (file.Catalog.Dictionary("Metadata") is { Data: not null } xmp)
        {
            job.Items.Add(CarriedKinds.NewXmp(file.Unpack(xmp)));
        }

        IEnumerable<string?> names =
        [
            .. pages.SelectMany(PartsOf),
            .. file.Catalog.Entries.Keys.Where(key => HasContent(file.Catalog[key])).Select(key => PartOfCatalog(key, file.Catalog)),
            TakeProfile(pages, job) ? null : "the colour profiles of single pages",
        ];
        foreach (string name in names.OfType<string>().Distinct())
        {
            job.Items.Add(new CarriedItem(PartKind, "", name, []) { Describes = Aspects.Geometry | Aspects.Frames });
        }
    }

    private static bool HasContent(PdfValue? value) => value is not (null or PdfArray { Count: 0 } or PdfDictionary { Entries.Count: 0 });

    private static IEnumerable<string?> PartsOf(ScannedPage page) =>
    [
        page.Drawing.HasText ? "the text layer" : null,
        page.Drawing.HidesGraphics ? "the drawings under the images" : null,
        page.Placement.IsWholePage ? null : "the page sizes and the images' places on them",
        HasContent(page.Page["Annots"]) ? "the annotations and links" : null,
        HasContent(page.Page["AA"]) ? "the scripts" : null,
        page.Page["Metadata"] is null && page.Drawing.Image["Metadata"] is null ? null : "the XMP data of single pages",
    ];

    private static string? PartOfCatalog(string key, PdfDictionary catalog) => key switch
    {
        "Type" or "Version" or "Extensions" or "Pages" or "Metadata" or "MarkInfo" => null,
        "PageMode" when catalog.Name(key) == "UseNone" => null,
        "Outlines" => catalog.Dictionary(key)?["First"] is null ? null : "the bookmarks",
        "AcroForm" => HasContent(catalog.Dictionary(key)?["Fields"]) ? "the form fields" : null,
        "Names" when catalog.Dictionary(key)?["EmbeddedFiles"] is not null => "the attached files",
        "AF" or "Collection" => "the attached files",
        "Names" when catalog.Dictionary(key)?["JavaScript"] is not null => "the scripts",
        "AA" => "the scripts",
        "Names" or "Dests" => "the named destinations",
        "PageLabels" => "the page labels",
        "StructTreeRoot" => "the tags for screen readers",
        "OCProperties" => "the layers",
        "OutputIntents" => "the output intent of PDF/A or PDF/X",
        "Lang" => "the document's language",
        "PageMode" or "PageLayout" or "ViewerPreferences" or "OpenAction" => "the settings for viewers",
        _ => $"the PDF's entry {key}",
    };

    // An image has one profile, so that of the pages with the most channels serves, if they agree. Returns whether no other is left over.
    private static bool TakeProfile(ScannedPage[] pages, ReadJob job)
    {
        int colors = pages.Max(page => page.Image.Space.Channels);
        byte[]?[] profiles = [.. pages.Select(page => page.Image.Space).Where(space => space.Channels == colors).Select(space => space.Colors == colors ? space.Profile : null)];
        job.IccProfile = profiles.All(profile => profile.AsSpan().SequenceEqual(profiles[0])) ? profiles[0] : null;
        return pages.All(page => page.Image.Space.Profile is not { } profile || profile.AsSpan().SequenceEqual(job.IccProfile));
    }

    // A signature covers the file's bytes. Left in, it would make viewers report tampering.
    private static void RemoveSignatures(PdfDictionary catalog, ScannedPage[] pages, ReadJob job)
    {
        bool isSigned = catalog["Perms"] is not null;
        var seen = new HashSet<PdfDictionary>();
        var waiting = new Stack<PdfValue?>([catalog.Dictionary("AcroForm")?["Fields"], .. pages.Select(page => page.Page["Annots"])]);
        var lists = new HashSet<PdfValue?>();
        while (waiting.TryPop(out PdfValue? list))
        {
            foreach (PdfDictionary field in PdfArray.ItemsOf(lists.Add(list) ? list : null).OfType<PdfDictionary>().Where(seen.Add))
            {
                waiting.Push(field["Kids"]);
                if (field.Dictionary("V")?["ByteRange"] is not null)
                {
                    field["V"] = null;
                    isSigned = true;
                }
            }
        }

        if (isSigned)
        {
            catalog["Perms"] = null;
            catalog["DSS"] = null;
            catalog.Dictionary("AcroForm")?["SigFlags"] = null;
            job.Lose("The digital signature of the source PDF was left out, because it does not hold for a rewritten file.", LossKind.Metadata);
        }
    }

    // Thumbnails show the unfiltered page, and editors keep whole copies of it in their private data.
    private static void RemoveOtherCopies(PdfDictionary[] holders, PdfFile file, ReadJob job)
    {
        foreach (PdfDictionary holder in holders)
        {
            if (HasContent(holder["PieceInfo"]))
            {
                job.Lose("The private data that an editing program kept in the source PDF was left out, because it can hold the old images.", LossKind.Metadata);
            }

            holder["PieceInfo"] = null;
            holder["Thumb"] = null;
            if (holder.Dictionary("Metadata") is { Data: not null } xmp && file.Unpack(xmp) is var packet && XmpPacket.WithoutThumbnails(packet) is var rest && rest.Length < packet.Length)
            {
                xmp.ReplaceData(rest);
            }
        }
    }
}
