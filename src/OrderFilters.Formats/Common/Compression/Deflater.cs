using System.IO.Compression;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>Packs one band at a time through the runtime's zlib.</summary>
internal sealed unsafe class Deflater
{
    public const int HeaderBytes = 2;

    private readonly byte* output;
    private readonly long capacity;
    private readonly ZLibCompressionOptions options;
    private long length;

    /// <summary>Prepares for bands of up to a length.</summary>
    /// <param name="longestBand">The most bytes in a band.</param>
    /// <param name="findRepeats">Whether to look for more than runs, which is slow and gains little on predicted photos.</param>
    /// <param name="scratch">Where the output is kept.</param>
    /// <param name="level">How hard to look for repeats, up to 9.</param>
    public Deflater(long longestBand, bool findRepeats, Scratch scratch, int level = 6)
    {
        capacity = longestBand + longestBand / 8 + 1024;
        output = scratch.Take<byte>(capacity);
        options = new() { CompressionLevel = level, CompressionStrategy = findRepeats ? ZLibCompressionStrategy.Default : ZLibCompressionStrategy.RunLengthEncoding };
    }

    /// <summary>Gets the Adler-32 checksum of the last band.</summary>
    public uint Checksum => ReadUInt32BigEndian(Trailer);

    private Span<byte> Trailer => new(output + length - sizeof(uint), sizeof(uint));

    /// <summary>Gets the Adler-32 checksum of two pieces from their own, and the second's length.</summary>
    public static uint JoinChecksums(uint first, uint second, long secondLength)
    {
        const long Modulus = 65521;
        long carried = (first & 0xFFFF) + Modulus - 1;
        long low = (carried + (second & 0xFFFF)) % Modulus;
        long high = ((first >> 16) + (second >> 16) + secondLength % Modulus * carried) % Modulus;
        return (uint)(high << 16 | low);
    }

    /// <summary>Makes a zlib stream. Unless it is the last, it stops at a byte's end, where another's blocks can go on.</summary>
    public Span<byte> Pack(ReadOnlySpan<byte> band, bool last)
    {
        using var memory = new UnmanagedMemoryStream(output, 0, capacity, FileAccess.Write);
        long open = 0;
        using (var zlib = new ZLibStream(memory, options, leaveOpen: true))
        {
            zlib.Write(band);
            if (!last)
            {
                zlib.Flush();
                open = memory.Position;
            }
        }

        length = memory.Position;
        return new Span<byte>(output, checked((int)(last ? length : open)));
    }

    /// <summary>Ends the last band with the checksum of all the bands.</summary>
    public void ReplaceChecksum(uint checksum) => WriteUInt32BigEndian(Trailer, checksum);
}
