using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>Codes a black-and-white plane as CCITT Group 3 or Group 4.</summary>
internal static unsafe class FaxEncoder
{
    // A change costs at most a mode and the two codes of a run.
    private const int MostBytesPerChange = 4;
    private const int BytesAtOnce = 1 << 14;

    // How often mixed Group 3 starts afresh. T.4 allows 4 at fine resolution, and this at any.
    private const int RowsPerFreshStart = 2;

    /// <summary>Writes a whole stream. Samples from 128 up make the white runs, unless the coding is inverted.</summary>
    [MethodImpl(Hot)]
    public static void Encode(Plane plane, FaxCoding coding, Stream output, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        int width = plane.Width;
        int* above = FaxRows.New(width, scratch);
        int* changes = FaxRows.New(width, scratch);
        byte* buffer = scratch.Take<byte>(BytesAtOnce + MostBytesPerChange * (width + 8L));
        var writer = new FaxBitWriter(buffer);
        for (int y = 0; y < plane.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            FaxRows.Find(plane.Row<byte>(y), width, coding.Inverted, changes);
            bool followsAbove = coding.Scheme == FaxScheme.Group4 || (coding.Scheme == FaxScheme.Mixed && y % RowsPerFreshStart != 0);
            StartRow(coding, followsAbove, ref writer);
            writer = followsAbove ? PutModes(changes, above, width, writer) : PutRuns(changes, width, writer);
            int* spare = above;
            above = changes;
            changes = spare;
            if (writer.Position - buffer >= BytesAtOnce)
            {
                output.Write(new ReadOnlySpan<byte>(buffer, (int)(writer.Position - buffer)));
                writer.Position = buffer;
            }
        }

        if (coding.Scheme == FaxScheme.Group4)
        {
            writer.Put(FaxCodes.EndOfLine);
            writer.Put(FaxCodes.EndOfLine);
        }

        output.Write(new ReadOnlySpan<byte>(buffer, (int)(writer.End - buffer)));
    }

    [MethodImpl(Inline)]
    private static void StartRow(FaxCoding coding, bool followsAbove, ref FaxBitWriter writer)
    {
        if (coding.ByteAligned)
        {
            writer.PadBefore(coding.HasEndOfLines ? FaxCodes.Length(FaxCodes.EndOfLine) : 0);
        }

        if (coding.HasEndOfLines)
        {
            writer.Put(FaxCodes.EndOfLine);
        }

        if (coding.Scheme == FaxScheme.Mixed)
        {
            writer.Put(followsAbove ? 0b1_0 : 0b1_1);
        }
    }

    [MethodImpl(Hot)]
    private static FaxBitWriter PutRuns(int* changes, int width, FaxBitWriter writer)
    {
        int column = 0;
        for (nint next = 0; column < width; next++)
        {
            writer.PutRun(changes[next] - column, next & 1);
            column = changes[next];
        }

        return writer;
    }

    // The writer goes in and out by value, so that it lives in registers.
    [MethodImpl(Hot)]
    private static FaxBitWriter PutModes(int* changes, int* guide, int width, FaxBitWriter given)
    {
        FaxBitWriter writer = given;
        nint next = 0;
        for (int column = -1; column < width;)
        {
            // The guide is the next change above that goes the same way as the next one here.
            while (*guide <= column)
            {
                guide += 2;
            }

            int change = changes[next];
            int vertical = change - *guide + FaxCodes.Reach;
            if (guide[1] < change)
            {
                writer.Put(FaxCodes.Pass);
                column = guide[1];
            }
            else if ((uint)vertical <= 2 * FaxCodes.Reach)
            {
                writer.Put(FaxCodes.Vertical[vertical]);
                column = change;
                next++;
                guide--;
            }
            else
            {
                writer.Put(FaxCodes.Horizontal);
                writer.PutRun(change - Math.Max(column, 0), next & 1);
                column = changes[next + 1];
                writer.PutRun(column - change, ~next & 1);
                next += 2;
            }
        }

        return writer;
    }
}
