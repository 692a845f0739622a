using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Documents;

/// <summary>
/// Holds a coded page until its turn comes. It grows by pieces from the pool,
/// since arrays of a page's size would pile up between collections.
/// </summary>
internal sealed unsafe class PageBuffer : Stream
{
    private const int PieceBytes = (1 << 20) - Block.Slack;

    private readonly List<OwnedBlock> pieces = [];
    private long length;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => length;

    public override long Position
    {
        get => length;
        set => throw new NotSupportedException();
    }

    public void WriteTo(Stream output)
    {
        for (int i = 0; i < pieces.Count; i++)
        {
            output.Write(new ReadOnlySpan<byte>(pieces[i].Block.Data, (int)Math.Min(PieceBytes, length - (long)i * PieceBytes)));
        }

        GC.KeepAlive(this);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int used = (int)(length % PieceBytes);
            if (used == 0)
            {
                pieces.Add(new OwnedBlock(this, PieceBytes));
            }

            int count = Math.Min(buffer.Length, PieceBytes - used);
            buffer[..count].CopyTo(new Span<byte>(pieces[^1].Block.Data + used, count));
            buffer = buffer[count..];
            length += count;
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        pieces.ForEach(piece => piece.Release());
        pieces.Clear();
        length = 0;
        base.Dispose(disposing);
    }
}
