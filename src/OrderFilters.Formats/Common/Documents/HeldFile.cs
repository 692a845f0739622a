using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Documents;

/// <summary>Keeps a long document's bytes, so that its file can be closed, moved or replaced while pages are still to be read.</summary>
internal static unsafe class HeldFile
{
    /// <summary>Copies a file to memory that goes back when the copy is collected. It may be longer than an array.</summary>
    public static ByteSource ToMemory(this ByteSource source, CancellationToken cancellation)
    {
        var copy = new Copy(source.Length);
        source.Load(0, source.Length, copy.PositionPointer, cancellation);
        return new ByteSource(copy);
    }

    private sealed class Copy : UnmanagedMemoryStream
    {
        public Copy(long length) => Initialize(new OwnedBlock(this, length).Block.Data, length, length, FileAccess.Read);
    }
}
