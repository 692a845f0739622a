using System.IO.Compression;

namespace OrderFilters.Tools.Serialization;

/// <summary>The envelope of stored images and windows: a signature, a version and a zlib stream. docs/stored-form.md gives the layout.</summary>
internal static class StoredForm
{
    private const int HeaderLength = 5;

    // Deflate cannot shrink data by more than this.
    private const int MostCompression = 1032;

    public static byte[] Write(ReadOnlySpan<byte> signature, byte version, Action<FieldWriter> writeBody)
    {
        var bytes = new MemoryStream();
        bytes.Write(signature);
        bytes.WriteByte(version);

        // Differences of samples have few long matches, so looking for them would only cost time.
        var options = new ZLibCompressionOptions { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };
        using (var writer = new FieldWriter(new BufferedStream(new ZLibStream(bytes, options), 1 << 16)))
        {
            writeBody(writer);
        }

        return bytes.ToArray();
    }

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a later version.</exception>
    public static T Read<T>(byte[] bytes, ReadOnlySpan<byte> signature, byte latestVersion, Func<FieldReader, T> readBody)
    {
        Require(bytes.Length >= HeaderLength && bytes.AsSpan().StartsWith(signature));
        byte version = bytes[HeaderLength - 1];
        if (version == 0 || version > latestVersion)
        {
            throw new InvalidDataException(
                $"The stored form has version {version}, and this OrderFilters reads up to version {latestVersion}. Update the module.");
        }

        try
        {
            var packed = new MemoryStream(bytes, HeaderLength, bytes.Length - HeaderLength);
            using var reader = new FieldReader(new ZLibStream(packed, CompressionMode.Decompress), bytes, version);
            T value = readBody(reader);

            // Reading to the end makes zlib test its checksum.
            Require(reader.BaseStream.ReadByte() < 0);
            return value;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(exception);
        }
    }

    /// <summary>Refuses a size that the stored bytes could not hold, before memory is taken for it.</summary>
    public static void RequireRoom(byte[] bytes, double size) => Require(size >= 0 && size <= (double)bytes.Length * MostCompression);

    public static void Require(bool condition)
    {
        if (!condition)
        {
            throw Damaged(null);
        }
    }

    private static InvalidDataException Damaged(Exception? cause) => new("The stored form is damaged.", cause);
}
