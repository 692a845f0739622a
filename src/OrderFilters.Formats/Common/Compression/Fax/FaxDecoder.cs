using System.Numerics;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>Decodes CCITT Group 3 and Group 4, one row at a time.</summary>
internal sealed unsafe class FaxDecoder
{
    private const int EndOfLineZeros = 11;
    private const int ZerosAfterData = 16;

    // A table's entry is a meaning and a code's length, and 0 where no code starts so.
    private const int LengthBits = 4;
    private const int LengthMask = (1 << LengthBits) - 1;

    // The meanings of the mode table that follow the seven vertical ones.
    private const int PassMode = 2 * FaxCodes.Reach + 1;
    private const int HorizontalMode = PassMode + 1;

    private static readonly ushort[] ModeTable = BuildModeTable();
    private static readonly ushort[] RunTable = BuildRunTable();

    private readonly FaxCoding coding;
    private readonly int width;
    private readonly byte* data;
    private readonly long endBit;
    private readonly byte* samples;
    private readonly bool hasEndOfLines;
    private int* above;
    private int* changes;
    private long bit;

    public FaxDecoder(ReadOnlySpan<byte> stream, FaxCoding coding, int width, Scratch scratch)
    {
        this.coding = coding;
        this.width = width;

        // No code is all zeros, so these stop any row, and the loops need not watch for the end.
        data = scratch.Take<byte>((long)stream.Length + ZerosAfterData);
        stream.CopyTo(new Span<byte>(data, stream.Length));
        NativeMemory.Clear(data + stream.Length, ZerosAfterData);
        endBit = 8L * stream.Length;
        samples = scratch.Take<byte>(width);
        above = FaxRows.New(width, scratch);
        changes = FaxRows.New(width, scratch);
        hasEndOfLines = coding.Scheme != FaxScheme.Group4 && (coding.HasEndOfLines || IsAtEndOfLine);
    }

    /// <summary>Gets whether no row so far was damaged. Only Group 3 with end-of-line codes can go on after one that was.</summary>
    public bool IsSound { get; private set; } = true;

    private bool IsAtEndOfLine => BitOperations.LeadingZeroCount(Peek(data, bit)) >= EndOfLineZeros;

    /// <summary>Fills an 8-bit plane, and returns <see cref="IsSound"/>.</summary>
    public static bool Decode(ReadOnlySpan<byte> stream, FaxCoding coding, Plane target, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        var decoder = new FaxDecoder(stream, coding, target.Width, scratch);
        for (int y = 0; y < target.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            decoder.ReadRow().CopyTo(target.RowSpan<byte>(y));
        }

        return decoder.IsSound;
    }

    /// <summary>Decodes the next row, into memory that the next call reuses.</summary>
    [MethodImpl(Hot)]
    public ReadOnlySpan<byte> ReadRow()
    {
        bool followsAbove = StartRow();
        bool whole = followsAbove ? ReadModes() : ReadRuns();
        if (bit > endBit || (!whole && bit + FaxCodes.WidestRunCode > endBit))
        {
            throw ImageFileException.DataEndsEarly();
        }

        if (!whole && !hasEndOfLines)
        {
            throw IsAtEndOfLine ? ImageFileException.DataEndsEarly() : ImageFileException.Corrupt("its compressed data is invalid");
        }

        IsSound &= whole;
        FaxRows.Paint(changes, width, coding.Inverted, samples);
        int* spare = above;
        above = changes;
        changes = spare;
        return new ReadOnlySpan<byte>(samples, width);
    }

    // At least 57 bits, from the top down.
    [MethodImpl(Inline)]
    private static ulong Peek(byte* data, long bit) => ReadUInt64BigEndian(new ReadOnlySpan<byte>(data + (bit >> 3), sizeof(ulong))) << ((int)bit & 7);

    // Two changes at one column cancel out, which also keeps a list within its room.
    [MethodImpl(Inline)]
    private static nint Add(int* changes, nint count, int column)
    {
        if (changes[count - 1] == column)
        {
            return count - 1;
        }

        changes[count] = column;
        return count + 1;
    }

    private static ushort[] BuildModeTable()
    {
        ushort[] table = new ushort[1 << FaxCodes.WidestModeCode];
        for (int mode = 0; mode < PassMode; mode++)
        {
            Enter(table, FaxCodes.Vertical[mode], mode);
        }

        Enter(table, FaxCodes.Pass, PassMode);
        Enter(table, FaxCodes.Horizontal, HorizontalMode);
        return table;
    }

    private static ushort[] BuildRunTable()
    {
        const int PerColor = 1 << FaxCodes.WidestRunCode;
        ushort[] table = new ushort[2 * PerColor];
        for (int i = 0; i < FaxCodes.Runs.Length; i++)
        {
            (int color, int place) = Math.DivRem(i, FaxCodes.RunCodeCount);
            Enter(table.AsSpan(color * PerColor, PerColor), FaxCodes.Runs[i], FaxCodes.RunAt(place));
        }

        return table;
    }

    // Fills every entry whose index starts with the code.
    private static void Enter(Span<ushort> table, int code, int meaning)
    {
        int length = FaxCodes.Length(code);
        int entries = table.Length >> length;
        table.Slice((code - (1 << length)) * entries, entries).Fill((ushort)(meaning << LengthBits | length));
    }

    // Tells whether the row follows the one above.
    [MethodImpl(Hot)]
    private bool StartRow()
    {
        if (coding.ByteAligned && !hasEndOfLines)
        {
            bit = (bit + 7) & ~7L;
        }

        if (hasEndOfLines || (coding.Scheme != FaxScheme.Group4 && IsAtEndOfLine))
        {
            SkipEndOfLine();
        }

        return coding.Scheme == FaxScheme.Mixed ? Peek(data, bit++) >> 63 == 0 : coding.Scheme == FaxScheme.Group4;
    }

    // Passes over whatever a damaged row has left, and over the zeros that may pad the code.
    [MethodImpl(Hot)]
    private void SkipEndOfLine()
    {
        for (int zeros = 0; bit < endBit;)
        {
            if (Peek(data, bit++) >> 63 == 0)
            {
                zeros = Math.Min(zeros + 1, EndOfLineZeros);
            }
            else if (zeros == EndOfLineZeros)
            {
                return;
            }
            else
            {
                zeros = 0;
            }
        }

        throw ImageFileException.DataEndsEarly();
    }

    // Returns the column at which a run from another ends, or -1 if it is invalid or leaves the row.
    [MethodImpl(Hot)]
    private int ReadRun(int column, nint color)
    {
        ushort[] table = RunTable;
        while (true)
        {
            int entry = table[(color << FaxCodes.WidestRunCode) + (nint)(Peek(data, bit) >> (64 - FaxCodes.WidestRunCode))];
            int run = entry >> LengthBits;
            bit += entry & LengthMask;
            column += run;
            if (entry == 0 || column > width)
            {
                return -1;
            }

            if (run < FaxCodes.RunStep)
            {
                return column;
            }
        }
    }

    [MethodImpl(Hot)]
    private bool ReadRuns()
    {
        nint count = 0;
        int column = 0;
        while (column < width && ReadRun(column, count & 1) is >= 0 and int end)
        {
            count = Add(changes, count, end);
            column = end;
        }

        return EndRow(count, column);
    }

    [MethodImpl(Hot)]
    private bool ReadModes()
    {
        ushort[] table = ModeTable;
        byte* stream = data;
        int* row = changes;
        int* guide = above;
        int last = width;
        int column = -1;
        long at = bit;
        nint count = 0;
        while (column < last)
        {
            // The guide is the next change above that goes the same way as the next one here.
            while (*guide <= column)
            {
                guide += 2;
            }

            int entry = table[Peek(stream, at) >> (64 - FaxCodes.WidestModeCode)];
            int mode = entry >> LengthBits;
            at += entry & LengthMask;
            if (mode < PassMode)
            {
                int change = *guide + mode - FaxCodes.Reach;
                if (entry == 0 || change < column || (uint)change > (uint)last)
                {
                    break;
                }

                count = Add(row, count, change);
                column = change;
                guide--;
            }
            else if (mode == PassMode)
            {
                column = guide[1];
            }
            else
            {
                bit = at;
                int first = ReadRun(Math.Max(column, 0), count & 1);
                int second = first < 0 ? -1 : ReadRun(first, ~count & 1);
                at = bit;
                if (second < 0)
                {
                    break;
                }

                count = Add(row, Add(row, count, first), second);
                column = second;
            }
        }

        bit = at;
        return EndRow(count, column);
    }

    // Tells whether the row is whole. The rest of one that is not stays white.
    [MethodImpl(Inline)]
    private bool EndRow(nint count, int column)
    {
        FaxRows.Close(changes, count % 2 == 1 ? Add(changes, count, column) : count, width);
        return column == width;
    }
}
