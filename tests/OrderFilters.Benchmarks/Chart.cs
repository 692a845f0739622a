namespace OrderFilters.Benchmarks;

/// <summary>One filter's milliseconds by the width of its window.</summary>
internal sealed record Panel(string Title, List<(int Width, double Time)> Ours, List<(int Width, double Time)> Theirs);

/// <summary>Draws panels side by side as SVG, with both axes logarithmic.</summary>
internal static class Chart
{
    private const int PanelWidth = 260;
    private const int PanelHeight = 200;
    private const int Left = 60;
    private const int Gap = 30;
    private const int Top = 60;
    private const string OurColor = "#0b6bcb";
    private const string TheirColor = "#c2571a";

    private static readonly int[] WidthMarks = [3, 11, 31, 101, 501, 2001];
    private static readonly int[] TimeMarks = [1, 10, 100, 1000];

    public static string Draw(Panel[] panels)
    {
        int width = Left + panels.Length * (PanelWidth + Gap);
        int height = Top + PanelHeight + 50;
        List<string> svg = [];
        svg.Add($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" font-family="sans-serif" font-size="12">""");
        svg.Add($"""<rect width="{width}" height="{height}" fill="white"/>""");
        Text(svg, Left, 20, "start", "black", "Time for 12 megapixels of 8-bit grey. Lower is faster.");
        Text(svg, width - Gap - 70, 20, "end", OurColor, "\u25CF OrderFilters");
        Text(svg, width - Gap, 20, "end", TheirColor, "\u25CF OpenCV");
        Text(svg, width / 2.0, height - 10, "middle", "black", "Width of the window, in pixels");
        foreach (int time in TimeMarks)
        {
            Text(svg, Left - 6, Y(time) + 4, "end", "#555", $"{time} ms");
        }

        for (int i = 0; i < panels.Length; i++)
        {
            DrawPanel(svg, panels[i], Left + i * (PanelWidth + Gap));
        }

        return string.Join('\n', [.. svg, "</svg>", ""]);
    }

    private static void DrawPanel(List<string> svg, Panel panel, int left)
    {
        Text(svg, left + PanelWidth / 2.0, Top - 10, "middle", "black", panel.Title);
        foreach (int time in TimeMarks)
        {
            svg.Add($"""<path d="M{left} {Y(time):F1}h{PanelWidth}" stroke="#ddd"/>""");
        }

        foreach (int width in WidthMarks)
        {
            Text(svg, left + X(width), Top + PanelHeight + 16, "middle", "#555", $"{width}");
        }

        DrawLine(svg, panel.Theirs, left, TheirColor);
        DrawLine(svg, panel.Ours, left, OurColor);
    }

    private static void DrawLine(List<string> svg, List<(int Width, double Time)> times, int left, string color)
    {
        string points = string.Join(' ', times.Select(point => $"{left + X(point.Width):F1},{Y(point.Time):F1}"));
        svg.Add($"""<polyline points="{points}" fill="none" stroke="{color}" stroke-width="2"/>""");
        foreach ((int width, double time) in times)
        {
            svg.Add($"""<circle cx="{left + X(width):F1}" cy="{Y(time):F1}" r="3" fill="{color}"><title>{width}: {Timing.Show(time)} ms</title></circle>""");
        }
    }

    private static void Text(List<string> svg, double x, double y, string anchor, string color, string text) =>
        svg.Add($"""<text x="{x:F1}" y="{y:F1}" text-anchor="{anchor}" fill="{color}">{text}</text>""");

    private static double X(int width) => PanelWidth * Share(width, 2.5, 2400);

    private static double Y(double time) => Top + PanelHeight * (1 - Share(time, 0.3, 4000));

    private static double Share(double value, double lowest, double highest) => Math.Log(value / lowest) / Math.Log(highest / lowest);
}
