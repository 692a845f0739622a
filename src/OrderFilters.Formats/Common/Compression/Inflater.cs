using System.IO.Compression;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>Unpacks a zlib stream through the runtime's zlib, and reports its faults as the file's.</summary>
internal sealed unsafe class Inflater(Stream packed) : IDisposable
{
    /// <summary>The most bytes that one byte of deflate data can stand for.</summary>
    public const int BestRatio = 1032;

    private const int Step = 1 << 20;

    private readonly ZLibStream zlib = new(packed, CompressionMode.Decompress, leaveOpen: true);

    public void ReadExactly(byte* target, long count, CancellationToken cancellation)
    {
        for (long done = 0; done < count;)
        {
            cancellation.ThrowIfCancellationRequested();
            int read = Read(new Span<byte>(target + done, (int)Math.Min(Step, count - done)));
            done += read > 0 ? read : throw ImageFileException.DataEndsEarly();
        }
    }

    /// <summary>Reads on to the checksum, if that comes next.</summary>
    public void Finish() => Read(new byte[1]);

    public int Read(Span<byte> target)
    {
        try
        {
            return zlib.Read(target);
        }
        catch (Exception exception) when (exception is InvalidDataException || exception.GetType().Name == "ZLibException")
        {
            throw ImageFileException.Corrupt("its compressed data is invalid", exception);
        }
    }

    public void Dispose() => zlib.Dispose();
}
