using System.Text;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>The objects of a PDF file, each parsed once, when it is first asked for. For one thread.</summary>
internal sealed class PdfFile
{
    /// <summary>How far into a file its header may start.</summary>
    public const int HeaderRange = 1024;

    // Loading one object can need another, as for a stream's length.
    private const int DeepestLoading = 16;

    private readonly Dictionary<long, PdfValue?> loaded = [];
    private readonly Dictionary<long, ObjectStream> objectStreams = [];
    private readonly Dictionary<PdfDictionary, byte[]> unpacked = [];
    private readonly CrossReferences table;
    private int loading;

    public PdfFile(ByteRange bytes, CancellationToken cancellation)
    {
        byte[] start = bytes.Slice(0, Math.Min(bytes.Length, HeaderRange)).ToArray();
        int header = start.AsSpan().IndexOf("%PDF-"u8);
        Bytes = header >= 0 ? bytes.Slice(header, bytes.Length - header) : throw ImageFileException.Corrupt("it has no PDF header");
        Version = start.AsSpan(header + 5) is [(byte)'1' or (byte)'2', (byte)'.', >= (byte)'0' and <= (byte)'9', ..] ? Encoding.ASCII.GetString(start, header + 5, 3) : "1.4";
        Budget = new WorkBudget(bytes.Length, cancellation);
        table = new CrossReferences(this);
        table.Read();

        // What was loaded through half a table may be wrong.
        loaded.Clear();
        objectStreams.Clear();
        Catalog = Trailer.Dictionary("Root") ?? throw ImageFileException.Corrupt("it has no catalog");
    }

    /// <summary>Gets the file from its header on, which is where offsets count from.</summary>
    public ByteRange Bytes { get; }

    public string Version { get; }

    public WorkBudget Budget { get; }

    public PdfDictionary Trailer => table.Trailer;

    public PdfDictionary Catalog { get; }

    /// <summary>Gets an object by its number; null if there is none.</summary>
    public PdfValue? Load(long number)
    {
        if (loaded.TryGetValue(number, out PdfValue? value) || table.Find(number) is not { } place)
        {
            return value;
        }

        try
        {
            value = ++loading > DeepestLoading ? throw ImageFileException.Corrupt("its objects refer to each other in a circle")
                : place.IsInStream ? ObjectStreamOf(place.Where).Read(number)
                : ReadObjectAt(place.Where);
            return loaded[number] = value is PdfKeyword { Text: not ("true" or "false") } ? null : PdfReference.Follow(value);
        }
        finally
        {
            loading--;
        }
    }

    public ObjectStream ObjectStreamOf(long number)
    {
        if (!objectStreams.TryGetValue(number, out ObjectStream? stream))
        {
            stream = objectStreams[number] = new ObjectStream(Load(number) as PdfDictionary ?? throw ImageFileException.Corrupt("an object stream is missing"), this);
        }

        return stream;
    }

    public PdfParser ParserAt(long offset) => new(Bytes, Budget, this) { Position = offset };

    public PdfValue? ReadObjectAt(long offset)
    {
        PdfParser parser = ParserAt(offset);
        PdfValue? value = parser.ReadObjectHeader() is null ? throw ImageFileException.Corrupt("an object is not where its table says") : parser.Read();
        if (value is PdfDictionary stream && parser.Accept("stream"u8))
        {
            stream.Data = FindData(parser, (long)(stream.Number("Length") ?? -1));
        }

        return value;
    }

    /// <summary>Unpacks a stream that is not a page's image.</summary>
    public byte[] Unpack(PdfDictionary stream) => new CodedData(stream).Unpack(Budget);

    /// <summary>Unpacks a stream that many pages may share, and gives them all the same array.</summary>
    public byte[] UnpackOnce(PdfDictionary stream) => unpacked.TryGetValue(stream, out byte[]? bytes) ? bytes : unpacked[stream] = Unpack(stream);

    private ByteRange FindData(PdfParser parser, long length)
    {
        long afterKeyword = parser.Position;
        while (parser.Peek() == ' ')
        {
            parser.Position++;
        }

        parser.Position = parser.Peek() is '\r' or '\n' ? parser.Position : afterKeyword;
        parser.Position += parser.Peek() == '\r' ? 1 : 0;
        parser.Position += parser.Peek() == '\n' ? 1 : 0;
        long start = parser.Position;
        if (length >= 0 && length <= Bytes.Length - start)
        {
            parser.Position += length;
            if (parser.Accept("endstream"u8))
            {
                return Bytes.Slice(start, length);
            }
        }

        // Some scanners get the length wrong.
        long end = Bytes.IndexOf("endstream"u8, start);
        Budget.Spend(end >= 0 ? end - start : throw ImageFileException.Corrupt("a stream in it has no end"));
        return Bytes.Slice(start, end - start);
    }
}
