using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>Codes a black-and-white plane as CCITT Group 4.</summary>
internal static unsafe class Group4Encoder
{
    // A change costs at most a mode and the two codes of a run.
    private const int MostBytesPerChange = 4;

    /// <summary>Makes a whole stream, with its end mark.</summary>
    /// <param name="plane">8-bit samples, of which those from 128 up make the white runs.</param>
    /// <param name="inverted">Whether those below 128 make them instead.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static byte[] Encode(Plane plane, bool inverted, CancellationToken cancellation)
    {
        var output = new MemoryStream();
        Encode(plane, inverted, output, cancellation);
        return output.ToArray();
    }

    /// <summary>Writes what the other overload returns.</summary>
    [MethodImpl(Hot)]
    public static void Encode(Plane plane, bool inverted, Stream output, CancellationToken cancellation)
    {
        const int BytesAtOnce = 1 << 14;
        using var scratch = new Scratch();
        int width = plane.Width;
        int* above = FaxRows.New(width, scratch);
        int* changes = FaxRows.New(width, scratch);
        byte* buffer = scratch.Take<byte>(BytesAtOnce + MostBytesPerChange * (width + 8L));
        var writer = new BitWriter(buffer);
        for (int y = 0; y < plane.Height; y++)
        {
            FaxRows.Find(plane.Row<byte>(y), width, inverted, changes);
            writer = EncodeRow(changes, above, width, writer);
            int* spare = above;
            above = changes;
            changes = spare;
            cancellation.ThrowIfCancellationRequested();
            if (writer.Position - buffer >= BytesAtOnce)
            {
                output.Write(new ReadOnlySpan<byte>(buffer, (int)(writer.Position - buffer)));
                writer.Position = buffer;
            }
        }

        writer.Put(FaxCodes.EndOfLine);
        writer.Put(FaxCodes.EndOfLine);
        output.Write(new ReadOnlySpan<byte>(buffer, (int)(writer.End - buffer)));
    }

    // The writer goes in and out by value, so that it lives in registers.
    [MethodImpl(Hot)]
    private static BitWriter EncodeRow(int* changes, int* guide, int width, BitWriter given)
    {
        BitWriter writer = given;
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

    private struct BitWriter(byte* start)
    {
        private ulong held;
        private int heldBits;

        /// <summary>Gets or sets where the byte goes that is not yet full.</summary>
        public byte* Position { get; set; } = start;

        /// <summary>Gets the end of the data, with its last byte padded by zeros.</summary>
        public readonly byte* End => heldBits > 0 ? Position + 1 : Position;

        [MethodImpl(Inline)]
        public void Put(int code)
        {
            int length = FaxCodes.Length(code);
            held = held << length | (uint)(code ^ 1 << length);
            heldBits += length;

            // A whole word is stored each time, since a test for a full byte could not be predicted.
            WriteUInt64BigEndian(new Span<byte>(Position, sizeof(ulong)), held << (64 - heldBits));
            Position += heldBits >> 3;
            heldBits &= 7;
        }

        [MethodImpl(Inline)]
        public void PutRun(int run, nint color)
        {
            nint first = color * FaxCodes.RunCodeCount;
            while (run >= FaxCodes.RunStep)
            {
                int steps = Math.Min(run, FaxCodes.LongestRun) / FaxCodes.RunStep;
                Put(FaxCodes.Runs[first + FaxCodes.PlaceOfSteps(steps)]);
                run -= steps * FaxCodes.RunStep;
            }

            Put(FaxCodes.Runs[first + run]);
        }
    }
}
