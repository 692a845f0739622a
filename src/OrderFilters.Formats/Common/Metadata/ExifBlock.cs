using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>What an EXIF block says about the stored picture, and the block that suits that picture once it is upright.</summary>
internal sealed record ExifBlock(int Orientation, Resolution? Resolution, byte[] Upright)
{
    public const string DamageWarning = "The EXIF data is damaged, and was left out.";

    /// <summary>Gets what precedes the block in JPEG, and by mistake in other formats.</summary>
    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    /// <summary>Reads a block; null if its first directory is unreadable.</summary>
    public static ExifBlock? Parse(ReadOnlySpan<byte> block)
    {
        // Patched where it stands, since maker notes hold offsets that moving them would break.
        byte[] bytes = block[(block.StartsWith(Prefix) ? Prefix.Length : 0)..].ToArray();
        if (MainDirectory(bytes) is not { } main)
        {
            return null;
        }

        var exif = new ExifBlock((int)main.Number(TiffTags.Orientation, 1), main.Resolution, bytes);
        if (main.Find(TiffTags.Orientation) is { } entry)
        {
            bytes.AsSpan((int)entry.Offset, entry.Size).Clear();
            bytes[entry.Offset + (main.Structure.BigEndian ? entry.Size - 1 : 0)] = 1;
        }

        // The second directory is a thumbnail of the picture as it was before any filter.
        bytes.AsSpan((int)main.NextPointerOffset, Math.Min(main.Structure.PointerSize, bytes.Length - (int)main.NextPointerOffset)).Clear();
        if (Pixels.Orientation.SwapsAxes(exif.Orientation))
        {
            Swap(bytes, main, TiffTags.XResolution, TiffTags.YResolution);
            Swap(bytes, main, TiffTags.Width, TiffTags.Height);
            Swap(bytes, IfSound(() => main.Child(TiffTags.ExifDirectory)), TiffTags.ExifWidth, TiffTags.ExifHeight);
        }

        return exif;
    }

    /// <summary>Reads the first directory of a block; null if it is unreadable.</summary>
    public static TiffDirectory? MainDirectory(byte[] block) => IfSound(() =>
    {
        var structure = new TiffStructure(new ByteSource(new MemoryStream(block)), lenient: true);
        return structure.ReadDirectory(structure.FirstOffset);
    });

    private static TiffDirectory? IfSound(Func<TiffDirectory?> read)
    {
        try
        {
            return read();
        }
        catch (ImageFileException)
        {
            return null;
        }
    }

    // Two entries trade everything but their tags.
    private static void Swap(byte[] bytes, TiffDirectory? directory, ushort first, ushort second)
    {
        if (directory?.Find(first) is { } a && directory.Find(second) is { } b)
        {
            for (int i = sizeof(ushort); i < directory.Structure.EntrySize; i++)
            {
                (bytes[a.Position + i], bytes[b.Position + i]) = (bytes[b.Position + i], bytes[a.Position + i]);
            }
        }
    }
}
