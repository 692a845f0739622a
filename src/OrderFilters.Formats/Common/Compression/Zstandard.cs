using OrderFilters.Formats.Common.Basics;
using ZstdSharp;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>The only code that names ZstdSharp, so that it is loaded only for files that need it.</summary>
internal static unsafe class Zstandard
{
    /// <summary>The most bytes that one byte can stand for.</summary>
    public const int BestRatio = 1 << 15;

    // The level that GDAL and libtiff take.
    private const int Level = 9;
    private const int Step = 1 << 20;

    /// <summary>Fills the output, or finds that the data is damaged.</summary>
    public static void Decode(byte* input, long inputLength, byte* output, long outputLength, CancellationToken cancellation)
    {
        using var packed = new UnmanagedMemoryStream(input, inputLength);
        using var zstandard = new DecompressionStream(packed);
        try
        {
            for (long done = 0; done < outputLength; done += Step)
            {
                cancellation.ThrowIfCancellationRequested();
                zstandard.ReadExactly(new Span<byte>(output + done, (int)Math.Min(Step, outputLength - done)));
            }
        }
        catch (EndOfStreamException)
        {
            throw ImageFileException.DataEndsEarly();
        }
        catch (ZstdException exception)
        {
            throw ImageFileException.Corrupt("its compressed data is invalid", exception);
        }
    }

    public static void Encode(ReadOnlySpan<byte> plain, Stream output)
    {
        using var compressor = new Compressor(Level);
        output.Write(compressor.Wrap(plain));
    }
}
