using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Tests;

/// <summary>Lays out one-strip TIFF pages with any fields, valid or not.</summary>
internal static class TinyTiff
{
    public static (byte[] Data, SortedDictionary<ushort, int> Fields) Page(int width, int height, byte[] data, params (ushort Tag, int Value)[] overrides)
    {
        var fields = new SortedDictionary<ushort, int>
        {
            [TiffTags.Width] = width,
            [TiffTags.Height] = height,
            [TiffTags.BitsPerSample] = 8,
            [TiffTags.Photometric] = 1,
            [TiffTags.StripByteCounts] = data.Length,
        };
        Array.ForEach(overrides, field => fields[field.Tag] = field.Value);
        return (data, fields);
    }

    public static byte[] Of(params (byte[] Data, SortedDictionary<ushort, int> Fields)[] pages)
    {
        var file = new MemoryStream();
        var writer = new BinaryWriter(file);
        writer.Write("II*\0"u8);
        foreach ((byte[] data, SortedDictionary<ushort, int> fields) in pages)
        {
            fields[TiffTags.StripOffsets] = (int)file.Position + sizeof(int);
            writer.Write(fields[TiffTags.StripOffsets] + data.Length);
            writer.Write(data);
            writer.Write((ushort)fields.Count);
            foreach ((ushort tag, int value) in fields)
            {
                writer.Write(tag);
                writer.Write((ushort)TiffType.Long);
                writer.Write(1);
                writer.Write(value);
            }
        }

        writer.Write(0);
        return file.ToArray();
    }
}
