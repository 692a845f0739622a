using System.Text;

namespace OrderFilters.Tools.Serialization;

/// <summary>Reads what <see cref="FieldWriter"/> wrote, and refuses lengths that the stored bytes could not hold.</summary>
internal sealed class FieldReader(Stream body, byte[] whole, int version) : BinaryReader(body, Encoding.UTF8)
{
    public int Version => version;

    public byte[]? ReadBlock()
    {
        byte[] block = new byte[ReadLength()];
        ReadExactly(block);
        return block.Length == 0 ? null : block;
    }

    public string ReadText() => Encoding.UTF8.GetString(ReadBlock() ?? []);

    public T[] ReadList<T>(Func<T> readItem)
    {
        List<T> items = [];
        for (int count = ReadLength(); items.Count < count;)
        {
            items.Add(readItem());
        }

        return [.. items];
    }

    public ushort[][] ReadTables() => ReadList(() => ReadList(ReadUInt16));

    private int ReadLength()
    {
        int length = ReadInt32();
        StoredForm.RequireRoom(whole, length);
        return length;
    }
}
