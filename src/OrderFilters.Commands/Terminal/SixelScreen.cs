using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>Draws with DEC's sixels: a palette, and then bands of six rows, each painted once for every colour in it.</summary>
internal sealed class SixelScreen(FrameSize cell, CancellationToken cancellation) : PixelScreen(cell)
{
    private const int BandRows = 6;
    private const int Transparent = -1;
    private const char NoDots = '?';
    private const int ShortestRepeat = 4;

    protected override string Encode(FilterImage picture)
    {
        List<(byte Red, byte Green, byte Blue)> palette = [];
        int[] indices = Index(picture, palette);

        // Pixels are square, and those that no colour paints stay as they are.
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"\eP0;1;0q\"1;1;{picture.Width};{picture.Height}");
        foreach ((int number, (byte red, byte green, byte blue)) in palette.Index())
        {
            text.Append(CultureInfo.InvariantCulture, $"#{number};2;{Percent(red)};{Percent(green)};{Percent(blue)}");
        }

        byte[][] layers = [.. palette.Select(_ => new byte[picture.Width])];
        for (int top = 0; top < picture.Height; top += BandRows)
        {
            cancellation.ThrowIfCancellationRequested();
            int rows = Math.Min(BandRows, picture.Height - top);
            text.Append(top > 0 ? "-" : "");
            AppendBand(text, indices.AsSpan(top * picture.Width, rows * picture.Width), layers);
        }

        return text.Append("\e\\").ToString();
    }

    private static int Percent(byte level) => (level * 100 + 127) / 255;

    private static void AppendBand(StringBuilder text, ReadOnlySpan<int> band, byte[][] layers)
    {
        int width = layers[0].Length;
        for (int at = 0; at < band.Length; at++)
        {
            if (band[at] != Transparent)
            {
                layers[band[at]][at % width] |= (byte)(1 << (at / width));
            }
        }

        string backToLeft = "";
        foreach ((int number, byte[] layer) in layers.Index())
        {
            int end = layer.AsSpan().LastIndexOfAnyExcept((byte)0) + 1;
            if (end > 0)
            {
                text.Append(backToLeft).Append('#').Append(number);
                AppendRuns(text, layer.AsSpan(0, end));
                Array.Clear(layer);
                backToLeft = "$";
            }
        }
    }

    private static void AppendRuns(StringBuilder text, ReadOnlySpan<byte> sixels)
    {
        while (!sixels.IsEmpty)
        {
            int length = sixels.IndexOfAnyExcept(sixels[0]) is >= 0 and int other ? other : sixels.Length;
            char letter = (char)(NoDots + sixels[0]);
            if (length >= ShortestRepeat)
            {
                text.Append('!').Append(length).Append(letter);
            }
            else
            {
                text.Append(letter, length);
            }

            sixels = sixels[length..];
        }
    }

    // Terminals hold 256 colours, as GIF does, so its writer chooses them.
    private int[] Index(FilterImage picture, List<(byte Red, byte Green, byte Blue)> palette)
    {
        byte[] gif = Codecs.Encode(picture, ".gif", new WriteSettings(), _ => { }, cancellation);
        using FilterImage reduced = Codecs.Read(gif, ReadSettings.Default, _ => { }, cancellation);
        byte[] samples = (byte[])reduced.ToArray();
        int channels = reduced.Channels;
        int colorStep = reduced.ColorChannels == 3 ? 1 : 0;
        Dictionary<int, int> numbers = [];
        int[] indices = new int[picture.Width * picture.Height];
        for (int pixel = 0, at = 0; pixel < indices.Length; pixel++, at += channels)
        {
            if (channels % 2 == 0 && samples[at + channels - 1] == 0)
            {
                indices[pixel] = Transparent;
                continue;
            }

            (byte red, byte green, byte blue) = (samples[at], samples[at + colorStep], samples[at + 2 * colorStep]);
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, red << 16 | green << 8 | blue, out bool isKnown);
            if (!isKnown)
            {
                number = palette.Count;
                palette.Add((red, green, blue));
            }

            indices[pixel] = number;
        }

        return indices;
    }
}
