namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>
/// Moves a camera maker's note. Many are a directory whose offsets count from the start of the file, and so must follow it.
/// Those that count from their own start need nothing.
/// </summary>
internal static class MakerNotes
{
    private const int EntrySize = 12;
    private const int CanonFooter = 8;

    public static byte[] Moved(byte[] note, long from, long to)
    {
        int start = HeaderLength(note);
        byte[] moved = [.. note];
        return TryMove(moved, start, from, to, bigEndian: false) || TryMove(moved, start, from, to, bigEndian: true) ? moved : note;
    }

    private static int HeaderLength(ReadOnlySpan<byte> note) =>
        note.StartsWith("SONY "u8) || note.StartsWith("Panasonic\0"u8) ? 12
        : note.StartsWith("SIGMA\0"u8) || note.StartsWith("FOVEON\0"u8) ? 10
        : note.StartsWith("OLYMP\0"u8) || note.StartsWith("EPSON\0"u8) || note.StartsWith("SANYO\0"u8) || note.StartsWith("Nikon\0\x01"u8) ? 8
        : note.StartsWith("AOC\0"u8) || note.StartsWith("QVC\0"u8) ? 6
        : 0;

    // Changes nothing unless a directory is there, and its values lie after it by the file's count.
    private static bool TryMove(byte[] note, int start, long from, long to, bool bigEndian)
    {
        int tableEnd = note.Length < start + 2 ? int.MaxValue : start + 2 + EntrySize * Word(start);
        if (tableEnd > note.Length)
        {
            return false;
        }

        var pointers = new List<int>();
        for (int entry = start + 2; entry < tableEnd; entry += EntrySize)
        {
            long place = Long(entry + 8) - from;
            if (((TiffType)Word(entry + 2)).Size() * Long(entry + 4) <= 4 || place >= note.Length)
            {
                continue;
            }

            if (place < tableEnd)
            {
                return false;
            }

            pointers.Add(entry + 8);
        }

        // Canon ends a note with a TIFF header that tells where the note is.
        int footer = note.Length - CanonFooter;
        if (pointers.Count > 0 && footer >= tableEnd && Word(footer + 2) == 42 && Long(footer + 4) == from)
        {
            pointers.Add(footer + 4);
        }

        foreach (int pointer in pointers)
        {
            uint offset = (uint)(Long(pointer) - from + to);
            WriteUInt32LittleEndian(note.AsSpan(pointer), bigEndian ? ReverseEndianness(offset) : offset);
        }

        return pointers.Count > 0;

        int Word(int at) => bigEndian ? ReadUInt16BigEndian(note.AsSpan(at)) : ReadUInt16LittleEndian(note.AsSpan(at));

        long Long(int at) => bigEndian ? ReadUInt32BigEndian(note.AsSpan(at)) : ReadUInt32LittleEndian(note.AsSpan(at));
    }
}
