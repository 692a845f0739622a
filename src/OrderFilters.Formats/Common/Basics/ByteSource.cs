namespace OrderFilters.Formats.Common.Basics;

/// <summary>The bytes of a file or of a block inside one. Asking for any that are not there means it is cut short.</summary>
internal sealed unsafe class ByteSource(Stream stream)
{
    private const int LoadStep = 1 << 22;

    private readonly Lock gate = new();

    public long Length { get; } = stream.Length;

    public Stream Stream => stream;

    public long Position
    {
        get => stream.Position;
        set => stream.Position = value;
    }

    public bool Holds(long offset, long count) => offset >= 0 && count >= 0 && count <= Length - offset;

    public void Require(long offset, long count)
    {
        if (!Holds(offset, count))
        {
            throw ImageFileException.CutShort();
        }
    }

    public byte ReadByte() => stream.ReadByte() is >= 0 and int value ? (byte)value : throw ImageFileException.CutShort();

    public void Read(Span<byte> target)
    {
        if (stream.ReadAtLeast(target, target.Length, throwOnEndOfStream: false) < target.Length)
        {
            throw ImageFileException.CutShort();
        }
    }

    public byte[] Read(long count) => ReadAt(Position, count);

    public byte[] ReadAt(long offset, long count)
    {
        Require(offset, count);
        byte[] bytes = new byte[count];
        ReadAt(offset, bytes);
        return bytes;
    }

    /// <summary>Reads from an offset. Unlike the reads at <see cref="Position"/>, threads may share this one.</summary>
    public void ReadAt(long offset, Span<byte> target)
    {
        lock (gate)
        {
            stream.Position = offset;
            Read(target);
        }
    }

    /// <summary>Reads a range that may be long.</summary>
    public void Load(long offset, long count, byte* target, CancellationToken cancellation)
    {
        for (long done = 0; done < count; done += LoadStep)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadAt(offset + done, new Span<byte>(target + done, (int)Math.Min(LoadStep, count - done)));
        }
    }
}
