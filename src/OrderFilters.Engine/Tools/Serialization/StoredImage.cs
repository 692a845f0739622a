using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Serialization;

/// <summary>An image as bytes: its metadata, then each plane as differences between rows, which compress well.</summary>
internal static class StoredImage
{
    private const byte Version = 2;

    private static ReadOnlySpan<byte> Signature => "OFIM"u8;

    public static byte[] Write(FilterImage image) => StoredForm.Write(Signature, Version, writer =>
    {
        using FilterImage.Lease lease = image.Use();
        writer.Write((byte)image.SampleType);
        writer.Write((byte)image.Channels);
        writer.Write(image.FrameCount);
        writer.Write(image.Metadata.PlayCount);
        writer.WriteText(image.Path);
        writer.WriteBlock(image.Metadata.IccProfile);
        writer.WriteBlock(image.Metadata.Exif);
        StoredMetadata.Write(writer, image.Metadata);
        for (int index = 0; index < image.FrameCount; index++)
        {
            using Frame frame = lease.Take(index, default);
            writer.Write(frame.Width);
            writer.Write(frame.Height);
            writer.Write(frame.DelayMilliseconds);
            writer.Write(frame.Resolution?.X ?? 0);
            writer.Write(frame.Resolution?.Y ?? 0);
            StoredMetadata.Write(writer, frame.Metadata);
            Array.ForEach(frame.Planes, plane => WritePlane(writer, plane));
        }
    });

    public static FilterImage Read(byte[] bytes) => StoredForm.Read(bytes, Signature, Version, reader =>
    {
        var type = (SampleType)reader.ReadByte();
        int channels = reader.ReadByte(), frameCount = reader.ReadInt32();
        StoredForm.Require(Enum.IsDefined(type) && channels is >= 1 and <= 4 && frameCount > 0);
        var metadata = new ImageMetadata
        {
            PlayCount = reader.ReadInt32(),
            Path = reader.ReadText() is { Length: > 0 } path ? path : null,
            IccProfile = reader.ReadBlock(),
            Exif = reader.ReadBlock(),
        };
        metadata = reader.Version >= 2 ? StoredMetadata.Read(reader, metadata, frameCount) : metadata;
        List<Frame> frames = [];
        while (frames.Count < frameCount)
        {
            int width = reader.ReadInt32(), height = reader.ReadInt32(), delay = reader.ReadInt32();
            var resolution = new Resolution(reader.ReadDouble(), reader.ReadDouble());
            FrameMetadata page = reader.Version >= 2 ? StoredMetadata.ReadFrame(reader) : FrameMetadata.None;
            StoredForm.Require(width > 0 && height > 0);
            StoredForm.RequireRoom(bytes, (double)width * height * channels * type.Bytes());
            Plane[] planes = Frame.AllocatePlanes(width, height, channels, type);
            Array.ForEach(planes, plane => ReadPlane(reader, plane));
            frames.Add(new Frame(planes) { DelayMilliseconds = delay, Resolution = resolution.X > 0 ? resolution : null, Metadata = page });
        }

        return new FilterImage([.. frames], metadata);
    });

    private static void WritePlane(BinaryWriter writer, Plane plane)
    {
        byte[] difference = new byte[plane.RowSpan<byte>(0).Length];
        writer.Write(plane.RowSpan<byte>(0));
        for (int y = 1; y < plane.Height; y++)
        {
            Combine(plane.RowSpan<byte>(y), plane.RowSpan<byte>(y - 1), -1, difference);
            writer.Write(difference);
        }
    }

    private static void ReadPlane(BinaryReader reader, Plane plane)
    {
        reader.ReadExactly(plane.RowSpan<byte>(0));
        for (int y = 1; y < plane.Height; y++)
        {
            Span<byte> row = plane.RowSpan<byte>(y);
            reader.ReadExactly(row);
            Combine(row, plane.RowSpan<byte>(y - 1), 1, row);
        }
    }

    [MethodImpl(Hot)]
    private static void Combine(ReadOnlySpan<byte> row, ReadOnlySpan<byte> above, int sign, Span<byte> target)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = (byte)(row[i] + sign * above[i]);
        }
    }
}
