namespace OrderFilters.Commands;

/// <summary>How a picture is sent to a terminal.</summary>
public enum TerminalProtocol
{
    /// <summary>Real pixels where the terminal can draw them, and blocks elsewhere.</summary>
    Auto,

    /// <summary>DEC's sixels, in up to 256 colours.</summary>
    Sixel,

    /// <summary>Kitty's graphics protocol, in full colour.</summary>
    Kitty,

    /// <summary>Lines of text.</summary>
    Blocks,
}
