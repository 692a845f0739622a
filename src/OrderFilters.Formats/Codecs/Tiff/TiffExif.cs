using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Moves EXIF between a block and a TIFF page, whose own directory holds it among the fields for its pixels.</summary>
internal sealed class TiffExif
{
    private const long MostBytes = 16 << 20;

    private long bytes;

    /// <summary>Gives the job a page's EXIF, if it has any.</summary>
    public static void Extract(TiffDirectory page, ReadJob job)
    {
        var fields = new TiffFields();
        if (!new TiffExif().CopyMain(page, fields))
        {
            job.Warn(ExifBlock.DamageWarning);
        }

        if (fields.Count > 0)
        {
            fields.AddShort(TiffTags.Orientation, (int)page.Number(TiffTags.Orientation, 1));
            var block = new MemoryStream();
            fields.Append(block, big: false, TiffFields.WriteHeader(block, big: false));
            job.SetExif(block.ToArray());
        }
    }

    /// <summary>Adds a block's content to a page, and tells whether it was sound.</summary>
    public static bool Embed(byte[] block, TiffFields page) => ExifBlock.MainDirectory(block) is { } main && new TiffExif().CopyMain(main, page);

    // ImageJ, OME and tifffile keep the layout of the pixels in the description, and that may no longer be true.
    private static bool DescribesLayout(string description) => description is ['{' or '<', ..] || description.StartsWith("ImageJ=", StringComparison.Ordinal);

    private bool CopyMain(TiffDirectory source, TiffFields target)
    {
        try
        {
            foreach (TiffEntry entry in source.Entries)
            {
                if (entry.Tag is TiffTags.ExifDirectory or TiffTags.GpsDirectory)
                {
                    CopyChild(source, entry.Tag, target);
                }
                else if (entry.Tag is TiffTags.Make or TiffTags.Model or TiffTags.Software or TiffTags.DateTime or TiffTags.Artist or TiffTags.Copyright
                    || (entry.Tag == TiffTags.Description && !DescribesLayout(source.Text(entry.Tag))))
                {
                    Copy(source, entry, target);
                }
            }

            return true;
        }
        catch (ImageFileException)
        {
            return false;
        }
    }

    private void CopyChild(TiffDirectory parent, ushort tag, TiffFields target)
    {
        var fields = new TiffFields();
        TiffDirectory? child = parent.Child(tag);
        foreach (TiffEntry entry in child?.Entries ?? [])
        {
            if (entry.Tag != TiffTags.InteroperabilityDirectory)
            {
                Copy(child!, entry, fields);
            }
            else if (tag == TiffTags.ExifDirectory)
            {
                CopyChild(child!, entry.Tag, fields);
            }
        }

        if (fields.Count > 0)
        {
            target.Add(tag, fields);
        }
    }

    private void Copy(TiffDirectory source, TiffEntry entry, TiffFields target)
    {
        bytes += entry.Count * entry.Size;
        byte[] value = bytes <= MostBytes ? source.Bytes(entry) : throw ImageFileException.Corrupt("its EXIF data is too long");
        int wordSize = entry.Type is TiffType.Rational or TiffType.SignedRational ? 4 : entry.Size;
        for (int at = 0; source.Structure.BigEndian && wordSize > 1 && at < value.Length; at += wordSize)
        {
            Array.Reverse(value, at, wordSize);
        }

        target.Add(entry.Tag, entry.Type, entry.Count, value);
    }
}
