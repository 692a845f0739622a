using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Serialization;

/// <summary>The fields that version 2 of a stored image adds: all that its file held besides the samples.</summary>
internal static class StoredMetadata
{
    private const int JpegSteps = 64;

    public static void Write(FieldWriter writer, ImageMetadata metadata)
    {
        writer.Write(metadata.IsAnimation);
        writer.Write(metadata.LastChannelIsData);
        writer.Write(metadata.NoData is not null);
        writer.Write(metadata.NoData ?? 0);
        writer.WriteList(metadata.Axes, axis =>
        {
            writer.WriteText(axis.Name);
            writer.Write(axis.Length);
        });
        writer.WriteList(metadata.Items, item => Write(writer, item));
        writer.WriteList(metadata.Losses, loss => Write(writer, loss));
    }

    public static ImageMetadata Read(FieldReader reader, ImageMetadata metadata, int frameCount)
    {
        metadata = metadata with
        {
            IsAnimation = reader.ReadBoolean(),
            LastChannelIsData = reader.ReadBoolean(),
            NoData = (reader.ReadBoolean(), reader.ReadDouble()) is (true, double noData) ? noData : null,
            Axes = reader.ReadList(() => new ImageAxis(reader.ReadText(), reader.ReadInt32())),
            Items = reader.ReadList(() => ReadItem(reader)),
            Losses = reader.ReadList(() => ReadLoss(reader)),
        };
        double places = metadata.Axes.Aggregate(1.0, (product, axis) => product * Math.Max(0, axis.Length));
        StoredForm.Require(metadata.Axes.Length == 0 || places == frameCount);
        return metadata;
    }

    public static void Write(FieldWriter writer, FrameMetadata metadata)
    {
        writer.Write(metadata.SourceIndex ?? -1);
        writer.Write(metadata.CropLeft);
        writer.Write(metadata.CropTop);
        writer.Write(metadata.IsCropped);
        writer.Write(metadata.IsThresholded);
        writer.WriteOptional(metadata.Storage, storage => Write(writer, storage));
        writer.WriteOptional(metadata.Coding, coding => Write(writer, coding));
        writer.WriteList(metadata.Items, item => Write(writer, item));
        writer.WriteList(metadata.Losses, loss => Write(writer, loss));
    }

    public static FrameMetadata ReadFrame(FieldReader reader) => new()
    {
        SourceIndex = reader.ReadInt32() is >= 0 and int index ? index : null,
        CropLeft = reader.ReadInt32(),
        CropTop = reader.ReadInt32(),
        IsCropped = reader.ReadBoolean(),
        IsThresholded = reader.ReadBoolean(),
        Storage = reader.ReadBoolean() ? ReadStorage(reader) : null,
        Coding = reader.ReadBoolean() ? ReadCoding(reader) : null,
        Items = reader.ReadList(() => ReadItem(reader)),
        Losses = reader.ReadList(() => ReadLoss(reader)),
    };

    private static void Write(FieldWriter writer, CarriedItem item)
    {
        writer.WriteText(item.Kind);
        writer.WriteText(item.Key);
        writer.WriteText(item.Name);
        writer.WriteBlock(item.Bytes);
        writer.Write((int)item.Describes);
        writer.Write(item.IsHint);
    }

    private static CarriedItem ReadItem(FieldReader reader) => new(reader.ReadText(), reader.ReadText(), reader.ReadText(), reader.ReadBlock() ?? [])
    {
        Describes = (Aspects)reader.ReadInt32(),
        IsHint = reader.ReadBoolean(),
    };

    private static void Write(FieldWriter writer, Loss loss)
    {
        writer.WriteText(loss.Message);
        writer.Write((byte)loss.Kind);
    }

    private static Loss ReadLoss(FieldReader reader) => new(reader.ReadText(), (LossKind)reader.ReadByte());

    private static void Write(FieldWriter writer, PageStorage storage)
    {
        writer.Write((byte)storage.Bits);
        writer.Write((byte)storage.Channels);
        writer.Write((byte)storage.Numbers);
        writer.Write((ushort)(storage.MaximumValue ?? 0));
        writer.Write(storage.MinIsWhite);
        writer.Write(storage.IsRaw);
        writer.WriteTables(storage.Palette ?? []);
    }

    private static PageStorage ReadStorage(FieldReader reader)
    {
        var storage = new PageStorage(reader.ReadByte(), reader.ReadByte())
        {
            Numbers = (NumberKind)reader.ReadByte(),
            MaximumValue = reader.ReadUInt16() is > 0 and ushort maximum ? maximum : null,
            MinIsWhite = reader.ReadBoolean(),
            IsRaw = reader.ReadBoolean(),
            Palette = reader.ReadTables() is { Length: > 0 } palette ? palette : null,
        };
        StoredForm.Require(storage is { Bits: >= 1 and <= 64, Channels: >= 1 } && Enum.IsDefined(storage.Numbers));
        StoredForm.Require(storage.Palette is not { } tables || (tables.Length is 3 or 4 && tables.All(table => table.Length == tables[0].Length)));
        return storage;
    }

    private static void Write(FieldWriter writer, PageCoding coding)
    {
        writer.Write((byte)coding.Method);
        writer.Write(coding.Predictor);
        writer.Write((byte)(coding.Quality ?? 0));
        writer.Write(coding.Bytes);
        writer.WriteOptional(coding.Jpeg, jpeg =>
        {
            writer.Write((byte)jpeg.Across);
            writer.Write((byte)jpeg.Down);
            writer.WriteTables(jpeg.Steps);
            writer.Write(jpeg.IsRgb);
        });
    }

    private static PageCoding ReadCoding(FieldReader reader) => new((CodingMethod)reader.ReadByte())
    {
        Predictor = reader.ReadInt32(),
        Quality = reader.ReadByte() is > 0 and byte quality ? quality : null,
        Bytes = reader.ReadInt64(),
        Jpeg = reader.ReadBoolean() ? ReadJpeg(reader) : null,
    };

    private static JpegSettings ReadJpeg(FieldReader reader)
    {
        var jpeg = new JpegSettings(reader.ReadByte(), reader.ReadByte(), reader.ReadTables()) { IsRgb = reader.ReadBoolean() };
        StoredForm.Require(jpeg is { Across: >= 1, Down: >= 1, Steps.Length: >= 1 } && jpeg.Steps.All(steps => steps.Length == JpegSteps));
        return jpeg;
    }
}
