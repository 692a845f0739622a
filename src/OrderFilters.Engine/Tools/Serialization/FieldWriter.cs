using System.Text;

namespace OrderFilters.Tools.Serialization;

/// <summary>Writes the kinds of field that a stored form has. <see cref="FieldReader"/> reads them.</summary>
internal sealed class FieldWriter(Stream body) : BinaryWriter(body, Encoding.UTF8)
{
    public void WriteBlock(byte[]? block)
    {
        Write(block?.Length ?? 0);
        Write(block ?? []);
    }

    public void WriteText(string? text) => WriteBlock(Encoding.UTF8.GetBytes(text ?? ""));

    public void WriteList<T>(T[] items, Action<T> writeItem)
    {
        Write(items.Length);
        Array.ForEach(items, writeItem);
    }

    public void WriteTables(ushort[][] tables) => WriteList(tables, table => WriteList(table, entry => Write(entry)));

    public void WriteOptional<T>(T? value, Action<T> writeValue)
        where T : class
    {
        Write(value is not null);
        if (value is not null)
        {
            writeValue(value);
        }
    }
}
