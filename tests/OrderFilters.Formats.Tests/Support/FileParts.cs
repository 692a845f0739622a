using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace OrderFilters.Formats.Tests;

/// <summary>One tag, chunk or segment of a file.</summary>
/// <param name="Name">Which it is.</param>
/// <param name="Value">Its content, in a form that does not depend on byte order or compression.</param>
internal sealed record FilePart(string Name, string Value);

/// <summary>Lists what a file holds besides its coded pixels and its thumbnails. It shares no code with the codecs.</summary>
internal static partial class FileParts
{
    public static List<FilePart> Of(byte[] file) => file switch
    {
        [0x89, ..] => [.. PngChunks(file).SelectMany(chunk => OfPngChunk(chunk.Type, chunk.Data))],
        [0xFF, ..] => [.. JpegSegments(file).SelectMany(segment => OfJpegSegment(segment.Marker, segment.Data))],
        [(byte)'R', ..] => [.. OfWebp(file)],
        [(byte)'G', ..] => [.. OfGif(file)],
        [(byte)'B', ..] => [.. OfBmp(file)],
        [(byte)'P', ..] => [.. OfPnm(file)],
        _ => [.. new TiffParts(file).OfPages()],
    };

    public static IEnumerable<(string Type, byte[] Data)> PngChunks(byte[] file)
    {
        for (int at = 8, length; at < file.Length; at += length + 12)
        {
            length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
            yield return (Text(file.AsSpan(at + 4, 4)), file[(at + 8)..(at + 8 + length)]);
        }
    }

    /// <summary>Lists the segments before the first scan.</summary>
    public static IEnumerable<(byte Marker, byte[] Data)> JpegSegments(byte[] file)
    {
        for (int at = 2, length; file[at + 1] != 0xDA; at += length + 2)
        {
            length = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(at + 2));
            yield return (file[at + 1], file[(at + 4)..(at + 2 + length)]);
        }
    }

    public static FilePart OfXmp(ReadOnlySpan<byte> packet) => new("XMP", XmpThumbnailsAndOrientation().Replace(Text(packet), "").TrimEnd('\0'));

    public static IEnumerable<FilePart> OfPhotoshop(byte[] run)
    {
        for (int at = 0, length; at + 12 <= run.Length && run[at] != 0; at += length + length % 2)
        {
            int id = BinaryPrimitives.ReadUInt16BigEndian(run.AsSpan(at + 4));
            at += 6 + (run[at + 6] + 2) / 2 * 2 + 4;
            length = BinaryPrimitives.ReadInt32BigEndian(run.AsSpan(at - 4));
            if (id is not (0x409 or 0x40C) && length > 0)
            {
                yield return id == 0x404 ? OfIptc(run.AsSpan(at, length)) : Part($"Photoshop {id}", run.AsSpan(at, length));
            }
        }
    }

    public static FilePart OfIptc(ReadOnlySpan<byte> records) => Part("IPTC", records.TrimEnd((byte)0));

    public static FilePart Part(string name, ReadOnlySpan<byte> content) => new(name, Convert.ToHexString(content));

    private static string Text(ReadOnlySpan<byte> bytes) => Encoding.Latin1.GetString(bytes);

    // A picture that was turned upright has its two resolutions swapped.
    private static FilePart Pair(string name, long first, long second) => new(name, $"{Math.Min(first, second)} {Math.Max(first, second)}");

    private static IEnumerable<FilePart> OfExif(byte[] block) => new TiffParts(block.AsSpan().StartsWith("Exif"u8) ? block[6..] : block).OfExif();

    private static IEnumerable<FilePart> OfPngChunk(string type, byte[] data) => type switch
    {
        "IDAT" or "IEND" or "fdAT" => [],
        "IHDR" => [Part("depth and colour type", data.AsSpan(8, 2))],
        "fcTL" => [new("delay", $"{Math.Round(1000.0 * BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan(20)) / BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan(22)))}")],
        "eXIf" => OfExif(data),
        "hIST" => [new(type, $"{data.Length}")],
        "tRNS" => [Part(type, data.AsSpan().TrimEnd((byte)255))],
        "pHYs" when data[8] == 1 => [Pair(type, BinaryPrimitives.ReadInt32BigEndian(data), BinaryPrimitives.ReadInt32BigEndian(data.AsSpan(4)))],
        "iCCP" => [Part("ICC profile", Inflate(data[(Array.IndexOf(data, (byte)0) + 2)..]))],
        "iTXt" when data.AsSpan().StartsWith("XML:com.adobe.xmp\0\0"u8) => [OfXmp(data.AsSpan(22))],
        _ => [Part(type, data)],
    };

    private static IEnumerable<FilePart> OfJpegSegment(byte marker, byte[] data) => (marker, Text(data.AsSpan(0, Math.Min(4, data.Length)))) switch
    {
        ( < 0xE0, _) => [],
        (0xE0, "JFIF") => [Pair($"JFIF density in unit {data[7]}", data[8] << 8 | data[9], data[10] << 8 | data[11])],
        (0xE1, "Exif") when data[6] is (byte)'I' or (byte)'M' => OfExif(data),
        (0xE1, "http") => [OfXmp(data.AsSpan(29))],
        (0xE2, "ICC_") => [Part("ICC profile", data.AsSpan(14))],
        (0xED, "Phot") => OfPhotoshop(data[14..]),

        // It says how the colours are coded.
        (0xEE, "Adob") => [],
        _ => [Part($"segment {marker:X}", data)],
    };

    private static IEnumerable<FilePart> OfWebp(byte[] file)
    {
        for (int at = 12, length; at < file.Length; at += 8 + length + length % 2)
        {
            length = BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(at + 4));
            byte[] data = file[(at + 8)..(at + 8 + length)];
            IEnumerable<FilePart> parts = Text(file.AsSpan(at, 4)) switch
            {
                "VP8X" or "VP8 " or "VP8L" or "ALPH" => [],
                "ANMF" => [Part("delay", data.AsSpan(12, 3))],
                "EXIF" => OfExif(data),
                "XMP " => [OfXmp(data)],
                string type => [Part(type, data)],
            };
            foreach (FilePart part in parts)
            {
                yield return part;
            }
        }
    }

    private static IEnumerable<FilePart> OfGif(byte[] file)
    {
        static int PaletteLength(byte flags) => flags < 0x80 ? 0 : 6 << (flags & 7);

        for (int at = 13 + PaletteLength(file[10]); file[at] != 0x3B; at++)
        {
            int start = at;
            at += file[at] == 0x21 ? 2 : 11 + PaletteLength(file[at + 9]);
            var content = new List<byte>();
            for (; file[at] > 0; at += file[at] + 1)
            {
                content.AddRange(file.AsSpan(at + 1, file[at]));
            }

            if (file[start] == 0x21)
            {
                yield return file[start + 1] == 0xF9 ? Part("delay", [content[1], content[2]]) : Part($"extension {file[start + 1]:X}", [.. content]);
            }
        }
    }

    private static IEnumerable<FilePart> OfBmp(byte[] file)
    {
        int Field(int offset) => offset < 14 + file[14] ? BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(offset)) : 0;

        int bits = file[file[14] == 12 ? 24 : 28];
        yield return new("depth", $"{Math.Min(bits, 24)}");
        yield return new("resolution", $"{Field(38)} {Field(42)}");
        if (bits <= 8 && file[14] > 12)
        {
            yield return Part("palette", file.AsSpan((14 + file[14])..Field(10)));
        }

        if (file[14] >= 108 && Field(70) == 0)
        {
            yield return Part("calibration", file.AsSpan(74, 48));
        }
    }

    private static IEnumerable<FilePart> OfPnm(byte[] file)
    {
        Match header = PnmHeader().Match(Text(file.AsSpan(0, Math.Min(file.Length, 1000))));
        yield return new("maxval", file[1] is (byte)'1' or (byte)'4' ? "" : header.Groups["number"].Captures[2].Value);
        foreach (Capture comment in header.Groups["comment"].Captures)
        {
            yield return new("comment", comment.Value.Trim());
        }
    }

    private static byte[] Inflate(byte[] packed)
    {
        var content = new MemoryStream();
        new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress).CopyTo(content);
        return content.ToArray();
    }

    [GeneratedRegex(@"<(xmp|xap):Thumbnails>.*</\1:Thumbnails>|(?<=tiff:Orientation(=.|>))\d", RegexOptions.Singleline)]
    private static partial Regex XmpThumbnailsAndOrientation();

    [GeneratedRegex(@"^P.((\s|#(?<comment>.*))+(?<number>[-.\d]+)){2,3}")]
    private static partial Regex PnmHeader();
}
