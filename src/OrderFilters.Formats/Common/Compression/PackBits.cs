using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>Unpacks TIFF's run-length coding.</summary>
internal static unsafe class PackBits
{
    /// <summary>The most bytes that one byte can stand for.</summary>
    public const int BestRatio = 64;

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
