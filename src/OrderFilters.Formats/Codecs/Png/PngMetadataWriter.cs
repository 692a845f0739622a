using System.Text;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Writes the chunks around the pixel data, in the order that PNG asks for.</summary>
internal sealed class PngMetadataWriter(WriteJob job, PngLayout layout)
{
    private readonly CanvasMetadata metadata = new(job);
    private readonly Stream output = job.Output;

    public void WriteBeforePixels()
    {
        if (job.IccProfile(layout.IsColor) is { Length: > 0 } profile)
        {
            PngText.WritePacked(output, "iCCP"u8, metadata.TakeOne(PngItems.ProfileName)?.Bytes is { Length: > 0 and < 80 } name ? name : "ICC profile"u8, profile);
        }

        Array.ForEach(TakeChunks(PngItems.Chunk, IsOptional), WriteAsItWas);
        WriteSignificantBits();
        WritePalette();
        WriteBackground();
        WriteDensity();
        if (metadata.TakeExif() is { } exif)
        {
            PngChunk.Write(output, "eXIf"u8, exif);
        }

        WriteTexts();
    }

    public void WriteAfterPixels() => Array.ForEach(TakeChunks(PngItems.LateChunk, IsOptional), WriteAsItWas);

    private static byte[] BigEndian(IEnumerable<int> words) => [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];

    // A small first letter marks a chunk that readers may skip, but transparency and animation are the writer's own to state.
    private static bool IsOptional(string name) =>
        name.Length == 4 && name.All(char.IsAsciiLetter) && char.IsAsciiLetterLower(name[0]) && name is not ("tRNS" or "acTL" or "fcTL" or "fdAT");

    // An item from a stored form may bear any name. One that would spoil the file is left out, and so warned of.
    private CarriedItem[] TakeChunks(string kind, Func<string, bool> isAllowed)
    {
        CarriedItem[] chunks = Array.FindAll(metadata.Offered(kind), chunk => isAllowed(chunk.Key));
        Array.ForEach(chunks, job.Keep);
        return chunks;
    }

    private void WriteAsItWas(CarriedItem chunk) => PngChunk.Write(output, Encoding.ASCII.GetBytes(chunk.Key), chunk.Bytes);

    private void WriteSignificantBits()
    {
        if (metadata.TakeOne(PngItems.SignificantBits)?.Bytes is not [byte red, byte green, byte blue, byte alpha])
        {
            return;
        }

        byte[] colors = layout.IsColor ? [red, green, blue] : [Math.Max(red, Math.Max(green, blue))];
        byte[] bits = layout.Header.Channels % 2 == 0 ? [.. colors, alpha] : colors;
        int depth = layout.Header.Indexed ? 8 : layout.Header.Bits;
        PngChunk.Write(output, "sBIT"u8, Array.ConvertAll(bits, count => (byte)Math.Clamp(count, 1, depth)));
    }

    private void WritePalette()
    {
        if (layout.Palette is not { } palette)
        {
            if (layout.IsColor && metadata.TakeOne(PngItems.SuggestedPalette) is { } suggested)
            {
                PngChunk.Write(output, "PLTE"u8, suggested.Bytes);
            }

            if (layout.ColorKey is { } key)
            {
                PngChunk.Write(output, "tRNS"u8, key);
            }

            return;
        }

        byte[] triples = new byte[3 * palette[0].Length];
        for (int i = 0; i < triples.Length; i++)
        {
            triples[i] = palette[i % 3][i / 3];
        }

        PngChunk.Write(output, "PLTE"u8, triples);
        if (palette.Length == 4)
        {
            PngChunk.Write(output, "tRNS"u8, palette[3].AsSpan(0, Math.Max(0, palette[3].AsSpan().LastIndexOfAnyExcept(byte.MaxValue)) + 1));
        }

        if (metadata.TakeOne(PngItems.Histogram) is not null)
        {
            WriteHistogram(palette[0].Length);
        }
    }

    private void WriteHistogram(int entries)
    {
        long[] counts = new long[byte.MaxValue + 1];
        Plane indices = layout.Planes[0][0];
        for (int y = 0; y < indices.Height; y++)
        {
            foreach (byte index in indices.RowSpan<byte>(y))
            {
                counts[index]++;
            }
        }

        double scale = Math.Min(1, (ushort.MaxValue - 1.0) / counts.Max());
        PngChunk.Write(output, "hIST"u8, BigEndian(counts[..entries].Select(count => (int)Math.Ceiling(count * scale))));
    }

    // It is left out, and so warned of, where the palette or the greys have no such colour.
    private void WriteBackground()
    {
        if (metadata.Offered(PngItems.Background) is not [{ Bytes.Length: 6 } item, ..])
        {
            return;
        }

        int[] color = [.. item.Bytes.Chunk(2).Select(word => (int)ReadUInt16BigEndian(word))];
        byte[]? chunk = null;
        if (layout.Palette is { } palette)
        {
            int index = Enumerable.Range(0, palette[0].Length).FirstOrDefault(i => color.Index().All(c => palette[c.Index][i] == c.Item >> 8), -1);
            chunk = index < 0 ? null : [(byte)index];
        }
        else if (layout.IsColor || color.Distinct().Count() == 1)
        {
            chunk = BigEndian(color[..(layout.IsColor ? 3 : 1)].Select(value => value >> (16 - layout.Header.Bits)));
        }

        if (chunk is not null)
        {
            job.Keep(item);
            PngChunk.Write(output, "bKGD"u8, chunk);
        }
    }

    private void WriteDensity()
    {
        Resolution? dpi = metadata.TakeResolution();
        if (metadata.TakeDensity() is { } density && (dpi is null || density.X != density.Y))
        {
            Resolution dots = Resolutions.AsWholeNumbers(density, int.MaxValue);
            PngChunk.Write(output, "pHYs"u8, PngChunk.Words((int)dots.X, (int)dots.Y), [0]);
        }
        else if (dpi is not null)
        {
            PngChunk.Write(output, "pHYs"u8, PngChunk.Words(Resolutions.PerMeter(dpi.X), Resolutions.PerMeter(dpi.Y)), [1]);
        }
    }

    private void WriteTexts()
    {
        CarriedItem[] texts = metadata.Take(CarriedKinds.Text), originals = TakeChunks(PngItems.TextChunk, name => name is "tEXt" or "zTXt" or "iTXt");
        Array.ForEach(originals, WriteAsItWas);
        foreach (CarriedItem text in originals.Length == 0 ? texts : [])
        {
            new PngText(text.Key, text.Bytes).Write(output);
        }

        if (metadata.TakeXmp() is { } xmp)
        {
            new PngText(PngText.XmpKeyword, xmp).Write(output);
        }

        if (metadata.TakePhotoshopResources() is { Length: > 0 } resources)
        {
            PngText.WriteProfile(output, "iptc", resources);
        }
    }
}
