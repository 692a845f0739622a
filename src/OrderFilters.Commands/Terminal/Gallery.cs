using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Display;

namespace OrderFilters.Commands.Terminal;

/// <summary>Sets pictures side by side, in rows that fit the terminal. It holds only the frames of the row being filled.</summary>
internal sealed class Gallery(Screen screen, int roomColumns, int? roomLines) : IDisposable
{
    private const int MostInRow = 4;
    private const int NarrowestPanel = 20;

    private readonly List<Still> waiting = [];
    private int shown;

    /// <summary>Gets the columns that each picture is to have; null to fit them.</summary>
    public int? Width { get; init; }

    /// <summary>Gets the lines that each picture is to have; null to fit them.</summary>
    public int? Height { get; init; }

    /// <summary>Gets what is told of a picture that was stretched.</summary>
    public required Action<string> Remark { get; init; }

    public bool IsRowFull => waiting.Count == PanelsInRow;

    private int PanelsInRow => Width is int width
        ? Math.Max(1, (roomColumns + Screen.Gap) / (width + Screen.Gap))
        : Math.Clamp((roomColumns + Screen.Gap) / (NarrowestPanel + Screen.Gap), 1, MostInRow);

    public void Add(Still still) => waiting.Add(still);

    /// <summary>Draws the pictures that wait, under their names if the call has more than one.</summary>
    public string[] TakeRow(bool moreFollow, CancellationToken cancellation)
    {
        if (waiting.Count == 0)
        {
            return [];
        }

        try
        {
            bool hasCaptions = moreFollow || shown + waiting.Count > 1;
            int slots = shown > 0 ? PanelsInRow : waiting.Count;
            int columns = Width ?? Math.Max(1, (roomColumns + Screen.Gap) / slots - Screen.Gap);
            int? lines = Height ?? (Width is null ? roomLines - (hasCaptions ? 1 : 0) : null);
            string[] names = [.. waiting.Select((still, index) => Printable(still.Name ?? $"image {shown + index + 1}"))];
            Panel[] panels = [.. waiting.Select((still, index) => Fit(still, names[index], columns, lines, hasCaptions, cancellation))];
            return hasCaptions ? [Captions(names, panels), .. screen.Draw(panels)] : screen.Draw(panels);
        }
        finally
        {
            shown += waiting.Count;
            Dispose();
        }
    }

    public void Dispose()
    {
        waiting.ForEach(still => still.Dispose());
        waiting.Clear();
    }

    // A file's name must not steer the terminal.
    private static string Printable(string name) => string.Concat(name.Select(letter => char.IsControl(letter) ? '?' : letter));

    private static string Captions(string[] names, Panel[] panels)
    {
        static string Cut(string name, int columns) => name.Length <= columns ? name.PadRight(columns) : name[..(columns - 1)] + "~";
        return string.Join(new string(' ', Screen.Gap), names.Zip(panels, (name, panel) => Cut(name, panel.Columns))).TrimEnd();
    }

    private Panel Fit(Still still, string name, int columns, int? lines, bool hasCaption, CancellationToken cancellation)
    {
        FrameSize size = still.Frame.Size;
        double across = Math.Min((double)columns * screen.Cell.Width, screen.LongestSide) / size.Width;
        double down = Math.Min((double?)lines * screen.Cell.Height ?? double.MaxValue, screen.LongestSide) / size.Height;
        double largest = Width is null && Height is null ? 1 : double.MaxValue;
        double scale = Math.Min(largest, Math.Min(across, down));
        var dots = new FrameSize(Thumbnail.Scale(size, scale).Width, Thumbnail.Scale(size, scale / screen.PixelsInDot).Height);

        DisplayRange range = DisplayRange.Of([still], cancellation);
        if (range.IsStretched)
        {
            Remark($"{name} is shown {range.Describe(still.White)}.");
        }

        using FilterImage picture = Thumbnail.Of(still, range, dots, cancellation);
        int used = Integers.DivideUp(dots.Width, screen.Cell.Width);
        return new Panel(new Dots(picture), hasCaption ? Math.Max(used, Math.Min(name.Length, columns)) : used);
    }
}
