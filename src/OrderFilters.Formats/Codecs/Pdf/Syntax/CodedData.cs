using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>One coding of a stream, with those of its parameters that are numbers or flags.</summary>
internal sealed record StreamFilter(string Name, PdfDictionary Parameters);

/// <summary>A stream's bytes and their codings. It refers to no other object, so any thread can decode it after the file is parsed.</summary>
internal sealed unsafe class CodedData
{
    public const string Flate = "FlateDecode";
    public const string Lzw = "LZWDecode";
    public const string RunLength = "RunLengthDecode";
    public const string Fax = "CCITTFaxDecode";
    public const string Jbig2 = "JBIG2Decode";
    public const string Jpeg = "DCTDecode";
    public const string Jpeg2000 = "JPXDecode";

    private const string Hex = "ASCIIHexDecode";
    private const string Base85 = "ASCII85Decode";
    private const int MostFilters = 8;

    // What it costs to start on a stream, however short, counted in bytes.
    private const int CostOfStarting = 256;

    private static readonly string[] ParameterKeys =
        ["Predictor", "Colors", "BitsPerComponent", "Columns", "EarlyChange", "K", "EndOfLine", "EncodedByteAlign", "BlackIs1", "ColorTransform"];

    private readonly ByteRange bytes;
    private readonly StreamFilter[] filters;

    public CodedData(PdfDictionary stream)
    {
        bytes = stream.Data ?? throw ImageFileException.Corrupt("a stream in it has no data");
        PdfValue?[] names = PdfArray.ItemsOf(stream["Filter"]);
        PdfValue?[] parameters = PdfArray.ItemsOf(stream["DecodeParms"]);
        filters = names.Length <= MostFilters
            ? [.. names.Select((name, i) => Describe(name, parameters.ElementAtOrDefault(i) as PdfDictionary ?? new()))]
            : throw ImageFileException.Corrupt("a stream names too many filters");
    }

    private CodedData(ByteRange bytes, StreamFilter[] filters)
    {
        this.bytes = bytes;
        this.filters = filters;
    }

    /// <summary>Gets the coding that is undone last, if it is a compression.</summary>
    public StreamFilter? Compression => filters is [.., { Name: not (Hex or Base85) } last] ? last : null;

    /// <summary>Gets the same data, read from a copy of its file.</summary>
    public CodedData Moved(ByteSource from, ByteSource to) => bytes.Source == from ? new CodedData(bytes with { Source = to }, filters) : this;

    /// <summary>Undoes all the codings of a stream whose length is not known.</summary>
    public byte[] Unpack(WorkBudget budget) => Undo(filters, budget);

    /// <summary>Undoes all the codings but <see cref="Compression"/>, into scratch memory.</summary>
    public Span<byte> LoadCompressed(Scratch scratch, CancellationToken cancellation)
    {
        StreamFilter[] outer = Compression is null ? filters : filters[..^1];
        ByteRange inner = outer.Length == 0 ? bytes : ByteRange.Of(Undo(outer, new WorkBudget(bytes.Length, cancellation)));
        return new Span<byte>(inner.Load(scratch, cancellation), checked((int)inner.Length));
    }

    /// <summary>Undoes all the codings of a stream that must give at least a number of bytes, into scratch memory.</summary>
    public byte* Unpack(long length, Scratch scratch, CancellationToken cancellation)
    {
        Span<byte> compressed = LoadCompressed(scratch, cancellation);
        byte* input = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(compressed));
        if (Compression is not { } filter)
        {
            return compressed.Length >= length ? input : throw ImageFileException.DataEndsEarly();
        }

        var predictor = new Predictor(filter.Parameters);
        long predicted = predictor.LengthBefore(length);
        byte* output = predicted / LzwDecoder.BestRatio <= compressed.Length ? scratch.Take<byte>(predicted) : throw ImageFileException.DataEndsEarly();
        switch (filter.Name)
        {
            case Flate:
                using (var inflater = new Inflater(new UnmanagedMemoryStream(input, compressed.Length)))
                {
                    inflater.ReadExactly(output, predicted, cancellation);
                    inflater.Finish();
                }

                break;
            case Lzw when filter.Parameters.Integer("EarlyChange", 1) == 1:
                new LzwDecoder(scratch).Decode(input, compressed.Length, output, predicted, literalBits: 8, tiffOrder: true, cancellation);
                break;
            case RunLength:
                PackBits.Decode(input, compressed.Length, output, predicted, cancellation);
                break;
            default:
                throw Unsupported(filter);
        }

        predictor.Undo(output, predicted, cancellation);
        return output;
    }

    private static ImageFileException Unsupported(StreamFilter filter) => ImageFileException.Unsupported($"the filter {filter.Name} in an unusual way");

    private static StreamFilter Describe(PdfValue? name, PdfDictionary given)
    {
        var plain = new PdfDictionary();
        foreach (string key in ParameterKeys)
        {
            plain[key] = given[key] is (PdfNumber or PdfKeyword) and var value ? value : null;
        }

        // Inline images have short names.
        string full = (name as PdfName)?.Text switch
        {
            "AHx" => Hex,
            "A85" => Base85,
            "LZW" => Lzw,
            "Fl" => Flate,
            "RL" => RunLength,
            "CCF" => Fax,
            "DCT" => Jpeg,
            var other => other ?? throw ImageFileException.Corrupt("a stream's filter is invalid"),
        };
        return new StreamFilter(full, plain);
    }

    private static byte[] Inflate(byte[] packed, WorkBudget budget)
    {
        using var inflater = new Inflater(new MemoryStream(packed));
        var unpacked = new MemoryStream();
        Span<byte> piece = stackalloc byte[4096];
        for (int count; (count = inflater.Read(piece)) > 0;)
        {
            budget.Spend(count);
            unpacked.Write(piece[..count]);
        }

        return unpacked.ToArray();
    }

    private static byte[] ExpandLzw(byte[] packed, WorkBudget budget)
    {
        for (long room = 8L * packed.Length + 1; ; room *= 4)
        {
            budget.Spend(room);
            using var scratch = new Scratch();
            byte* input = ByteRange.Of(packed).Load(scratch, budget.Cancellation);
            byte* output = scratch.Take<byte>(room);
            long length = new LzwDecoder(scratch).DecodeUpTo(input, packed.Length, output, room, literalBits: 8, tiffOrder: true, budget.Cancellation);
            if (length < room)
            {
                return new Span<byte>(output, checked((int)length)).ToArray();
            }
        }
    }

    private byte[] Undo(StreamFilter[] steps, WorkBudget budget)
    {
        budget.Spend(bytes.Length + CostOfStarting);
        byte[] data = bytes.ToArray();
        foreach (StreamFilter filter in steps)
        {
            data = filter.Name switch
            {
                Hex => TextFilters.FromHex(data),
                Base85 => TextFilters.FromBase85(data),
                Flate => Inflate(data, budget),
                Lzw when filter.Parameters.Integer("EarlyChange", 1) == 1 => ExpandLzw(data, budget),
                _ => throw Unsupported(filter),
            };
            data = new Predictor(filter.Parameters).Undo(data, budget.Cancellation);
        }

        return data;
    }
}
