using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Where an object is: at an offset of the file, or in the object stream of a number.</summary>
internal readonly record struct ObjectPlace(long Where, bool IsInStream = false);

/// <summary>Finds the newest version of each object, through a file's chain of tables and cross-reference streams.</summary>
internal sealed class CrossReferences(PdfFile file)
{
    // Room for the padding that some devices and mail systems add.
    private const int LongestTail = 1 << 16;

    // Null marks an object that an update has deleted.
    private readonly Dictionary<long, ObjectPlace?> places = [];
    private PdfDictionary? trailer;

    public PdfDictionary Trailer => trailer ?? throw ImageFileException.Corrupt("it has no trailer");

    public ObjectPlace? Find(long number) => places.GetValueOrDefault(number);

    public void Read()
    {
        long? newest = FindNewestSection();
        try
        {
            ReadChain(newest);
        }
        catch (ImageFileException exception) when (exception.Error == ImageFileError.FileCorrupt)
        {
            Rebuild();
        }

        RefuseEncryption();
    }

    private static ImageFileException Invalid() => ImageFileException.Corrupt("its table of objects is invalid");

    private void RefuseEncryption()
    {
        if (Trailer.Stored("Encrypt") is not null)
        {
            throw ImageFileException.Unsupported("PDF encryption");
        }
    }

    private long? FindNewestSection()
    {
        long start = Math.Max(0, file.Bytes.Length - LongestTail);
        ReadOnlySpan<byte> tail = file.Bytes.Slice(start, file.Bytes.Length - start).ToArray();
        int mark = tail.LastIndexOf("startxref"u8);

        // Objects after the mark are the start of an update whose end is missing.
        if (mark < 0 || tail[mark..].IndexOf(" obj"u8) >= 0)
        {
            throw ImageFileException.CutShort("before its table of objects");
        }

        return file.ParserAt(start + mark + "startxref".Length).ReadWholeNumber();
    }

    private void ReadChain(long? newest)
    {
        var seen = new HashSet<long>();
        for (long offset = newest ?? 0; offset > 0 && seen.Add(offset);)
        {
            PdfParser parser = file.ParserAt(offset);
            PdfDictionary section = parser.Accept("xref"u8) ? ReadTable(parser) : ReadStream(offset);
            trailer ??= section;
            offset = (long)(section.Number("Prev") ?? 0);
        }

        PdfParser checker = file.ParserAt(0);
        foreach ((long number, ObjectPlace? place) in places)
        {
            checker.Position = place?.Where ?? 0;
            if (place is { IsInStream: false } && checker.ReadObjectHeader() != number)
            {
                throw Invalid();
            }
        }

        _ = Trailer.Stored("Root") ?? throw Invalid();
    }

    private PdfDictionary ReadTable(PdfParser parser)
    {
        var free = new List<long>();
        while (parser.ReadWholeNumber() is { } first)
        {
            long count = parser.ReadWholeNumber() ?? throw Invalid();
            for (long number = first; number < first + count; number++)
            {
                long offset = parser.ReadWholeNumber() ?? throw Invalid();
                _ = parser.ReadWholeNumber() ?? throw Invalid();
                bool inUse = parser.Accept("n"u8) || (parser.Accept("f"u8) ? false : throw Invalid());
                if (inUse && offset > 0)
                {
                    places.TryAdd(number, new ObjectPlace(offset));
                }
                else
                {
                    free.Add(number);
                }
            }
        }

        PdfDictionary section = parser.Accept("trailer"u8) && parser.Read() is PdfDictionary entries ? entries : throw Invalid();

        // A hybrid file shows old viewers its compressed objects as free, and lists them in a stream.
        if (section.Number("XRefStm") is { } hidden)
        {
            ReadStream((long)hidden);
        }

        free.ForEach(number => places.TryAdd(number, null));
        return section;
    }

    private PdfDictionary ReadStream(long offset)
    {
        PdfDictionary section = file.ReadObjectAt(offset) as PdfDictionary ?? throw Invalid();
        int[] widths = section.Numbers("W") is [>= 0 and <= 8, >= 1 and <= 8, >= 0 and <= 8] given ? Array.ConvertAll(given, width => (int)width) : throw Invalid();
        double[] runs = section.Numbers("Index") ?? [0, section.Integer("Size", 0)];
        ReadOnlySpan<byte> rows = file.Unpack(section);
        int rowLength = widths.Sum();
        for (int run = 0; run + 1 < runs.Length; run += 2)
        {
            for (long i = 0; i < runs[run + 1]; i++, rows = rows[rowLength..])
            {
                // An entry takes far more memory here than in the file.
                file.Budget.Spend(rows.Length >= rowLength ? 32 : throw Invalid());
                long kind = widths[0] == 0 ? 1 : BigEndian(rows[..widths[0]]);
                long where = BigEndian(rows.Slice(widths[0], widths[1]));
                places.TryAdd((long)runs[run] + i, kind is 1 or 2 && where > 0 ? new ObjectPlace(where, IsInStream: kind == 2) : null);
            }
        }

        return section;

        static long BigEndian(ReadOnlySpan<byte> bytes)
        {
            long value = 0;
            foreach (byte next in bytes)
            {
                value = value << 8 | next;
            }

            return value;
        }
    }

    // Scanners write wrong offsets often enough that every viewer searches for the objects. Of two with one number, the later counts.
    private void Rebuild()
    {
        places.Clear();
        trailer = null;
        var objectStreams = new List<(long Number, long Offset)>();
        PdfParser parser = file.ParserAt(0);
        while (parser.SkipSpace())
        {
            long start = parser.Position;
            if (parser.ReadObjectHeader() is { } number)
            {
                places[number] = new ObjectPlace(start);
                var entries = parser.Read() as PdfDictionary;
                Consider(entries);
                if (entries?.Stored("Type") is PdfName { Text: "ObjStm" })
                {
                    objectStreams.Add((number, start));
                }

                if (parser.Accept("stream"u8))
                {
                    parser.Position = file.Bytes.IndexOf("endstream"u8, parser.Position) is >= 0 and long end ? end : throw ImageFileException.Corrupt("a stream in it has no end");
                }
            }
            else
            {
                parser.Position = start;
                Consider(parser.Read() as PdfDictionary);
            }
        }

        RefuseEncryption();
        var inFile = new Dictionary<long, ObjectPlace?>(places);
        foreach ((long stream, long offset) in objectStreams)
        {
            foreach (long number in file.ObjectStreamOf(stream).Numbers.Where(number => !(inFile.GetValueOrDefault(number)?.Where > offset)))
            {
                places[number] = new ObjectPlace(stream, IsInStream: true);
            }
        }

        void Consider(PdfDictionary? entries) => trailer = entries?.Stored("Root") is PdfReference ? entries : trailer;
    }
}
