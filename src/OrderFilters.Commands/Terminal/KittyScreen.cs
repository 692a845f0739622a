using System.Text;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>Draws with Kitty's graphics protocol: a PNG file in Base64, in pieces.</summary>
internal sealed class KittyScreen(FrameSize cell, CancellationToken cancellation) : PixelScreen(cell)
{
    private const int LongestPiece = 4096;

    // Transmit and show a PNG. An answer would arrive at the prompt as typed text, so ask for none.
    private const string FirstKeys = "a=T,f=100,q=2,";

    protected override string Encode(FilterImage picture)
    {
        string data = Convert.ToBase64String(Codecs.Encode(picture, ".png", new WriteSettings(), _ => { }, cancellation));
        var text = new StringBuilder();
        for (int start = 0; start < data.Length; start += LongestPiece)
        {
            int length = Math.Min(LongestPiece, data.Length - start);
            text.Append("\e_G").Append(start == 0 ? FirstKeys : "");
            text.Append(start + length < data.Length ? "m=1;" : "m=0;");
            text.Append(data, start, length).Append("\e\\");
        }

        return text.ToString();
    }
}
