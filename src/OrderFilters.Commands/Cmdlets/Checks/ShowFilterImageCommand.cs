using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Cmdlets.Checks;

namespace OrderFilters.Commands;

/// <summary>Draws images in the terminal.</summary>
/// <remarks>
/// <para>
/// The first frame is drawn in coloured half blocks, and emitted as lines of text. Grey shows through alpha.
/// A Single image with values outside 0 to 1 is stretched to its own range.
/// </para>
/// <para>
/// It uses plain characters, denser for brighter, if the host has no colour, output is redirected, or $PSStyle.OutputRendering
/// is PlainText, as NO_COLOR makes it. It uses 256 colours unless it runs on Windows or COLORTERM is truecolor.
/// </para>
/// </remarks>
/// <example>
/// Look at a filter's result.
/// <code>Invoke-MinFilter photo.png -Radius 6 | Show-FilterImage -Width 60</code>
/// </example>
/// <seealso cref="ConvertToFilterImageCommand"/>
[Cmdlet(VerbsCommon.Show, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(string))]
public sealed class ShowFilterImageCommand : ImageInputCommand
{
    private const int UsualColumns = 80;

    /// <summary>The width in characters. By default the image is shrunk to the terminal's width, and never enlarged.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 2000)]
    public int? Width { get; set; }

    private protected override object Process(FilterImage image) =>
        TerminalPicture.Draw(image, Width ?? Math.Min(image.Width, TerminalColumns()), Colors(), Cancellation);

    // One short of the edge, where some terminals wrap.
    private int TerminalColumns()
    {
        try
        {
            return (Host.UI?.RawUI?.WindowSize.Width is > 1 and int columns ? columns : UsualColumns) - 1;
        }
        catch (Exception exception) when (exception is System.Management.Automation.Host.HostException or NotImplementedException)
        {
            return UsualColumns - 1;
        }
    }

    private TerminalColors Colors()
    {
        bool colored = $"{PSObject.AsPSObject(GetVariableValue("PSStyle")).Properties["OutputRendering"].Value}" switch
        {
            "PlainText" => false,
            "Ansi" => true,
            _ => Host.UI?.SupportsVirtualTerminal == true && !(Host.Name == "ConsoleHost" && Console.IsOutputRedirected),
        };
        return !colored ? TerminalColors.None
            : OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("COLORTERM") is "truecolor" or "24bit" ? TerminalColors.Full
            : TerminalColors.Indexed;
    }
}
