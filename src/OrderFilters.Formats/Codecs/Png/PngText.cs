using System.Globalization;
using System.Text;
using System.Text.Unicode;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>A tEXt, zTXt or iTXt chunk.</summary>
/// <param name="Keyword">What the text is.</param>
/// <param name="Text">The text, in UTF-8.</param>
internal sealed record PngText(string Keyword, byte[] Text)
{
    public const string XmpKeyword = "XML:com.adobe.xmp";

    private const string ProfilePrefix = "Raw profile type ";
    private const int LongestKeyword = 79;
    private const int LongestUnpacked = 16 << 20;
    private const int BytesPerLine = 36;

    /// <summary>Gets the kind of binary block that the text spells out, as ImageMagick and ExifTool do it; null for other text.</summary>
    public string? ProfileKind => Keyword.StartsWith(ProfilePrefix, StringComparison.Ordinal) ? Keyword[ProfilePrefix.Length..].ToLowerInvariant() : null;

    /// <exception cref="ImageFileException">The chunk is damaged.</exception>
    public static PngText Parse(string type, ReadOnlySpan<byte> chunk, CancellationToken cancellation)
    {
        string keyword = Encoding.Latin1.GetString(TakeField(ref chunk));
        if (type != "iTXt")
        {
            ReadOnlySpan<byte> latin = type == "zTXt" ? Unpack(Skip(chunk, 1), cancellation) : chunk;
            return new PngText(keyword, Encoding.UTF8.GetBytes(Encoding.Latin1.GetString(latin)));
        }

        // A flag and a method, then the language and the keyword in that language.
        bool packed = chunk is [not 0, ..];
        chunk = Skip(chunk, 2);
        TakeField(ref chunk);
        TakeField(ref chunk);
        return new PngText(keyword, packed ? Unpack(chunk, cancellation) : chunk.ToArray());
    }

    /// <summary>Reads an iCCP chunk, which is built as zTXt is.</summary>
    public static byte[] ParseProfile(ReadOnlySpan<byte> chunk, CancellationToken cancellation)
    {
        TakeField(ref chunk);
        return Unpack(Skip(chunk, 1), cancellation);
    }

    public static void WritePacked(Stream output, ReadOnlySpan<byte> type, ReadOnlySpan<byte> keyword, byte[] content)
    {
        using var scratch = new Scratch();
        PngChunk.Write(output, type, [.. keyword, 0, 0], new Deflater(content.Length, findRepeats: true, scratch).Pack(content, last: true));
    }

    /// <summary>Spells out a binary block: its kind, its length, and lines of hexadecimal digits.</summary>
    public static void WriteProfile(Stream output, string kind, byte[] block)
    {
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"\n{kind}\n{block.Length,8}\n");
        foreach (byte[] line in block.Chunk(BytesPerLine))
        {
            text.Append(Convert.ToHexStringLower(line)).Append('\n');
        }

        WritePacked(output, "zTXt"u8, Encoding.ASCII.GetBytes(ProfilePrefix + kind), Encoding.ASCII.GetBytes(text.ToString()));
    }

    /// <summary>Reads the block that the text spells out; null if it is not whole.</summary>
    public byte[]? ReadProfile()
    {
        string[] words = Encoding.Latin1.GetString(Text).Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (words.Length < 3 || !int.TryParse(words[1], CultureInfo.InvariantCulture, out int length))
        {
            return null;
        }

        string digits = string.Concat(words[2..]);
        return digits.Length == 2L * length && digits.All(char.IsAsciiHexDigit) ? Convert.FromHexString(digits) : null;
    }

    public void Write(Stream output)
    {
        byte[] keyword = Encoding.Latin1.GetBytes(Keyword.Length == 0 ? "Comment" : Keyword[..Math.Min(Keyword.Length, LongestKeyword)]);
        byte[] text = Text.AsSpan().TrimEnd((byte)0).ToArray();
        text.AsSpan().Replace((byte)0, (byte)' ');

        // A JPEG comment names no encoding, and what is not UTF-8 is most often Latin-1.
        bool isUnicode = Keyword == XmpKeyword || (!Ascii.IsValid(text) && Utf8.IsValid(text));
        PngChunk.Write(output, isUnicode ? "iTXt"u8 : "tEXt"u8, [.. keyword, .. new byte[isUnicode ? 5 : 1]], text);
    }

    private static ReadOnlySpan<byte> TakeField(ref ReadOnlySpan<byte> chunk)
    {
        int length = chunk.IndexOf((byte)0);
        ReadOnlySpan<byte> field = length >= 0 ? chunk[..length] : throw ImageFileException.Corrupt("a text has no end to its keyword");
        chunk = chunk[(length + 1)..];
        return field;
    }

    private static ReadOnlySpan<byte> Skip(ReadOnlySpan<byte> chunk, int count) => chunk[Math.Min(count, chunk.Length)..];

    private static byte[] Unpack(ReadOnlySpan<byte> packed, CancellationToken cancellation)
    {
        using var inflater = new Inflater(new MemoryStream(packed.ToArray()));
        var content = new MemoryStream();
        byte[] piece = new byte[4096];
        for (int count; (count = inflater.Read(piece)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            content.Write(piece, 0, content.Length < LongestUnpacked ? count : throw ImageFileException.Unsupported("a chunk that unpacks to more than 16 MB"));
        }

        return content.ToArray();
    }
}
