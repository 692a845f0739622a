using System.Numerics;

namespace OrderFilters.Commands.Terminal;

/// <summary>An 8-bit picture as a terminal shows it: in red, green and blue, with grey showing through alpha.</summary>
internal sealed class Dots(FilterImage picture)
{
    private const float Backdrop = 128;

    private readonly byte[] samples = (byte[])picture.ToArray();
    private readonly int channels = picture.Channels;

    public int Width { get; } = picture.Width;

    public int Height { get; } = picture.Height;

    /// <summary>Gets a colour, in whole levels from 0 to 255.</summary>
    public Vector3 this[int x, int y]
    {
        get
        {
            int at = (y * Width + x) * channels;
            Vector3 color = channels < 3 ? new(samples[at]) : new(samples[at], samples[at + 1], samples[at + 2]);
            return channels % 2 == 1 ? color : Vector3.Round(Vector3.Lerp(new(Backdrop), color, samples[at + channels - 1] / 255f));
        }
    }
}
