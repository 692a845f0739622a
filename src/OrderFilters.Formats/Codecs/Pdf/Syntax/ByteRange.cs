using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Bytes that stay where they are until someone needs them. Threads may share a range.</summary>
internal sealed unsafe record ByteRange(ByteSource Source, long Offset, long Length)
{
    private const int CopyStep = 1 << 16;

    public static ByteRange Of(ArraySegment<byte> bytes) => new(new ByteSource(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false)), 0, bytes.Count);

    public byte[] ToArray() => Source.ReadAt(Offset, Length);

    /// <summary>Copies the bytes to scratch memory, which unlike an array for each page leaves no garbage.</summary>
    public byte* Load(Scratch scratch, CancellationToken cancellation)
    {
        byte* bytes = scratch.Take<byte>(Length);
        Source.Load(Offset, Length, bytes, cancellation);
        return bytes;
    }

    public void CopyTo(Stream target, CancellationToken cancellation)
    {
        byte[] buffer = new byte[Math.Min(Length, CopyStep)];
        for (long done = 0; done < Length; done += CopyStep)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<byte> piece = buffer.AsSpan(0, (int)Math.Min(CopyStep, Length - done));
            Source.ReadAt(Offset + done, piece);
            target.Write(piece);
        }
    }

    /// <summary>Finds where a text next starts, counted from the start of the range; -1 if nowhere.</summary>
    public long IndexOf(ReadOnlySpan<byte> text, long from)
    {
        Span<byte> buffer = stackalloc byte[4096];
        for (long at = from; at + text.Length <= Length; at += buffer.Length - text.Length)
        {
            Span<byte> piece = buffer[..(int)Math.Min(buffer.Length, Length - at)];
            Source.ReadAt(Offset + at, piece);
            if (piece.IndexOf(text) is >= 0 and int found)
            {
                return at + found;
            }
        }

        return -1;
    }

    public ByteRange Slice(long start, long length) => new(Source, Offset + start, length);
}
