using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Where one chunk lies in a file.</summary>
internal sealed class PngChunk
{
    private readonly ByteSource source;
    private readonly uint typeChecksum;

    public PngChunk(ByteSource source, long position)
    {
        byte[] head = source.ReadAt(position, 8);
        this.source = source;
        Length = ReadUInt32BigEndian(head);
        Type = Encoding.Latin1.GetString(head, 4, 4);
        Start = position + head.Length;
        typeChecksum = Crc32.Append(0, head.AsSpan(4));
        foreach (char letter in Type)
        {
            if (!char.IsAsciiLetter(letter))
            {
                throw ImageFileException.Corrupt("a chunk has an invalid name");
            }
        }

        source.Require(Start, Length + sizeof(uint));
    }

    public string Type { get; }

    public long Start { get; }

    public long Length { get; }

    public long End => Start + Length + sizeof(uint);

    public static void Write(Stream output, ReadOnlySpan<byte> type, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second = default)
    {
        byte[] word = new byte[4];
        WriteInt32BigEndian(word, checked(first.Length + second.Length));
        output.Write(word);
        output.Write(type);
        output.Write(first);
        output.Write(second);
        WriteUInt32BigEndian(word, Crc32.Append(Crc32.Append(Crc32.Append(0, type), first), second));
        output.Write(word);
    }

    /// <summary>Makes the big-endian numbers of a chunk's data.</summary>
    public static byte[] Words(params ReadOnlySpan<int> numbers)
    {
        byte[] bytes = new byte[sizeof(int) * numbers.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            WriteInt32BigEndian(bytes.AsSpan(sizeof(int) * i), numbers[i]);
        }

        return bytes;
    }

    /// <summary>Presents the data of IDAT or fdAT chunks as one stream, which checks each as it ends.</summary>
    public static ForwardStream Join(List<PngChunk> chunks)
    {
        int index = 0;
        long done = 0;
        uint checksum = 0;
        return new ForwardStream(target =>
        {
            int count = 0;
            while (count == 0 && index < chunks.Count)
            {
                PngChunk chunk = chunks[index];
                bool isSequenceNumber = done == 0 && chunk.Type == "fdAT";
                count = (int)Math.Min(isSequenceNumber ? sizeof(uint) : target.Length, chunk.Length - done);
                chunk.source.ReadAt(chunk.Start + done, target[..count]);
                checksum = Crc32.Append(done == 0 ? chunk.typeChecksum : checksum, target[..count]);
                done += count;
                count = isSequenceNumber ? 0 : count;
                if (done == chunk.Length)
                {
                    chunk.Verify(checksum);
                    (index, done) = (index + 1, 0);
                }
            }

            return count;
        });
    }

    /// <summary>Reads and checks the data.</summary>
    public byte[] Read(int fewestBytes = 0)
    {
        byte[] data = source.ReadAt(Start, Length);
        Verify(Crc32.Append(typeChecksum, data));
        return data.Length >= fewestBytes ? data : throw ImageFileException.Corrupt($"its {Type} chunk is too short");
    }

    private void Verify(uint checksum)
    {
        if (checksum != ReadUInt32BigEndian(source.ReadAt(Start + Length, sizeof(uint))))
        {
            throw ImageFileException.Corrupt($"its {Type} chunk fails its checksum");
        }
    }
}
