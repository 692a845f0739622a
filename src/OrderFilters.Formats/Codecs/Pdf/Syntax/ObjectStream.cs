using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Many small objects, compressed together.</summary>
internal sealed class ObjectStream
{
    private readonly Dictionary<long, long> offsets = [];
    private readonly PdfParser parser;

    public ObjectStream(PdfDictionary stream, PdfFile file)
    {
        parser = new PdfParser(ByteRange.Of(file.Unpack(stream)), file.Budget, file);
        int first = stream.Integer("First", 0);
        for (int left = stream.Integer("N", 0); left > 0; left--)
        {
            long number = parser.ReadWholeNumber() ?? throw BadIndex();
            offsets[number] = first + parser.ReadWholeNumber() ?? throw BadIndex();
        }

        static ImageFileException BadIndex() => ImageFileException.Corrupt("the index of an object stream is invalid");
    }

    public IEnumerable<long> Numbers => offsets.Keys;

    public PdfValue? Read(long number)
    {
        if (!offsets.TryGetValue(number, out long offset))
        {
            return null;
        }

        parser.Position = offset;
        return parser.Read();
    }
}
