using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>One field of a directory. Its value stays in the file until it is asked for.</summary>
/// <param name="Tag">What it is.</param>
/// <param name="Type">How its items are stored.</param>
/// <param name="Size">The bytes in an item.</param>
/// <param name="Count">The number of items.</param>
/// <param name="Offset">Where the items are.</param>
/// <param name="Position">Where the entry itself is.</param>
internal sealed record TiffEntry(ushort Tag, TiffType Type, int Size, long Count, long Offset, long Position)
{
    /// <summary>Gets the bytes in all the items.</summary>
    public long Length => Count * Size;
}

/// <summary>Reads the directories of a TIFF or BigTIFF file, or of an EXIF block, which is built the same way.</summary>
internal sealed class TiffStructure
{
    private long directoryBytes;

    /// <summary>Reads the header.</summary>
    public TiffStructure(ByteSource source)
    {
        Source = source;
        byte[] header = source.ReadAt(0, 4);
        BigEndian = header[0] == 'M';
        long version = Integer(header.AsSpan(2));
        PointerSize = header[0] is (byte)'I' or (byte)'M' && version is 42 or 43 ? (version == 42 ? 4 : 8) : throw ImageFileException.Corrupt("its header is invalid");
        FirstOffset = Integer(source.ReadAt(PointerSize, PointerSize));
    }

    public ByteSource Source { get; }

    public bool BigEndian { get; }

    public int PointerSize { get; }

    public int EntrySize => 4 + 2 * PointerSize;

    public long FirstOffset { get; }

    public long Integer(ReadOnlySpan<byte> bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            value = value << 8 | bytes[BigEndian ? i : bytes.Length - 1 - i];
        }

        return value;
    }

    public TiffDirectory ReadDirectory(long offset)
    {
        int countSize = PointerSize == 4 ? 2 : 8;
        long count = Integer(Source.ReadAt(offset, countSize)), start = offset + countSize;
        byte[] table = Source.ReadAt(start, count is >= 0 and <= ushort.MaxValue ? count * EntrySize : throw ImageFileException.Corrupt("a directory is invalid"));
        directoryBytes += countSize + table.Length;
        if (directoryBytes > Source.Length)
        {
            throw ImageFileException.Corrupt("its directories overlap");
        }

        var entries = new List<TiffEntry>();
        var unreadable = new List<TiffEntry>();
        for (int at = 0; at < table.Length; at += EntrySize)
        {
            TiffEntry entry = ReadEntry(table.AsSpan(at, EntrySize), start + at);
            if (entry.Count != 0)
            {
                (entry.Size > 0 && Source.Holds(entry.Offset, entry.Length) ? entries : unreadable).Add(entry);
            }
        }

        return new TiffDirectory(this, entries, offset, start + table.Length) { Unreadable = unreadable };
    }

    private TiffEntry ReadEntry(ReadOnlySpan<byte> bytes, long position)
    {
        var type = (TiffType)Integer(bytes.Slice(2, 2));
        int size = type.Size();

        // Any count beyond the file is as unreadable as another, and must not overflow.
        long count = (long)Math.Min((ulong)Integer(bytes.Slice(4, PointerSize)), (ulong)Source.Length + 1);
        long offset = count * size <= PointerSize ? position + 4 + PointerSize : Integer(bytes[^PointerSize..]);
        return new TiffEntry((ushort)Integer(bytes[..2]), type, size, count, offset, position);
    }
}
