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
        SetNumber(bytes, main, TiffTags.Orientation, 1);
        if (Pixels.Orientation.SwapsAxes(exif.Orientation))
        {
            Swap(bytes, main, TiffTags.XResolution, TiffTags.YResolution);
            Swap(bytes, main, TiffTags.Width, TiffTags.Height);
            Swap(bytes, IfSound(() => main.Child(TiffTags.ExifDirectory)), TiffTags.ExifWidth, TiffTags.ExifHeight);
        }

        return exif with { Upright = bytes[..ExifPreviews.Wipe(bytes, main)] };
    }

    /// <summary>Copies a block, with the sizes that it states made those of a cropped picture.</summary>
    public static byte[] WithSize(byte[] block, int width, int height)
    {
        byte[] bytes = [.. block];
        TiffDirectory? main = MainDirectory(bytes), exif = IfSound(() => main?.Child(TiffTags.ExifDirectory));
        SetNumber(bytes, main, TiffTags.Width, width);
        SetNumber(bytes, main, TiffTags.Height, height);
        SetNumber(bytes, exif, TiffTags.ExifWidth, width);
        SetNumber(bytes, exif, TiffTags.ExifHeight, height);
        return bytes;
    }

    /// <summary>Tells whether a block says nothing but the orientation, the resolution and which program wrote the source, none of which a new file misses.</summary>
    public static bool IsBookkeeping(byte[] block) => MainDirectory(block) is { } main && main.Entries.TrueForAll(entry => entry.Tag
        is TiffTags.Orientation or TiffTags.XResolution or TiffTags.YResolution or TiffTags.ResolutionUnit or TiffTags.Software);

    /// <summary>Reads the first directory of a block; null if it is unreadable.</summary>
    public static TiffDirectory? MainDirectory(byte[] block) => IfSound(() =>
    {
        var structure = new TiffStructure(new ByteSource(new MemoryStream(block)));
        return structure.ReadDirectory(structure.FirstOffset);
    });

    /// <summary>Reads a directory; null if it is unreadable.</summary>
    public static TiffDirectory? IfSound(Func<TiffDirectory?> read)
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

    private static void SetNumber(byte[] bytes, TiffDirectory? directory, ushort tag, long value)
    {
        if (directory?.Find(tag) is not { } entry)
        {
            return;
        }

        for (int i = 0; i < entry.Size; i++)
        {
            bytes[entry.Offset + (directory.Structure.BigEndian ? entry.Size - 1 - i : i)] = (byte)(value >> (8 * i));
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
