using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>Packs and unpacks TIFF's run-length coding.</summary>
internal static unsafe class PackBits
{
    /// <summary>The most bytes that one byte can stand for.</summary>
    public const int BestRatio = 64;

    private const int LongestRun = 128;

    /// <summary>Packs one row.</summary>
    [MethodImpl(Hot)]
    public static void Encode(ReadOnlySpan<byte> row, Stream output)
    {
        while (!row.IsEmpty)
        {
            ReadOnlySpan<byte> ahead = row[..Math.Min(row.Length, LongestRun)];
            int length = 0;
            while (length < ahead.Length && !StartsWithRun(row[length..]))
            {
                length++;
            }

            if (length > 0)
            {
                output.WriteByte((byte)(length - 1));
                output.Write(ahead[..length]);
            }
            else
            {
                length = ahead.IndexOfAnyExcept(ahead[0]) is >= 0 and int other ? other : ahead.Length;
                output.Write([(byte)(1 - length), ahead[0]]);
            }

            row = row[length..];
        }

        // Two equal bytes are not worth ending a stretch of plain ones for.
        static bool StartsWithRun(ReadOnlySpan<byte> bytes) => bytes.Length >= 3 && bytes[0] == bytes[1] && bytes[0] == bytes[2];
    }

    [MethodImpl(Hot)]
    public static void Decode(byte* input, long inputLength, byte* output, long outputLength, CancellationToken cancellation)
    {
        for (long from = 0, to = 0; to < outputLength;)
        {
            cancellation.ThrowIfCancellationRequested();
            int header = from < inputLength ? (sbyte)input[from++] : 0;
            if (header == sbyte.MinValue)
            {
                continue;
            }

            var run = new Span<byte>(output + to, (int)Math.Min(Math.Abs(header) + 1, outputLength - to));
            int used = header < 0 ? 1 : run.Length;
            if (used > inputLength - from)
            {
                throw ImageFileException.DataEndsEarly();
            }

            if (header < 0)
            {
                run.Fill(input[from]);
            }
            else
            {
                new ReadOnlySpan<byte>(input + from, used).CopyTo(run);
            }

            from += used;
            to += run.Length;
        }
    }
}
