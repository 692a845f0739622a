using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>Reads an image that stands inside a page's content, between BI and EI.</summary>
internal static class InlineImage
{
    private const int TextAfterEnd = 10;

    private static readonly Dictionary<string, string> FullKeys = new()
    {
        ["BPC"] = "BitsPerComponent",
        ["CS"] = "ColorSpace",
        ["D"] = "Decode",
        ["DP"] = "DecodeParms",
        ["F"] = "Filter",
        ["H"] = "Height",
        ["I"] = "Interpolate",
        ["IM"] = "ImageMask",
        ["L"] = "Length",
        ["W"] = "Width",
    };

    /// <summary>Reads from after BI to after EI, and gives the image as if it stood by itself.</summary>
    public static PdfDictionary Read(PdfParser parser, byte[] content)
    {
        var image = new PdfDictionary();
        foreach ((string key, PdfValue value) in parser.ReadEntries("ID").Entries)
        {
            image[FullKeys.GetValueOrDefault(key, key)] = value;
        }

        int start = (int)parser.Position + 1;
        int end = FindEnd(content, start);
        image.Data = ByteRange.Of(new ArraySegment<byte>(content, start, end - start));
        parser.Position = end + "EI".Length;
        return image;
    }

    // The data has no stated length, and may hold the letters EI. Those that end it stand alone, and have operators after them.
    private static int FindEnd(ReadOnlySpan<byte> content, int start)
    {
        for (int at = start; at < content.Length && content[at..].IndexOf("EI"u8) is >= 0 and int gap; at += gap + 1)
        {
            ReadOnlySpan<byte> after = content[(at + gap + 2)..];
            bool isText = true;
            foreach (byte c in after[..Math.Min(after.Length, TextAfterEnd)])
            {
                isText &= c is (>= (byte)' ' and <= (byte)'~') or (byte)'\r' or (byte)'\n' or (byte)'\t';
            }

            bool standsAlone = content[at + gap - 1] is var before && (PdfParser.IsSpace(before) || before == '>') && (after.IsEmpty || after[0] <= ' ');
            if (isText && standsAlone)
            {
                return at + gap;
            }
        }

        throw ImageFileException.Corrupt("an inline image has no end");
    }
}
