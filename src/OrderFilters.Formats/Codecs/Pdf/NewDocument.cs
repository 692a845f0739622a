using System.Text;
using System.Text.RegularExpressions;
using OrderFilters.Formats.Codecs.Pdf.Pages;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>Builds a PDF around images, each of which fills a page.</summary>
internal sealed partial class NewDocument
{
    // Viewers take pages of up to 200 inches in the usual unit.
    private const double LongestSide = 14_400;
    private const double LargestUnit = 75_000;
    private const double SmallestSide = 0.001;

    private readonly WriteJob job;
    private readonly PdfArray pages = new();
    private readonly PdfDictionary tree = new() { ["Type"] = new PdfName("Pages") };
    private readonly PdfReference? calibration;
    private readonly int colors;
    private bool usesOwnUnit;

    public NewDocument(WriteJob job)
    {
        this.job = job;
        colors = job.Channels < 3 ? 1 : 3;
        if (job.IccProfile(colors == 3) is { Length: > 0 } profile)
        {
            calibration = PdfReference.To(new PdfArray(new PdfName("ICCBased"), new PdfDictionary { ["N"] = colors, Data = ByteRange.Of(profile) }));
        }
    }

    /// <summary>Gets the colour space of the image's profile, if it has one that suits a page.</summary>
    public PdfValue? CalibrationFor(int pageColors) => pageColors == colors ? calibration : null;

    /// <summary>Adds a page. Without a resolution, a pixel is a point.</summary>
    public void AddPage(PdfDictionary image, FrameSize size, Resolution? resolution)
    {
        double width = size.Width * Placement.PointsPerInch / (resolution?.X ?? Placement.PointsPerInch);
        double height = size.Height * Placement.PointsPerInch / (resolution?.Y ?? Placement.PointsPerInch);
        if (width is not (>= SmallestSide and <= LongestSide * LargestUnit) || height is not (>= SmallestSide and <= LongestSide * LargestUnit))
        {
            job.Warn("The resolution was left out, because PDF cannot hold the page size that it gives.");
            width = size.Width;
            height = size.Height;
        }

        double unit = Math.Ceiling(Math.Max(width, height) / LongestSide);
        usesOwnUnit |= unit > 1;
        width /= unit;
        height /= unit;
        var page = new PdfDictionary
        {
            ["Type"] = new PdfName("Page"),
            ["Parent"] = PdfReference.To(tree),
            ["MediaBox"] = new PdfArray(0, 0, width, height),
            ["UserUnit"] = unit > 1 ? new PdfNumber(unit) : null,
            ["Resources"] = new PdfDictionary { ["XObject"] = new PdfDictionary { ["Scan"] = image } },
            ["Contents"] = PdfDictionary.Stream($"q {PdfOutput.Format(width)} 0 0 {PdfOutput.Format(height)} 0 0 cm /Scan Do Q"),
        };
        pages.Items.Add(PdfReference.To(page));
    }

    /// <summary>Gets the trailer.</summary>
    public PdfDictionary Finish()
    {
        tree["Kids"] = pages;
        tree["Count"] = pages.Count;
        var catalog = new PdfDictionary
        {
            ["Type"] = new PdfName("Catalog"),
            ["Version"] = usesOwnUnit ? new PdfName("1.6") : null,
            ["Pages"] = PdfReference.To(tree),
            ["Metadata"] = job.Take(CarriedKinds.Xmp) is [var xmp, ..] ? XmpStream(xmp.Bytes) : null,
        };
        CarriedItem[] texts = job.Take(CarriedKinds.Text);
        return new PdfDictionary { ["Root"] = PdfReference.To(catalog), ["Info"] = texts.Length > 0 ? PdfReference.To(DocumentInformation.FromItems(texts)) : null };
    }

    [GeneratedRegex("""\spdf(a|ua)id:\w+\s*=\s*("[^"]*"|'[^']*')|<(?<tag>pdf(a|ua)id:\w+)>[^<]*</\k<tag>>""")]
    private static partial Regex ConformanceClaims();

    private PdfDictionary XmpStream(byte[] packet)
    {
        string given = Encoding.Latin1.GetString(packet);
        string kept = ConformanceClaims().Replace(given, "");
        if (kept.Length != given.Length)
        {
            job.Warn("The new PDF does not claim to be PDF/A or PDF/UA, as the source did.");
        }

        PdfDictionary stream = PdfDictionary.Stream(kept);
        stream["Type"] = new PdfName("Metadata");
        stream["Subtype"] = new PdfName("XML");
        return stream;
    }
}
