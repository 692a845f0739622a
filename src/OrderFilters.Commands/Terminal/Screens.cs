using System.Management.Automation.Host;

namespace OrderFilters.Commands.Terminal;

/// <summary>Finds out where a command's output goes, and what can be drawn there.</summary>
internal static class Screens
{
    private const int UsualColumns = 80;

    // For the next prompt, and for a line that the picture only touches.
    private const int LinesKeptFree = 2;

    public static Screen Choose(PSCmdlet command, TerminalProtocol protocol, CancellationToken cancellation)
    {
        TerminalColors colors = Colors(command);
        bool mayDrawPixels = protocol != TerminalProtocol.Blocks && colors != TerminalColors.None && GoesToTerminal(command);
        TerminalReply reply = mayDrawPixels ? TerminalReply.Ask() : TerminalReply.Unknown;
        if (protocol == TerminalProtocol.Auto && mayDrawPixels)
        {
            protocol = IsKitty() ? TerminalProtocol.Kitty : reply.DrawsSixel ? TerminalProtocol.Sixel : TerminalProtocol.Blocks;
        }

        return protocol switch
        {
            TerminalProtocol.Kitty => new KittyScreen(reply.Cell, cancellation),
            TerminalProtocol.Sixel => new SixelScreen(reply.Cell, cancellation),
            _ => new BlockScreen(colors),
        };
    }

    /// <summary>Gets the room for pictures, in characters. It ends one short of the right edge, where some terminals wrap.</summary>
    public static (int Columns, int? Lines) Room(PSHost host)
    {
        try
        {
            Size window = host.UI?.RawUI?.WindowSize ?? default;
            return ((window.Width > 1 ? window.Width : UsualColumns) - 1, window.Height > LinesKeptFree + 1 ? window.Height - LinesKeptFree : null);
        }
        catch (Exception exception) when (exception is HostException or NotImplementedException)
        {
            return (UsualColumns - 1, null);
        }
    }

    private static TerminalColors Colors(PSCmdlet command)
    {
        PSHost host = command.Host;
        bool colored = $"{PSObject.AsPSObject(command.GetVariableValue("PSStyle")).Properties["OutputRendering"].Value}" switch
        {
            "PlainText" => false,
            "Ansi" => true,
            _ => host.UI?.SupportsVirtualTerminal == true && !(host.Name == "ConsoleHost" && Console.IsOutputRedirected),
        };
        return !colored ? TerminalColors.None
            : OperatingSystem.IsWindows() || Variable("COLORTERM") is "truecolor" or "24bit" ? TerminalColors.Full
            : TerminalColors.Indexed;
    }

    // A multiplexer inherits these variables, but passes no pictures on.
    private static bool IsKitty() => Variable("TMUX") is null && Variable("STY") is null && Variable("ZELLIJ") is null
        && (Variable("TERM") is "xterm-kitty" or "xterm-ghostty" || (Variable("TERM_PROGRAM") is "WezTerm" && !OperatingSystem.IsWindows()));

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    private static bool GoesToTerminal(PSCmdlet command) =>
        command.Host.Name is "ConsoleHost" or "Visual Studio Code Host" && !Console.IsOutputRedirected && !Capture.Takes(command.MyInvocation);
}
