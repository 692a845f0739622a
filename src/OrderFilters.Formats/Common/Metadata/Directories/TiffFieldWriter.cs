namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>Ends a TIFF or BigTIFF file with its directories, and fills in the header for which room was left at its start.</summary>
internal sealed class TiffFieldWriter(Stream output, bool big, bool bigEndian)
{
    /// <summary>The length of BigTIFF's header, which is twice that of TIFF.</summary>
    public const int HeaderBytes = 16;

    // A profile that all pages share is written once.
    private readonly Dictionary<byte[], long> written = [];

    private int PointerSize => big ? 8 : 4;

    /// <summary>Gets no less than the bytes that a directory will take.</summary>
    public static long MostBytes(TiffFields fields)
    {
        const int EntryWithPadding = 24;
        long bytes = EntryWithPadding;
        foreach (TiffField field in fields.All)
        {
            bytes += EntryWithPadding + field.Value.Length + (field.Child is null ? 0 : MostBytes(field.Child));
        }

        return bytes;
    }

    /// <summary>Writes the directories in a chain. Each comes after all that it points to, so a file cut anywhere lacks one.</summary>
    public void Finish(IReadOnlyList<TiffFields> directories)
    {
        var tables = new List<byte[]>();
        foreach (TiffFields directory in directories)
        {
            tables.Add(WriteValues(directory));
        }

        long first = Align();
        long next = first;
        for (int i = 0; i < tables.Count; i++)
        {
            next += tables[i].Length;
            Put(tables[i].AsSpan(^PointerSize), i + 1 < tables.Count ? next : 0);
            output.Write(tables[i]);
        }

        output.Position = 0;
        output.Write(Header(first));
        output.Position = next;
    }

    private byte[] Header(long firstDirectory)
    {
        byte[] header = new byte[2 * PointerSize];
        (bigEndian ? "MM"u8 : "II"u8).CopyTo(header);
        Put(header.AsSpan(2, 2), big ? 43 : 42);
        Put(header.AsSpan(4, 2), PointerSize);
        Put(header.AsSpan(PointerSize), firstDirectory);
        return header;
    }

    // Writes what does not fit in a directory's table, and returns the table.
    private byte[] WriteValues(TiffFields directory)
    {
        int countSize = big ? 8 : 2;
        int entrySize = 4 + 2 * PointerSize;
        byte[] table = new byte[countSize + directory.All.Count * entrySize + PointerSize];
        Put(table.AsSpan(0, countSize), directory.All.Count);
        for (int i = 0; i < directory.All.Count; i++)
        {
            TiffField field = directory.All[i];
            field = field.Child is null ? Narrowed(field) : WriteChild(field, field.Child);
            Span<byte> entry = table.AsSpan(countSize + i * entrySize, entrySize);
            Put(entry[..2], field.Tag);
            Put(entry[2..4], (long)field.Type);
            Put(entry.Slice(4, PointerSize), field.Count);
            if (field.Value.Length <= PointerSize)
            {
                InOrder(field).CopyTo(entry[^PointerSize..]);
            }
            else
            {
                Put(entry[^PointerSize..], WriteValue(field));
            }
        }

        return table;
    }

    private TiffField WriteChild(TiffField field, TiffFields child)
    {
        byte[] table = WriteValues(child);
        long offset = Align();
        output.Write(table);
        TiffType type = field.Type is TiffType.Directory or TiffType.Directory8
            ? (big ? TiffType.Directory8 : TiffType.Directory)
            : (big ? TiffType.Long8 : TiffType.Long);
        return TiffField.Of(field.Tag, type, offset);
    }

    private long WriteValue(TiffField field)
    {
        if (!written.TryGetValue(field.Value, out long offset))
        {
            offset = written[field.Value] = Align();
            output.Write(field.Tag == TiffTags.MakerNote ? MakerNotes.Moved(field.Value, field.Origin, offset) : InOrder(field));
        }

        return offset;
    }

    // Readers of plain TIFF need not know 64-bit integers.
    private TiffField Narrowed(TiffField field) => !big && field.Type == TiffType.Long8 && Array.TrueForAll(field.Numbers(), number => number <= uint.MaxValue)
        ? TiffField.Of(field.Tag, TiffType.Long, field.Numbers())
        : field;

    private byte[] InOrder(TiffField field) => bigEndian ? field.Swapped() : field.Value;

    private long Align()
    {
        if (output.Position % 2 == 1)
        {
            output.WriteByte(0);
        }

        return output.Position;
    }

    private void Put(Span<byte> target, long number)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[bigEndian ? target.Length - 1 - i : i] = (byte)(number >> (8 * i));
        }
    }
}
