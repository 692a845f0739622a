using System.Globalization;
using System.Text;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Writes a PDF from front to back: the objects that it is given, and whatever they refer to. Nothing else gets in.</summary>
internal sealed class PdfOutput
{
    // A table has ten digits for an offset.
    private const long LongestFile = 9_999_999_999;

    private readonly Dictionary<PdfValue, int> numbers = [];
    private readonly List<long> offsets = [];
    private readonly Queue<PdfValue> waiting = new();
    private readonly StringBuilder text = new();
    private readonly Stream output;
    private readonly WorkBudget? budget;
    private readonly CancellationToken cancellation;
    private long position;

    /// <summary>Starts a file. With a <paramref name="budget"/>, what is written is paid for, as the streams of a hostile file may overlap.</summary>
    public PdfOutput(Stream output, string version, WorkBudget? budget, CancellationToken cancellation)
    {
        this.output = output;
        this.budget = budget;
        this.cancellation = cancellation;

        // The second line tells programs that the file is binary.
        text.Append("%PDF-").Append(version).Append("\n%\u00E2\u00E3\u00CF\u00D3\n");
        Flush();
    }

    public static string Format(double number) => Math.Round((decimal)Math.Clamp(number, -1e18, 1e18), 12).ToString("0.############", CultureInfo.InvariantCulture);

    /// <summary>Writes an image and its mask now, so that their data can be let go. All else that it refers to waits for the end.</summary>
    /// <param name="image">The image.</param>
    /// <param name="standIn">What the references to it lead to.</param>
    public void WriteImage(PdfDictionary image, PdfValue standIn)
    {
        WriteObject(NumberOf(standIn), image);
        if (image.Dictionary("SMask") is { } mask)
        {
            WriteObject(NumberOf(mask), mask);
        }
    }

    /// <summary>Lets all references to one object lead to another that is written, unless some are written themselves already.</summary>
    public bool TryRedirect(PdfValue from, PdfValue to) => numbers.TryAdd(from, numbers[to]);

    /// <summary>Writes all that the trailer refers to, and then the table of objects.</summary>
    public void Finish(PdfDictionary trailer)
    {
        // Going through the entries once puts their objects in the queue.
        Append(trailer);
        text.Clear();
        WriteWaiting();

        long table = position <= LongestFile ? position : throw ImageFileException.CannotHold("The PDF would pass 10 GB. Write fewer pages to a file.");
        text.Append(CultureInfo.InvariantCulture, $"xref\n0 {offsets.Count + 1}\n0000000000 65535 f \n");
        offsets.ForEach(offset => text.Append(CultureInfo.InvariantCulture, $"{offset:D10} 00000 n \n"));
        trailer["Size"] = offsets.Count + 1;
        text.Append("trailer\n");
        Append(trailer);
        text.Append(CultureInfo.InvariantCulture, $"\nstartxref\n{table}\n%%EOF\n");
        Flush();
    }

    private int NumberOf(PdfValue value)
    {
        if (!numbers.TryGetValue(value, out int number))
        {
            offsets.Add(0);
            number = numbers[value] = offsets.Count;
            waiting.Enqueue(value);
        }

        return number;
    }

    private void WriteWaiting()
    {
        while (waiting.TryDequeue(out PdfValue? value))
        {
            if (offsets[numbers[value] - 1] == 0)
            {
                WriteObject(numbers[value], value);
            }
        }
    }

    private void WriteObject(int number, PdfValue value)
    {
        cancellation.ThrowIfCancellationRequested();
        offsets[number - 1] = position;
        text.Append(CultureInfo.InvariantCulture, $"{number} 0 obj\n");
        if (value is PdfDictionary { Data: { } data } stream)
        {
            stream["Length"] = data.Length;
            AppendEntries(stream);
            text.Append("\nstream\n");
            Flush();
            budget?.Spend(data.Length);
            data.CopyTo(output, cancellation);
            position += data.Length;
            text.Append("\nendstream");
        }
        else
        {
            Append(value);
        }

        text.Append("\nendobj\n");
        Flush();
    }

    private void Flush()
    {
        budget?.Spend(text.Length);
        output.Write(Encoding.Latin1.GetBytes(text.ToString()));
        position += text.Length;
        text.Clear();
    }

    private void Append(PdfValue? value)
    {
        switch (value)
        {
            case PdfReference or PdfDictionary { Data: not null } when PdfReference.Follow(value) is { } target:
                text.Append(NumberOf(target)).Append(" 0 R");
                break;
            case PdfNumber number:
                text.Append(Format(number.Value));
                break;
            case PdfName name:
                AppendName(name.Text);
                break;
            case PdfString bytes:
                AppendString(bytes.Bytes);
                break;
            case PdfKeyword keyword:
                text.Append(keyword.Text);
                break;
            case PdfArray array:
                AppendItems(array);
                break;
            case PdfDictionary dictionary:
                AppendEntries(dictionary);
                break;
            default:
                text.Append("null");
                break;
        }
    }

    private void AppendItems(PdfArray array)
    {
        text.Append('[');
        for (int i = 0; i < array.Count; i++)
        {
            text.Append(i == 0 ? "" : " ");
            Append(array.Items[i]);
        }

        text.Append(']');
    }

    private void AppendEntries(PdfDictionary dictionary)
    {
        text.Append("<<");
        foreach ((string key, PdfValue value) in dictionary.Entries)
        {
            text.Append(' ');
            AppendName(key);
            text.Append(' ');
            Append(value);
        }

        text.Append(" >>");
    }

    private void AppendName(string name)
    {
        text.Append('/');
        foreach (char c in name)
        {
            _ = PdfParser.IsRegular(c) && c is > ' ' and <= '~' and not '#' ? text.Append(c) : text.Append(CultureInfo.InvariantCulture, $"#{(int)c:X2}");
        }
    }

    private void AppendString(byte[] bytes)
    {
        bool plain = !bytes.AsSpan().ContainsAnyExceptInRange((byte)' ', (byte)'~') && !bytes.AsSpan().ContainsAny("()\\"u8);
        text.Append(plain ? $"({Encoding.Latin1.GetString(bytes)})" : $"<{Convert.ToHexString(bytes)}>");
    }
}
