using System.Globalization;
using System.Text;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Reads values one after another: from a file, an object stream or a page's content.</summary>
/// <param name="bytes">What to read.</param>
/// <param name="budget">Pays for each byte.</param>
/// <param name="file">What "12 0 R" refers to; null where there are no references.</param>
internal sealed class PdfParser(ByteRange bytes, WorkBudget budget, PdfFile? file = null)
{
    private const int DeepestNesting = 100;
    private const int End = -1;

    private readonly byte[] window = new byte[512];
    private readonly List<byte> token = [];
    private long windowStart;
    private int windowLength;

    public long Position { get; set; }

    public static bool IsSpace(int c) => c is 0 or '\t' or '\n' or '\f' or '\r' or ' ';

    /// <summary>Tells whether a byte can be part of a name, number or keyword.</summary>
    public static bool IsRegular(int c) => !IsSpace(c) && c is not (End or '(' or ')' or '<' or '>' or '[' or ']' or '{' or '}' or '/' or '%');

    /// <summary>Gets the value of a hexadecimal digit; -1 for anything else.</summary>
    public static int HexValue(int c) => c is >= '0' and <= '9' ? c - '0' : (c | 0x20) is >= 'a' and <= 'f' ? (c | 0x20) - 'a' + 10 : -1;

    /// <summary>Gets the byte at <see cref="Position"/>; -1 past the end.</summary>
    public int Peek()
    {
        long at = Position - windowStart;
        return (ulong)at < (ulong)windowLength ? window[at] : Refill();
    }

    /// <summary>Skips white space and comments, and tells whether anything follows.</summary>
    public bool SkipSpace()
    {
        bool inComment = false;
        for (int c; (c = Peek()) != End; Position++)
        {
            inComment = c == '%' || (inComment && c is not ('\r' or '\n'));
            if (!inComment && !IsSpace(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads the next value; null for PDF's null, and at the end.</summary>
    public PdfValue? Read() => Read(0);

    /// <summary>Reads digits if they come next, and otherwise nothing.</summary>
    public long? ReadWholeNumber()
    {
        SkipSpace();
        long start = Position, number = 0;
        for (; Peek() is >= '0' and <= '9' and int digit && Position - start < 18; Position++)
        {
            number = 10 * number + digit - '0';
        }

        return Position > start ? number : null;
    }

    /// <summary>Reads a word if it comes next, and otherwise nothing.</summary>
    public bool Accept(ReadOnlySpan<byte> word)
    {
        SkipSpace();
        long start = Position;
        foreach (byte expected in word)
        {
            if (Next() != expected)
            {
                Position = start;
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads "12 0 obj" and returns the 12; null if something else is there.</summary>
    public long? ReadObjectHeader() => ReadWholeNumber() is { } number && ReadWholeNumber() is not null && Accept("obj"u8) ? number : null;

    /// <summary>Reads keys and values up to a closing word.</summary>
    public PdfDictionary ReadEntries(string closing, int depth = 0)
    {
        var dictionary = new PdfDictionary();
        string? key = null;
        while (TryReadItem(closing, depth, out PdfValue? item))
        {
            if (key is null)
            {
                key = (item as PdfName)?.Text;
            }
            else
            {
                dictionary[key] = item;
                key = null;
            }
        }

        return dictionary;
    }

    private int Next()
    {
        int c = Peek();
        Position++;
        return c;
    }

    private int Refill()
    {
        if (Position < 0 || Position >= bytes.Length)
        {
            return End;
        }

        windowStart = Position;
        windowLength = (int)Math.Min(window.Length, bytes.Length - Position);
        budget.Spend(windowLength);
        bytes.Source.ReadAt(bytes.Offset + Position, window.AsSpan(0, windowLength));
        return window[0];
    }

    private PdfValue? Read(int depth)
    {
        if (depth > DeepestNesting)
        {
            throw ImageFileException.Corrupt("its objects are nested too deeply");
        }

        if (!SkipSpace())
        {
            return null;
        }

        if (IsRegular(Peek()))
        {
            return ReadWord();
        }

        int delimiter = Next();
        if (delimiter is '<' or '>' && Peek() == delimiter)
        {
            Position++;
            return delimiter == '<' ? ReadEntries(">>", depth) : new PdfKeyword(">>");
        }

        return delimiter switch
        {
            '/' => ReadName(),
            '(' => ReadString(),
            '<' => ReadHexString(),
            '[' => ReadArray(depth),
            _ => new PdfKeyword(((char)delimiter).ToString()),
        };
    }

    private bool TryReadItem(string closing, int depth, out PdfValue? item)
    {
        item = SkipSpace() ? Read(depth + 1) : throw Unclosed();
        if (item is not PdfKeyword { Text: not ("true" or "false") } keyword)
        {
            return true;
        }

        // Viewers take a stray word for null.
        item = keyword.Text == "endobj" ? throw Unclosed() : null;
        return keyword.Text != closing;
    }

    private PdfArray ReadArray(int depth)
    {
        var array = new PdfArray();
        while (TryReadItem("]", depth, out PdfValue? item))
        {
            array.Items.Add(item);
        }

        return array;
    }

    private PdfValue? ReadWord()
    {
        long start = Position;
        if (file is not null && ReadWholeNumber() is { } target && ReadWholeNumber() is not null && Accept("R"u8))
        {
            return new PdfReference(() => file.Load(target));
        }

        Position = start;
        token.Clear();
        while (IsRegular(Peek()))
        {
            token.Add((byte)Next());
        }

        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        ReadOnlySpan<byte> word = CollectionsMarshal.AsSpan(token);
        if (word[0] <= '9' && double.TryParse(word, Plain, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
        {
            return new PdfNumber(number);
        }

        return word.SequenceEqual("null"u8) ? null : new PdfKeyword(Encoding.Latin1.GetString(word));
    }

    private PdfName ReadName()
    {
        token.Clear();
        while (IsRegular(Peek()))
        {
            int c = Next();
            long after = Position;
            if (c == '#' && HexValue(Next()) is >= 0 and int high && HexValue(Next()) is >= 0 and int low)
            {
                c = 16 * high + low;
            }
            else
            {
                Position = after;
            }

            token.Add((byte)c);
        }

        return new PdfName(Encoding.Latin1.GetString(CollectionsMarshal.AsSpan(token)));
    }

    private PdfString ReadHexString()
    {
        token.Clear();
        for (int c; (c = Next()) != '>';)
        {
            token.Add(c == End ? throw Unclosed() : (byte)c);
        }

        return new PdfString(TextFilters.FromHex(CollectionsMarshal.AsSpan(token)));
    }

    private PdfString ReadString()
    {
        token.Clear();
        for (int open = 1; ;)
        {
            int c = Next();
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (open == 0)
            {
                return new PdfString([.. token]);
            }

            if ((c == End ? throw Unclosed() : c == '\\' ? ReadEscape() : c) is { } character)
            {
                token.Add((byte)character);
            }
        }
    }

    // Gives null for an escaped line break, which stands for nothing.
    private int? ReadEscape()
    {
        int c = Next();
        if (c is >= '0' and <= '7')
        {
            int code = c - '0';
            for (int digits = 1; digits < 3 && Peek() is >= '0' and <= '7'; digits++)
            {
                code = 8 * code + Next() - '0';
            }

            return code;
        }

        Position += c == '\r' && Peek() == '\n' ? 1 : 0;
        return c switch
        {
            '\r' or '\n' => null,
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            _ => c,
        };
    }

    private static ImageFileException Unclosed() => ImageFileException.Corrupt("a string, array or dictionary in it has no end");
}
