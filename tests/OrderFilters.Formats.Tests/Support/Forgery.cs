using System.Buffers.Binary;
using System.Text;
using OrderFilters.Formats.Codecs.Png;

namespace OrderFilters.Formats.Tests;

/// <summary>Puts chunks and segments into files, and builds small files by hand.</summary>
internal static class Forgery
{
    private const int AfterPngHeader = 33;

    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    public static bool Holds(this byte[] file, string text) => file.AsSpan().IndexOf(Bytes(text)) >= 0;

    public static byte[] WithChunk(this byte[] png, string type, byte[] data, bool late = false)
    {
        var chunk = new MemoryStream();
        PngChunk.Write(chunk, Bytes(type), data);
        int at = late ? png.Length - 12 : AfterPngHeader;
        return [.. png[..at], .. chunk.ToArray(), .. png[at..]];
    }

    public static byte[] WithSegment(this byte[] jpeg, byte marker, byte[] data) =>
        [.. jpeg[..2], 0xFF, marker, (byte)((data.Length + 2) >> 8), (byte)(data.Length + 2), .. data, .. jpeg[2..]];

    public static byte[] WithXmp(this byte[] jpeg, string packet) => jpeg.WithSegment(0xE1, Bytes("http://ns.adobe.com/xap/1.0/\0" + packet));

    public static byte[] Resource(int id, byte[] data) =>
        [.. "8BIM"u8, (byte)(id >> 8), (byte)id, 0, 0, .. BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(data.Length)), .. data, .. new byte[data.Length % 2]];

    /// <summary>Makes a little-endian directory of fields that are each a tag, a type, a count and a value.</summary>
    public static byte[] Directory(int next, params (int Tag, int Type, int Count, int Value)[] fields) =>
        [(byte)fields.Length, 0, .. fields.SelectMany(field => Numbers(field.Tag | field.Type << 16, field.Count, field.Value)), .. Numbers(next)];

    /// <summary>Makes a BMP of one row.</summary>
    public static byte[] Bmp(int headerLength, int width, int bits, int compression, uint[] masks, byte[] row)
    {
        byte[] info = new byte[Math.Max(headerLength, 40 + 4 * masks.Length)];
        Numbers([headerLength, width, 1, bits << 16 | 1, compression, 0, 0, 0, 0, 0, .. masks.Select(mask => (int)mask)]).CopyTo(info, 0);
        return [.. "BM"u8, .. Numbers(0, 0, 14 + info.Length), .. info, .. row, .. new byte[-row.Length & 3]];
    }

    private static byte[] Numbers(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];
}
