using System.Text;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>A value of PDF's syntax (ISO 32000, section 7.3). PDF's null is C#'s. Names hold one character for each byte.</summary>
internal abstract class PdfValue
{
    public static implicit operator PdfValue(double number) => new PdfNumber(number);
}

internal sealed class PdfNumber(double value) : PdfValue
{
    public double Value => value;
}

internal sealed class PdfName(string text) : PdfValue
{
    public string Text => text;
}

internal sealed class PdfString(byte[] bytes) : PdfValue
{
    public byte[] Bytes => bytes;
}

/// <summary>A bare word or a closing bracket: true, false, a mark of the file's structure, or an operator of a page's content.</summary>
internal sealed class PdfKeyword(string text) : PdfValue
{
    public string Text => text;
}

/// <summary>Points to an object that stands by itself in a file. Arrays and dictionaries follow references when they are read.</summary>
internal sealed class PdfReference(Func<PdfValue?> load) : PdfValue
{
    public static PdfReference To(PdfValue target) => new(() => target);

    public static PdfValue? Follow(PdfValue? value) => value is PdfReference reference ? reference.Load() : value;

    private PdfValue? Load() => load();
}

internal sealed class PdfArray(params List<PdfValue?> items) : PdfValue
{
    /// <summary>Gets the items as they are stored, with their references.</summary>
    public List<PdfValue?> Items => items;

    public int Count => items.Count;

    public PdfValue? this[int index] => index < items.Count ? PdfReference.Follow(items[index]) : null;

    /// <summary>Gets the items of an array, or a single value as the only item, as PDF allows in many places.</summary>
    public static PdfValue?[] ItemsOf(PdfValue? value) => value switch
    {
        null => [],
        PdfArray array => [.. array.Items.Select(PdfReference.Follow)],
        _ => [value],
    };

    /// <summary>Gets the items as numbers; null if any is something else.</summary>
    public double[]? Numbers()
    {
        double[] numbers = [.. ItemsOf(this).OfType<PdfNumber>().Select(number => number.Value)];
        return numbers.Length == Count ? numbers : null;
    }
}

/// <summary>A dictionary, or with <see cref="Data"/> a stream.</summary>
internal sealed class PdfDictionary : PdfValue
{
    /// <summary>Gets the entries as they are stored, with their references.</summary>
    public Dictionary<string, PdfValue> Entries { get; init; } = [];

    /// <summary>Gets or sets a stream's bytes, still coded as its Filter says.</summary>
    public ByteRange? Data { get; set; }

    /// <summary>Gets an entry, following a reference. Setting null removes it.</summary>
    public PdfValue? this[string key]
    {
        get => PdfReference.Follow(Stored(key));
        set
        {
            if (value is null)
            {
                Entries.Remove(key);
            }
            else
            {
                Entries[key] = value;
            }
        }
    }

    public static PdfDictionary Stream(string text) => new() { Data = ByteRange.Of(Encoding.Latin1.GetBytes(text)) };

    public PdfValue? Stored(string key) => Entries.GetValueOrDefault(key);

    public PdfDictionary? Dictionary(string key) => this[key] as PdfDictionary;

    public string? Name(string key) => (this[key] as PdfName)?.Text;

    public double? Number(string key) => (this[key] as PdfNumber)?.Value;

    public int Integer(string key, int otherwise) => (int)(Number(key) ?? otherwise);

    public double[]? Numbers(string key) => (this[key] as PdfArray)?.Numbers();

    public bool IsTrue(string key) => this[key] is PdfKeyword { Text: "true" };

    /// <summary>Gives a stream other bytes, which are not coded.</summary>
    public void ReplaceData(byte[] bytes)
    {
        this["Filter"] = null;
        this["DecodeParms"] = null;
        Data = ByteRange.Of(bytes);
    }

    /// <summary>Makes a dictionary of the same entries and data, which can be changed by itself.</summary>
    public PdfDictionary Copy() => new() { Entries = new(Entries), Data = Data };
}
