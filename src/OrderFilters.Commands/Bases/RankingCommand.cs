using System.Text.RegularExpressions;
using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Commands;

/// <summary>The base of the median and rank filters.</summary>
public abstract partial class RankingCommand : WindowFilterCommand
{
    private protected RankingCommand()
    {
    }

    /// <summary>
    /// Rows of whole numbers from 0 up, top first: each sample counts that many times. A row is an array, a string such as '1 2 1',
    /// or an object from Import-Csv. Alone, the rows are the window. With -Size, -Radius or -Window, they must be as wide and as tall
    /// as that window, and apply within it.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Weight { get; set; }

    /// <summary>
    /// How to find the sample. All algorithms give the same pixels, and one that cannot do the job says so.
    /// Auto takes the fastest, and -Verbose names it.
    /// </summary>
    [Parameter]
    public RankAlgorithm Algorithm { get; set; }

    private protected override FilterWindow ChooseWindow()
    {
        if (Weight is not null && UnquotedDigitRow().IsMatch(LineFromCommand()))
        {
            Warn("-Weight got a row such as 010 without quotes, which PowerShell reads as the number 10. Write '010'.");
        }

        FilterWindow window = Weight is null ? base.ChooseWindow() : Weighted(GivenWindow(), Grids.Weights(Weight, Warn));
        Ranking.RequireSuitable(window, Algorithm);
        return window;
    }

    // Only the first -Weight after the command's name is its own.
    [GeneratedRegex(@"^(?>.*?\s-We)\w*[:\s]+@?\(?(\d+\s*,\s*)*0\d", RegexOptions.IgnoreCase)]
    private static partial Regex UnquotedDigitRow();

    private string LineFromCommand() => MyInvocation.Line[Math.Clamp(MyInvocation.OffsetInLine - 1, 0, MyInvocation.Line.Length)..];

    private static FilterWindow Weighted(FilterWindow? window, int[][] rows)
    {
        FilterWindow weights = WindowShapes.FromRows(rows, nameof(Weight));
        if (window is null)
        {
            return weights;
        }

        if (window.Width != rows[0].Length || window.Height != rows.Length || window.Depth > 1)
        {
            throw new ArgumentException($"Weight is {rows[0].Length} x {rows.Length}, but must have the size of the {window.Describe()}, which can have no depth.");
        }

        int[][] within = Array.ConvertAll(rows, row => new int[row.Length]);
        foreach (Patch run in window.Runs)
        {
            Array.Copy(rows[run.Y - window.Top], run.X - window.Left, within[run.Y - window.Top], run.X - window.Left, run.Width);
        }

        return WindowShapes.FromRows(within, nameof(Weight), window.Left, window.Top);
    }
}
