using System.Numerics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>Draws real pixels. The panels of a row are sent as one picture, so that the cursor never has to go back.</summary>
internal abstract class PixelScreen(FrameSize cell) : Screen
{
    private const int Channels = 4;

    public sealed override FrameSize Cell => cell;

    public sealed override int LongestSide => 4096;

    public sealed override string[] Draw(Panel[] panels)
    {
        int width = panels[..^1].Sum(Pitch) + panels[^1].Dots.Width;
        int height = panels.Max(panel => panel.Dots.Height);
        byte[] samples = new byte[width * height * Channels];
        int left = 0;
        foreach (Panel panel in panels)
        {
            for (int y = 0; y < panel.Dots.Height; y++)
            {
                CopyRow(panel.Dots, y, samples.AsSpan((y * width + left) * Channels));
            }

            left += Pitch(panel);
        }

        using FilterImage row = FilterImage.FromSamples(samples, width, height, Channels);
        return [Encode(row)];
    }

    /// <summary>Gives the escape sequence for 8-bit RGBA pixels that are either opaque or transparent.</summary>
    protected abstract string Encode(FilterImage picture);

    private static void CopyRow(Dots dots, int y, Span<byte> target)
    {
        for (int x = 0; x < dots.Width; x++)
        {
            Vector3 color = dots[x, y];
            target[x * Channels] = (byte)color.X;
            target[x * Channels + 1] = (byte)color.Y;
            target[x * Channels + 2] = (byte)color.Z;
            target[x * Channels + 3] = byte.MaxValue;
        }
    }

    private int Pitch(Panel panel) => (panel.Columns + Gap) * cell.Width;
}
