using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Gathers the chunks that the pixels do not depend on. A damaged one costs only itself.</summary>
internal sealed class PngMetadataReader(PngHeader header, ReadJob job)
{
    // Small chunks can unpack to far more than the file holds.
    private const long MostTextBytes = 64 << 20;

    private long textBytes;

    public Resolution? Resolution { get; private set; }

    // The white point and primaries of sRGB, in units of 1/100,000.
    private static ReadOnlySpan<int> StandardPrimaries => [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000];

    public void Take(PngChunk chunk, byte[]? palette, bool isLate)
    {
        try
        {
            Take(chunk.Type, chunk.Read(), palette, isLate);
        }
        catch (ImageFileException)
        {
            string name = chunk.Type == "iCCP" ? "ICC profile (the iCCP chunk)" : $"{chunk.Type} chunk";
            job.Warn($"The {name} is damaged or too long, and was left out.", LossKind.Metadata);
        }
    }

    private static byte[] AtLeast(int length, byte[] data) => data.Length >= length ? data : throw ImageFileException.Corrupt("a chunk is too short");

    // Every format without such a chunk means sRGB, so there these are not missed.
    private static bool SaysStandardColors(string type, byte[] data)
    {
        bool IsNear(int index, int value) => data.Length >= 4 * index + 4 && Math.Abs((long)ReadInt32BigEndian(data.AsSpan(4 * index)) - value) <= 10;

        return type == "sRGB"
            || (type == "gAMA" && IsNear(0, 45455))
            || (type == "cHRM" && StandardPrimaries.ToArray().Index().All(primary => IsNear(primary.Index, primary.Item)));
    }

    private void Take(string type, byte[] data, byte[]? palette, bool isLate)
    {
        switch (type)
        {
            case "pHYs":
                TakeDensity(AtLeast(9, data));
                break;
            case "iCCP":
                job.IccProfile ??= PngText.ParseProfile(data, job.Cancellation);
                job.Items.Add(new CarriedItem(PngItems.ProfileName, type, "the profile's name", data[..Array.IndexOf(data, (byte)0)]) { IsHint = true });
                break;
            case "eXIf":
                job.SetExif(data);
                break;
            case "tEXt" or "zTXt" or "iTXt":
                TakeText(type, data);
                break;
            case "bKGD":
                job.Items.Add(new CarriedItem(PngItems.Background, type, "the background colour (bKGD)", Background(data, palette)));
                break;
            case "sBIT":
                job.Items.Add(new CarriedItem(PngItems.SignificantBits, type, "the significant bits (sBIT)", SignificantBits(data)) { Describes = Aspects.SampleType });
                break;
            case "hIST":
                job.Items.Add(new CarriedItem(PngItems.Histogram, type, "the palette's histogram", []) { IsHint = true });
                break;
            case "iDOT" or "prVW":
                // Apple's index into the pixel data, and the preview of Fireworks.
                break;
            default:
                TakeOther(type, data, isLate);
                break;
        }
    }

    private void TakeOther(string type, byte[] data, bool isLate)
    {
        // A capital last letter forbids copying a chunk to changed pixels, unless its meaning is known.
        bool isKnown = type is "gAMA" or "cHRM" or "sRGB" or "cICP" or "mDCV" or "cLLI" or "tIME" or "sPLT" or "sCAL" or "pCAL" or "sTER";
        if (!isKnown && char.IsAsciiLetterUpper(type[3]))
        {
            job.Lose($"The PNG chunk {type} was left out, because it is marked as fitting only the original pixels.", LossKind.Metadata);
            return;
        }

        job.Items.Add(new CarriedItem(isLate ? PngItems.LateChunk : PngItems.Chunk, type, $"the PNG chunk {type}", data)
        {
            IsHint = SaysStandardColors(type, data),
            Describes = type switch
            {
                "oFFs" or "vpAg" or "caNv" or "sTER" or "npTc" or "grAb" => Aspects.Geometry,
                "pCAL" => Aspects.SampleType | Aspects.Values,
                _ => Aspects.None,
            },
        });
    }

    private void TakeDensity(byte[] data)
    {
        uint across = ReadUInt32BigEndian(data), down = ReadUInt32BigEndian(data.AsSpan(4));
        Resolution = Resolutions.From(across, down, data[8] == 1 ? Resolutions.Meter : 0);
        if (data[8] != 1 && across > 0 && down > 0)
        {
            job.Items.Add(CarriedKinds.NewDensity(across, down));
        }
    }

    private void TakeText(string type, byte[] data)
    {
        PngText text = textBytes < MostTextBytes ? PngText.Parse(type, data, job.Cancellation) : throw ImageFileException.Unsupported("so much text");
        textBytes += text.Text.Length;
        if (text.Keyword == PngText.XmpKeyword)
        {
            job.Items.Add(CarriedKinds.NewXmp(text.Text));
        }
        else if (text.ProfileKind is not { } kind || text.ReadProfile() is not { } block || !TryTakeProfile(kind, block))
        {
            job.Items.Add(CarriedKinds.NewText(text.Keyword, text.Text));
            job.Items.Add(new CarriedItem(PngItems.TextChunk, type, $"the {type} chunk", data) { IsHint = true });
        }
    }

    private bool TryTakeProfile(string kind, byte[] block)
    {
        switch (kind)
        {
            case "exif" or "app1" when job.Exif is null && ExifBlock.Parse(block) is not null:
                job.SetExif(block);
                return true;
            case "xmp" when !job.Items.Exists(item => item.Kind == CarriedKinds.Xmp):
                job.Items.Add(CarriedKinds.NewXmp(block));
                return true;
            case "icc" or "icm" when job.IccProfile is null:
                job.IccProfile = block;
                return true;
            case "iptc" or "8bim":
                List<CarriedItem> items = block is [0x1C, ..] ? [CarriedKinds.NewIptc(block)] : PhotoshopResources.Split(block);

                // ImageMagick writes the IPTC records under both names.
                items.RemoveAll(item => job.Items.Exists(other => other.Kind == item.Kind && other.Bytes.AsSpan().SequenceEqual(item.Bytes)));
                job.Items.AddRange(items);
                return true;
            default:
                return false;
        }
    }

    private byte[] Background(byte[] data, byte[]? palette)
    {
        byte[] color = new byte[6];
        int maximum = (1 << header.Bits) - 1;
        for (int channel = 0; channel < 3; channel++)
        {
            int at = header.Indexed ? 3 * AtLeast(1, data)[0] + channel : header.Channels < 3 ? 0 : 2 * channel;
            int value = header.Indexed
                ? AtLeast(at + 1, palette ?? [])[at] * (ushort.MaxValue / byte.MaxValue)
                : (ReadUInt16BigEndian(AtLeast(at + 2, data).AsSpan(at)) & maximum) * (ushort.MaxValue / maximum);
            WriteUInt16BigEndian(color.AsSpan(2 * channel), (ushort)value);
        }

        return color;
    }

    private byte[] SignificantBits(byte[] data)
    {
        int channels = header.Indexed ? 3 : header.Channels;
        AtLeast(channels, data);
        byte alpha = channels % 2 == 0 ? data[channels - 1] : byte.MaxValue;
        return channels < 3 ? [data[0], data[0], data[0], alpha] : [data[0], data[1], data[2], alpha];
    }
}
