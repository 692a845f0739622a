using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Terminal;
using OrderFilters.Tools.Display;

namespace OrderFilters.Commands;

/// <summary>Draws images in the terminal.</summary>
/// <remarks>
/// <para>
/// The first frame of each image is shrunk to fit the window, and several images stand side by side under their names. Grey shows through alpha.
/// A 16-bit or Single image that would show as black is stretched, as is one with values outside 0 to 1, and a line says so.
/// </para>
/// <para>
/// It draws real pixels in terminals that speak Sixel (Windows Terminal, and VS Code with terminal.integrated.enableImages) or Kitty's protocol.
/// Elsewhere, and when its output is piped, assigned or redirected, it emits lines of coloured half blocks: in 256 colours, unless it runs on
/// Windows or COLORTERM is truecolor.
/// </para>
/// <para>
/// It uses plain characters, denser for brighter, if the host has no colour, the process's output is redirected, or $PSStyle.OutputRendering
/// is PlainText, as NO_COLOR makes it.
/// </para>
/// </remarks>
/// <example>
/// Look at a filter's result.
/// <code>Invoke-MinFilter photo.png -Radius 6 | Show-FilterImage -Width 60</code>
/// </example>
/// <example>
/// Set three sizes side by side.
/// <code>3, 7, 15 | ForEach-Object { Invoke-MedianFilter photo.png -Size $_ } | Show-FilterImage</code>
/// </example>
/// <seealso cref="ConvertToFilterImageCommand"/>
[Cmdlet(VerbsCommon.Show, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(string))]
public sealed class ShowFilterImageCommand : ImageInputCommand
{
    private Gallery? gallery;

    /// <summary>The width of each picture, in characters. Without it and -Height, an image is shrunk to fit the window, and never enlarged.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 2000)]
    public int? Width { get; set; }

    /// <summary>The most lines that each picture may take. A small image is enlarged to it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 1000)]
    public int? Height { get; set; }

    /// <summary>How to draw. Auto asks the terminal. Sixel and Kitty are sent as they are, wherever the output goes.</summary>
    [Parameter]
    public TerminalProtocol Protocol { get; set; }

    private protected override object Process(FilterImage image)
    {
        gallery ??= OpenGallery();
        var still = new Still(image, 0, Cancellation);
        string[] lines = gallery.IsRowFull ? gallery.TakeRow(moreFollow: true, Cancellation) : [];
        gallery.Add(still);
        return lines;
    }

    private protected override void Finish() => Attempt(null, () => WriteObject(gallery?.TakeRow(moreFollow: false, Cancellation) ?? [], enumerateCollection: true));

    private protected override void Abandon() => gallery?.Dispose();

    private Gallery OpenGallery()
    {
        (int columns, int? lines) = Screens.Room(Host);
        return new Gallery(Screens.Choose(this, Protocol, Cancellation), columns, lines)
        {
            Width = Width,
            Height = Height,

            // As Write-Host does it: seen by default, and no part of the picture's lines.
            Remark = message => WriteInformation(new HostInformationMessage { Message = message }, ["PSHOST"]),
        };
    }
}
