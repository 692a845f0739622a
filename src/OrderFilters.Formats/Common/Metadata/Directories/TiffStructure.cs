using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>One field of a directory. Its value stays in the file until it is asked for.</summary>
/// <param name="Tag">What it is.</param>
/// <param name="Type">How its items are stored.</param>
/// <param name="Size">The bytes in an item.</param>
/// <param name="Count">The number of items.</param>
/// <param name="Offset">Where the items are.</param>
/// <param name="Position">Where the entry itself is.</param>
internal sealed record TiffEntry(ushort Tag, TiffType Type, int Size, long Count, long Offset, long Position);

/// <summary>Reads the directories of a TIFF or BigTIFF file, or of an EXIF block, which is built the same way.</summary>
internal sealed class TiffStructure
{
    private readonly bool lenient;
    private long directoryBytes;

    /// <summary>Reads the header.</summary>
    /// <param name="source">The file or block.</param>
    /// <param name="lenient">Whether to pass over a field whose value is out of bounds, rather than call the file cut short.</param>
    public TiffStructure(ByteSource source, bool lenient)
    {
        this.lenient = lenient;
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

    private static ReadOnlySpan<byte> SizeByType => [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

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
        for (int at = 0; at < table.Length; at += EntrySize)
        {
            if (ReadEntry(table.AsSpan(at, EntrySize), start + at) is { } entry)
            {
                entries.Add(entry);
            }
        }

        return new TiffDirectory(this, entries, offset, start + table.Length);
    }

    private TiffEntry? ReadEntry(ReadOnlySpan<byte> bytes, long position)
    {
        long type = Integer(bytes.Slice(2, 2)), count = Integer(bytes.Slice(4, PointerSize));
        int size = type < SizeByType.Length ? SizeByType[(int)type] : 0;
        long length = Math.Clamp(count, -1, Source.Length + 1) * size;
        long offset = length <= PointerSize ? position + 4 + PointerSize : Integer(bytes[^PointerSize..]);
        if (!lenient)
        {
            Source.Require(offset, length);
        }

        return length > 0 && Source.Holds(offset, length) ? new TiffEntry((ushort)Integer(bytes[..2]), (TiffType)type, size, count, offset, position) : null;
    }
}
