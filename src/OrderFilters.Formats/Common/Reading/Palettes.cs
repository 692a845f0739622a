using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>Reads pictures under a palette of 8-bit colours, and remembers the palette for writing.</summary>
internal static class Palettes
{
    private const int ByteToWord = 257;

    /// <summary>Describes indices under red, green and blue triples and, if any, a list of alphas.</summary>
    public static PageStorage StorageOf(int bits, byte[] triples, byte[]? alphas, bool isRaw)
    {
        ushort[][] palette = ColorModels.PaletteTables(triples, alphas);
        int entries = Math.Min(triples.Length / 3, 1 << bits);
        for (int channel = 0; channel < palette.Length; channel++)
        {
            palette[channel] = Array.ConvertAll(palette[channel][..entries], entry => (ushort)(ByteToWord * entry));
        }

        return new PageStorage(bits, isRaw ? 1 : palette.Length) { Palette = palette, IsRaw = isRaw };
    }
}
