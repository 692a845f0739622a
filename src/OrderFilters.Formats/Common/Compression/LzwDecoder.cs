using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>Unpacks the LZW of GIF, TIFF and PDF. A code's string is a place in the output, so nothing is stored twice.</summary>
internal sealed unsafe class LzwDecoder(Scratch scratch)
{
    public const int Codes = 4096;
    public const int WidestCode = 12;

    /// <summary>No byte can stand for more than this many.</summary>
    public const int BestRatio = Codes;

    private readonly long* starts = scratch.Take<long>(Codes + 1);
    private readonly int* lengths = scratch.Take<int>(Codes + 1);

    /// <summary>Fills the output, or finds that the data is damaged.</summary>
    /// <param name="input">The codes.</param>
    /// <param name="inputLength">Their length in bytes.</param>
    /// <param name="output">A scratch buffer, since copies overshoot by up to a word.</param>
    /// <param name="outputLength">The bytes wanted.</param>
    /// <param name="literalBits">The bits in a plain value.</param>
    /// <param name="tiffOrder">Whether codes start at the top bit and widen one code early, as in TIFF 6.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Decode(byte* input, long inputLength, byte* output, long outputLength, int literalBits, bool tiffOrder, CancellationToken cancellation)
    {
        if (DecodeUpTo(input, inputLength, output, outputLength, literalBits, tiffOrder, cancellation) < outputLength)
        {
            throw ImageFileException.DataEndsEarly();
        }
    }

    /// <summary>Like <see cref="Decode"/>, but the data may end before the output is full. Returns the bytes that it gave.</summary>
    [MethodImpl(Hot)]
    public long DecodeUpTo(byte* input, long inputLength, byte* output, long outputLength, int literalBits, bool tiffOrder, CancellationToken cancellation)
    {
        int clear = 1 << literalBits, width = literalBits + 1, next = clear + 2, early = tiffOrder ? 1 : 0, previousLength = 0;
        for (long bit = 0, at = 0, nextCheck = 0; at < outputLength;)
        {
            if (at >= nextCheck)
            {
                cancellation.ThrowIfCancellationRequested();
                nextCheck = at + (1 << 20);
            }

            uint word = *(uint*)(input + (bit >> 3));
            int skip = (int)bit & 7;
            int code = (int)(tiffOrder ? ReverseEndianness(word) >> (32 - width - skip) : word >> skip) & ((1 << width) - 1);
            bit += width;
            if (bit > 8 * inputLength || code == clear + 1)
            {
                return at;
            }

            if (code == clear)
            {
                (width, next, previousLength) = (literalBits + 1, clear + 2, 0);
                continue;
            }

            if (previousLength > 0 && next < Codes)
            {
                starts[next] = at - previousLength;
                lengths[next++] = previousLength + 1;
                width += next + early >= 1 << width && width < WidestCode ? 1 : 0;
            }

            if (code < clear)
            {
                output[at++] = (byte)code;
                previousLength = 1;
                continue;
            }

            if (code >= next)
            {
                throw ImageFileException.Corrupt("its compressed data is invalid");
            }

            previousLength = (int)Math.Min(lengths[code], outputLength - at);
            byte* from = output + starts[code], to = output + at;
            for (int i = 0; i < previousLength; i += sizeof(ulong))
            {
                *(ulong*)(to + i) = *(ulong*)(from + i);
            }

            // The newest string ends with its own first byte, which was not there yet when it was loaded.
            to[previousLength - 1] = from[previousLength - 1];
            at += previousLength;
        }

        return outputLength;
    }
}
