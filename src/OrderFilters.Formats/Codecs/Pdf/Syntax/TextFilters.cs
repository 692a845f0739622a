using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>PDF's two ways to write bytes as text.</summary>
internal static class TextFilters
{
    public static byte[] FromHex(ReadOnlySpan<byte> text)
    {
        byte[] bytes = new byte[(text.Length + 1) / 2];
        int digits = 0;
        foreach (byte c in text.IndexOf((byte)'>') is >= 0 and int end ? text[..end] : text)
        {
            if (PdfParser.HexValue(c) is >= 0 and int value)
            {
                bytes[digits / 2] |= (byte)(digits % 2 == 0 ? value << 4 : value);
                digits++;
            }
        }

        return bytes[..((digits + 1) / 2)];
    }

    /// <summary>Five digits of base 85 make four bytes, and z stands for four zeros.</summary>
    public static byte[] FromBase85(ReadOnlySpan<byte> text)
    {
        var bytes = new MemoryStream(text.Length);
        Span<byte> word = stackalloc byte[4];
        uint group = 0;
        int digits = 0;
        foreach (byte c in text.IndexOf((byte)'~') is >= 0 and int end ? text[..end] : text)
        {
            if (c == 'z' && digits == 0)
            {
                digits = 5;
            }
            else if (!PdfParser.IsSpace(c))
            {
                group = c is >= (byte)'!' and <= (byte)'u' ? 85 * group + c - '!' : throw ImageFileException.Corrupt("its ASCII85 data is invalid");
                digits++;
            }

            if (digits == 5)
            {
                WriteUInt32BigEndian(word, group);
                bytes.Write(word);
                group = 0;
                digits = 0;
            }
        }

        // A short last group is filled up with the highest digit, and gives one byte fewer than it has digits.
        for (int i = digits; i < 5; i++)
        {
            group = 85 * group + 84;
        }

        WriteUInt32BigEndian(word, group);
        bytes.Write(word[..Math.Max(0, digits - 1)]);
        return bytes.ToArray();
    }
}
