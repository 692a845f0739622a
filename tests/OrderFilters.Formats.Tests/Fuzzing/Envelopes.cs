using System.Buffers.Binary;
using System.IO.Compression;
using OrderFilters.Formats.Codecs.Png;

namespace OrderFilters.Formats.Tests.Fuzzing;

/// <summary>Puts right the checksums around a changed input. They would otherwise stop nearly every change before the code behind them.</summary>
internal static class Envelopes
{
    private const int PngSignature = 8;
    private const int StoredHeader = 5;

    /// <summary>Gives each whole chunk of a PNG file its right checksum. Other files stay as they are.</summary>
    public static byte[] WithChecksums(byte[] file)
    {
        if (file is not [0x89, ..])
        {
            return file;
        }

        byte[] mended = [.. file];
        for (int at = PngSignature; at <= mended.Length - 12;)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(mended.AsSpan(at));
            if (length > mended.Length - 12 - at)
            {
                break;
            }

            Span<byte> typeAndData = mended.AsSpan(at + 4, (int)length + 4);
            BinaryPrimitives.WriteUInt32BigEndian(mended.AsSpan(at + 4 + typeAndData.Length), Crc32.Append(0, typeAndData));
            at += (int)length + 12;
        }

        return mended;
    }

    /// <summary>Turns a stored form into its header and its plain fields.</summary>
    public static byte[] Unpack(byte[] stored)
    {
        var plain = new MemoryStream();
        plain.Write(stored, 0, StoredHeader);
        using var fields = new ZLibStream(new MemoryStream(stored[StoredHeader..]), CompressionMode.Decompress);
        fields.CopyTo(plain);
        return plain.ToArray();
    }

    /// <summary>Undoes <see cref="Unpack"/>.</summary>
    public static byte[] Pack(byte[] plain)
    {
        int header = Math.Min(plain.Length, StoredHeader);
        var stored = new MemoryStream();
        stored.Write(plain, 0, header);
        using (var fields = new ZLibStream(stored, CompressionLevel.NoCompression))
        {
            fields.Write(plain.AsSpan(header));
        }

        return stored.ToArray();
    }
}
