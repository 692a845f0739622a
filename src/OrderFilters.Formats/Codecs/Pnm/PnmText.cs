using System.Globalization;
using System.Text;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>Reads the words and numbers of Netpbm files, skipping white space and comments.</summary>
internal sealed class PnmText(ByteSource source, CancellationToken cancellation)
{
    private const int LongestWord = 256;

    private readonly List<byte> comments = [];

    /// <summary>Gets whether the last number was ended by the end of the file, and so may have lost digits.</summary>
    public bool EndedInNumber { get; private set; }

    /// <summary>Gives the lines of the comments passed since the last call; null if there were none.</summary>
    public byte[]? TakeComments()
    {
        byte[] lines = CollectionsMarshal.AsSpan(comments).TrimEnd((byte)'\n').ToArray();
        comments.Clear();
        return lines.Length > 0 ? lines : null;
    }

    /// <summary>Gets the next byte that is neither space nor comment; -1 at the end of the file.</summary>
    [MethodImpl(Hot)]
    public int NextMark()
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            int next = source.Stream.ReadByte();
            if (next == '#')
            {
                ReadComment();
            }
            else if (!IsSpace(next))
            {
                return next;
            }
        }
    }

    /// <summary>Reads a whole number and the one byte that ends it.</summary>
    [MethodImpl(Hot)]
    public int Number(bool oneDigit = false)
    {
        int next = NextMark();
        long value = 0;
        if (next is < '0' or > '9')
        {
            throw next < 0 ? ImageFileException.CutShort() : ImageFileException.Corrupt("it has something else where a number should be");
        }

        for (; next is >= '0' and <= '9'; next = oneDigit ? ' ' : source.Stream.ReadByte())
        {
            value = Math.Min(10 * value + next - '0', int.MaxValue);
        }

        EndedInNumber = next < 0;
        if (next == '#')
        {
            ReadComment();
        }

        return next is -1 or '#' || IsSpace(next) ? (int)value : throw ImageFileException.Corrupt("a number has something else in it");
    }

    /// <summary>Reads a word and the one byte that ends it.</summary>
    public string Word()
    {
        var word = new StringBuilder();
        for (int next = NextMark(); !IsSpace(next); next = source.ReadByte())
        {
            word.Append(word.Length < LongestWord ? (char)next : throw ImageFileException.Corrupt("its header is invalid"));
        }

        return word.ToString();
    }

    public double Real() => double.TryParse(Word(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        ? value
        : throw ImageFileException.Corrupt("its scale is not a number");

    private static bool IsSpace(int value) => value is ' ' or (>= '\t' and <= '\r');

    private void ReadComment()
    {
        // The space after the sign is no part of the text.
        int next = source.Stream.ReadByte();
        for (next = next == ' ' ? source.Stream.ReadByte() : next; next is not ('\n' or '\r' or -1); next = source.Stream.ReadByte())
        {
            cancellation.ThrowIfCancellationRequested();
            comments.Add((byte)next);
        }

        comments.Add((byte)'\n');
    }
}
