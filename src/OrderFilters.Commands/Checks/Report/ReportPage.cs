using System.Security.Cryptography;
using System.Text;
using OrderFilters.Commands.Reporting;
using static System.Net.WebUtility;

namespace OrderFilters.Commands.Checks.Report;

/// <summary>One HTML page about all the images of a call, failures first. It needs no other file, and may load none.</summary>
internal sealed class ReportPage(string command, ComparisonOptions options, string? referenceFolder, CancellationToken cancellation)
{
    /// <summary>How every report starts.</summary>
    public const string Opening = "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"generator\" content=\"OrderFilters report\">\n";

    private const string Controls = """
        <div class="controls" hidden>
        <button data-view="side" aria-pressed="true">Side by side</button><button data-view="slide" aria-pressed="false">Slider</button>
        <label>Expected <input type="range" min="0" max="100" step="0.1" value="50" aria-label="Where expected gives way to actual"> Actual</label>
        <button data-zoom="out" aria-label="Zoom out">&minus;</button><output class="scale"></output><button data-zoom="in" aria-label="Zoom in">+</button>
        <button data-zoom="fit">Fit</button><button data-zoom="one">1:1</button><button data-zoom="worst">Largest error</button>
        </div>
        """;

    private readonly ReportPictures pictures = new(cancellation);
    private readonly List<Entry> entries = [];

    public int Count => entries.Count;

    /// <summary>Gets or sets the names of the references for which no image arrived.</summary>
    public string[] Unmatched { get; set; } = [];

    public void Add(Finding finding)
    {
        string name = referenceFolder is not null && finding.ReferenceFile is not null
            ? Path.GetRelativePath(referenceFolder, finding.ReferenceFile)
            : finding.Image.Name ?? $"Image {Count + 1}";
        ImageComparison? numbers = finding is { Images: { } images, Differences: { } found } ? new ImageComparison(images, found) : null;
        entries.Add(new Entry(name, finding.Passed, finding.Message, Illustrate(finding), numbers, finding.Differences?.LargestAt));
    }

    /// <summary>Adds a failure that has no image to show.</summary>
    public void AddProblem(string? path, string message) => entries.Add(new Entry(Path.GetFileName(path) ?? "Problem", false, message, null, null, null));

    public void WriteTo(TextWriter page)
    {
        Entry[] failed = [.. entries.Where(entry => !entry.Passed)];
        Entry[] passed = [.. entries.Where(entry => entry.Passed)];
        string title = $"{failed.Length} failed, {passed.Length} passed{(Unmatched.Length > 0 ? $", {Unmatched.Length} not checked" : "")}";
        string style = Resource("report.css");
        string script = Resource("report.js");
        page.NewLine = "\n";
        page.WriteLine($"""
            {Opening}<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src '{Hash(style)}'; script-src '{Hash(script)}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Image check: {title}</title>
            <style>{style}</style>
            </head>
            <body>
            <header><h1 class="{(failed.Length > 0 ? "failed" : "passed")}">{title}</h1><p>{HtmlEncode(Settings())}</p></header>
            """);
        if (failed.Length > 1)
        {
            page.WriteLine($"<nav>{string.Join(' ', failed.Select((entry, index) => $"<a href=\"#failure-{index}\">{HtmlEncode(entry.Name)}</a>"))}</nav>");
        }

        foreach ((int index, Entry entry) in failed.Index())
        {
            WriteFailure(page, entry, index);
        }

        if (Unmatched.Length > 0)
        {
            page.WriteLine($"<section><h2>References that got no image</h2><ul>{string.Concat(Unmatched.Select(name => $"<li>{HtmlEncode(name)}</li>"))}</ul></section>");
        }

        WritePasses(page, passed);
        page.WriteLine($"<script>{script}</script>\n</body>\n</html>");
    }

    private static void WriteFailure(TextWriter page, Entry entry, int index)
    {
        page.WriteLine($"<section id=\"failure-{index}\"><h2 class=\"failed\">{HtmlEncode(entry.Name)}</h2><p class=\"message\">{HtmlEncode(entry.Message)}</p>");
        if (entry.Numbers is not null)
        {
            page.WriteLine($"<table><tr>{NumberHeadings()}</tr><tr>{NumberCells(entry.Numbers)}</tr></table>");
        }

        if (entry.Figures is { } figures)
        {
            string worst = entry.LargestAt is (int x, int y, _) ? $" data-x=\"{x}\" data-y=\"{y}\"" : "";
            page.WriteLine($"<div class=\"viewer\"{worst}>{Controls}<div class=\"panes\">");
            foreach (Figure figure in figures.All)
            {
                (int width, int height) = figure.Size;
                page.Write($"<figure class=\"{figure.Role.ToLowerInvariant()}\"><figcaption>{figure.Role}, {width} &times; {height} <output></output></figcaption><div class=\"pane\">");
                WriteImage(page, figure, $"width=\"{width}\" height=\"{height}\"");
                page.WriteLine("</div></figure>");
            }

            page.WriteLine($"</div></div><p class=\"note\">{HtmlEncode(string.Join(' ', figures.Notes))}</p>");
        }

        page.WriteLine("</section>");
    }

    private static void WritePasses(TextWriter page, Entry[] passed)
    {
        if (passed.Length == 0)
        {
            return;
        }

        page.WriteLine($"<section><h2 class=\"passed\">Passed</h2><table class=\"passes\"><tr><th></th><th>Name</th>{NumberHeadings()}</tr>");
        foreach (Entry entry in passed)
        {
            page.Write("<tr><td>");
            Array.ForEach(entry.Figures?.All ?? [], figure => WriteImage(page, figure, ""));
            page.WriteLine($"</td><td>{HtmlEncode(entry.Name)}</td>{NumberCells(entry.Numbers!)}</tr>");
        }

        page.WriteLine("</table></section>");
    }

    private static void WriteImage(TextWriter page, Figure figure, string attributes)
    {
        page.Write($"<img alt=\"{figure.Role}\" {attributes} src=\"data:image/png;base64,");
        page.Write(Convert.ToBase64String(figure.Png));
        page.Write("\">");
    }

    private static string NumberHeadings() =>
        "<th>Different pixels</th><th>Of</th><th>Share</th><th>Largest error</th><th>Mean error</th><th>Mean squared error</th><th>PSNR</th><th>Colour difference</th>";

    private static string NumberCells(ImageComparison numbers) =>
        Invariant($"<td>{numbers.DifferentPixels}</td><td>{numbers.CountedPixels}</td><td>{numbers.DifferentPercent:G3}%</td><td>{numbers.MaximumError:G7}</td>")
        + Invariant($"<td>{numbers.MeanAbsoluteError:G5}</td><td>{numbers.MeanSquaredError:G5}</td><td>{numbers.PeakSignalToNoiseRatio:F2} dB</td>")
        + Invariant($"<td>{numbers.NormalizedColorDifference:G5}</td>");

    // A browser hashes the text after it has turned every line end into \n.
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Hash(string text) => "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // A page of a long document can fail as it is made. Its entry then goes without pictures.
    private Figures Illustrate(Finding finding)
    {
        try
        {
            return finding.Passed ? pictures.OfPass(finding.Image) : pictures.OfFailure(finding);
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            return new Figures([], [$"There are no pictures. {exception.Message}"]);
        }
    }

    private string Settings() => $"{command} -Mode {options.Mode}"
        + (options.Mode == ComparisonMode.Perceptual ? Invariant($" -Threshold {options.Threshold}") : "")
        + (options.MaximumShift > 0 ? $" -MaximumShift {options.MaximumShift}" : "")
        + (options.Tolerance > 0 ? Invariant($" -MaximumError {options.Tolerance}") : "")
        + (options.IgnoreRegion is null ? "" : $" -IgnoreRegion {options.IgnoreRegion}");

    private sealed record Entry(string Name, bool Passed, string Message, Figures? Figures, ImageComparison? Numbers, (int X, int Y, int Frame)? LargestAt);
}
