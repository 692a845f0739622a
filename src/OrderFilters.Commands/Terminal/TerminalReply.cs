using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>What the terminal says of itself. Its name cannot tell: VS Code, for one, draws sixels only after a setting is switched on.</summary>
internal sealed partial record TerminalReply(bool DrawsSixel, FrameSize Cell)
{
    private const int PatienceMilliseconds = 500;

    // The size of a character in pixels, and then the device attributes, which every terminal answers.
    private const string Questions = "\e[16t\e[c";
    private const string SixelAttribute = "4";

    private static TerminalReply? last;
    private static bool isMute;

    /// <summary>Gets what is assumed of a terminal that is not asked. The cell is a VT340's.</summary>
    public static TerminalReply Unknown { get; } = new(false, new FrameSize(10, 20));

    /// <summary>Asks the console's terminal, unless that would swallow keys that were typed ahead.</summary>
    public static TerminalReply Ask()
    {
        try
        {
            if (!isMute && !Console.IsInputRedirected && !Console.KeyAvailable)
            {
                Console.Out.Write(Questions);
                Console.Out.Flush();
                string? answer = AwaitAnswer();
                isMute = answer is null;
                last = answer is null ? null : Parse(answer);
            }
        }
        catch (Exception exception) when (exception is IOException or InvalidOperationException)
        {
            isMute = true;
        }

        return last ?? Unknown;
    }

    private static string? AwaitAnswer()
    {
        var answer = new StringBuilder();
        for (long deadline = Environment.TickCount64 + PatienceMilliseconds; Environment.TickCount64 < deadline;)
        {
            if (!Console.KeyAvailable)
            {
                Thread.Sleep(1);
                continue;
            }

            answer.Append(Console.ReadKey(intercept: true).KeyChar);
            if (answer[^1] == 'c' && Attributes().IsMatch(answer.ToString()))
            {
                return answer.ToString();
            }
        }

        return null;
    }

    private static TerminalReply Parse(string answer)
    {
        Match cell = CellSize().Match(answer);
        int Side(string name) => int.Parse(cell.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

        // The first attribute is the terminal's class.
        bool drawsSixel = Attributes().Match(answer).Groups["list"].Value.Split(';').Skip(1).Contains(SixelAttribute);
        return new TerminalReply(drawsSixel, cell.Success ? new FrameSize(Side("width"), Side("height")) : Unknown.Cell);
    }

    [GeneratedRegex(@"\?(?<list>[0-9;]*)c")]
    private static partial Regex Attributes();

    [GeneratedRegex("6;(?<height>[1-9][0-9]{0,2});(?<width>[1-9][0-9]{0,2})t")]
    private static partial Regex CellSize();
}
