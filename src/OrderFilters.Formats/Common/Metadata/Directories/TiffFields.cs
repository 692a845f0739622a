namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>A directory to be written, little-endian.</summary>
internal sealed class TiffFields
{
    private readonly List<Field> fields = [];

    public int Count => fields.Count;

    /// <summary>Starts a file, and returns where the pointer to its first directory goes.</summary>
    public static long WriteHeader(Stream output, bool big)
    {
        output.Write(big ? "II+\0\b\0\0\0\0\0\0\0\0\0\0\0"u8 : "II*\0\0\0\0\0"u8);
        return big ? 8 : 4;
    }

    public void Add(ushort tag, TiffType type, long count, byte[] value) => Add(new Field(tag, type, count, value, null));

    public void Add(ushort tag, TiffFields child) => Add(new Field(tag, TiffType.Long, 1, [], child));

    public void AddShort(ushort tag, int value, int repeats = 1)
    {
        long[] values = new long[repeats];
        values.AsSpan().Fill(value);
        Add(tag, TiffType.Short, repeats, Pack(values, sizeof(ushort)));
    }

    public void AddLongs(ushort tag, long[] values, bool big = false) => Add(tag, big ? TiffType.Long8 : TiffType.Long, values.Length, Pack(values, big ? 8 : 4));

    public void AddFraction(ushort tag, double value)
    {
        long denominator = double.IsInteger(value) || value > 400_000 ? 1 : 10_000;
        Add(tag, TiffType.Rational, 1, Pack([(long)Math.Clamp(Math.Round(value * denominator), 1, uint.MaxValue), denominator], 4));
    }

    /// <summary>Adds the fields that say how big a page is and where its strips are.</summary>
    public void AddStrips(int width, int height, int rowsPerStrip, long[] offsets, long[] lengths, bool big)
    {
        AddLongs(TiffTags.Width, [width]);
        AddLongs(TiffTags.Height, [height]);
        AddLongs(TiffTags.RowsPerStrip, [rowsPerStrip]);
        AddLongs(TiffTags.StripOffsets, offsets, big);
        AddLongs(TiffTags.StripByteCounts, lengths, big);
    }

    /// <summary>Appends the directory, sets the pointer at <paramref name="link"/> to it, and returns where its own pointer to the next is.</summary>
    public long Append(Stream output, bool big, long link)
    {
        int pointerSize = big ? 8 : 4;
        long offset = Write(output, big), end = output.Position;
        output.Position = link;
        output.Write(Pack([offset], pointerSize));
        output.Position = end;
        return end - pointerSize;
    }

    private static byte[] Pack(long[] values, int size)
    {
        byte[] bytes = new byte[values.Length * size];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)(values[i / size] >> (8 * (i % size)));
        }

        return bytes;
    }

    private static long Align(Stream output)
    {
        output.Write(new byte[output.Position % 2]);
        return output.Position;
    }

    // Kept in the order of their tags, each tag once.
    private void Add(Field field)
    {
        int before = fields.FindLastIndex(other => other.Tag <= field.Tag);
        if (before < 0 || fields[before].Tag != field.Tag)
        {
            fields.Insert(before + 1, field);
        }
    }

    // The directory comes after all that it points to, so a file cut anywhere lacks one.
    private long Write(Stream output, bool big)
    {
        int pointerSize = big ? 8 : 4;
        var table = new MemoryStream();
        table.Write(Pack([fields.Count], big ? 8 : 2));
        foreach (Field field in fields)
        {
            byte[] value = field.Child is null ? field.Value : Pack([field.Child.Write(output, big)], pointerSize);
            if (value.Length > pointerSize)
            {
                value = Pack([Align(output)], pointerSize);
                output.Write(field.Value);
            }

            table.Write(Pack([field.Tag, (long)(big && field.Child is not null ? TiffType.Long8 : field.Type)], 2));
            table.Write(Pack([field.Count], pointerSize));
            table.Write(value);
            table.Write(new byte[pointerSize - value.Length]);
        }

        table.Write(new byte[pointerSize]);
        long offset = Align(output);
        table.WriteTo(output);
        return offset;
    }

    private sealed record Field(ushort Tag, TiffType Type, long Count, byte[] Value, TiffFields? Child);
}
