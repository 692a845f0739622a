using System.Text;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>Takes a PDF's title, author and the like to the texts that other formats hold, and back.</summary>
internal static class DocumentInformation
{
    // PDFDocEncoding is Latin-1 but for these, from 0x80 on.
    private const string UpperLetters = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\uFFFD€";

    // Where PDF and PNG have two words for one thing.
    private static readonly (string Key, string Keyword)[] Synonyms = [("Subject", "Description"), ("Creator", "Software")];

    public static IEnumerable<CarriedItem> ToItems(PdfDictionary? information)
    {
        foreach (string key in information?.Entries.Keys.ToArray() ?? [])
        {
            if (information![key] is PdfString value && Decode(value.Bytes) is { Length: > 0 } text)
            {
                string keyword = Array.Find(Synonyms, pair => pair.Key == key).Keyword ?? key;
                yield return CarriedKinds.NewText(keyword, Encoding.UTF8.GetBytes(text)) with { Name = "the document information" };
            }
        }
    }

    public static PdfDictionary FromItems(CarriedItem[] texts)
    {
        var information = new PdfDictionary();
        foreach (IGrouping<string, CarriedItem> items in texts.GroupBy(item => Array.Find(Synonyms, pair => pair.Keyword == item.Key).Key ?? item.Key))
        {
            string text = string.Join('\n', items.Select(item => Encoding.UTF8.GetString(item.Bytes)));
            information[items.Key] = new PdfString(Ascii.IsValid(text) ? Encoding.ASCII.GetBytes(text) : [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)]);
        }

        return information;
    }

    private static string Decode(byte[] bytes) => (bytes switch
    {
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xEF, 0xBB, 0xBF, .. var rest] => Encoding.UTF8.GetString(rest),
        _ => string.Concat(bytes.Select(code => code is >= 0x80 and <= 0xA0 ? UpperLetters[code - 0x80] : (char)code)),
    }).TrimEnd('\0');
}
