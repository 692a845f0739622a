using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Wipes the thumbnail and previews from an EXIF block. They show the picture as it was before any filter.</summary>
internal static class ExifPreviews
{
    private const ushort ThumbnailOffset = 513;
    private const ushort ThumbnailLength = 514;
    private const int MostStrips = 1024;

    /// <summary>Wipes them where they stand, and returns how much of the block is still needed.</summary>
    public static int Wipe(byte[] block, TiffDirectory main)
    {
        TiffDirectory? thumbnail = ExifBlock.IfSound(() => main.NextOffset is not 0 and long next ? main.Structure.ReadDirectory(next) : null);
        int link = (int)main.NextPointerOffset;
        block.AsSpan(link, Math.Min(main.Structure.PointerSize, block.Length - link)).Clear();
        int needed = thumbnail is null || thumbnail.Offset == main.Offset ? block.Length : WipeThumbnail(block, main, thumbnail);

        // Maker notes hold previews of their own, in layouts that only their makers know.
        for (int at = 0; EmbeddedJpegs.Find(block, at) is { } preview; at = preview.End)
        {
            block.AsSpan(preview.Start..preview.End).Clear();
        }

        return needed;
    }

    private static int WipeThumbnail(byte[] block, TiffDirectory main, TiffDirectory thumbnail)
    {
        long[] starts = [.. thumbnail.Numbers(ThumbnailOffset, 1), .. thumbnail.Numbers(TiffTags.StripOffsets, MostStrips)];
        long[] lengths = [.. thumbnail.Numbers(ThumbnailLength, 1), .. thumbnail.Numbers(TiffTags.StripByteCounts, MostStrips)];
        List<TiffEntry> kept = EntriesBelow(main);
        int needed = block.Length;
        for (int i = Math.Min(starts.Length, lengths.Length) - 1; i >= 0; i--)
        {
            // Editors leave offsets behind that point at anything.
            long start = starts[i], end = start + Math.Clamp(lengths[i], 0, block.Length);
            if (start < main.Structure.EntrySize || start >= block.Length || kept.Exists(entry => Overlaps(entry, start, end)))
            {
                continue;
            }

            block.AsSpan((int)start..(int)Math.Min(end, block.Length)).Clear();
            bool isLast = !block.AsSpan((int)start).ContainsAnyExcept((byte)0) && !kept.Exists(entry => Overlaps(entry, start, block.Length));
            needed = isLast ? Math.Min(needed, (int)start) : needed;
        }

        return needed;
    }

    private static bool Overlaps(TiffEntry entry, long start, long end) =>
        (entry.Position >= start && entry.Position < end) || (entry.Offset < end && entry.Offset + entry.Count * entry.Size > start);

    private static List<TiffEntry> EntriesBelow(TiffDirectory main)
    {
        TiffDirectory? exif = ExifBlock.IfSound(() => main.Child(TiffTags.ExifDirectory));
        TiffDirectory? gps = ExifBlock.IfSound(() => main.Child(TiffTags.GpsDirectory));
        TiffDirectory? interoperability = ExifBlock.IfSound(() => exif?.Child(TiffTags.InteroperabilityDirectory));
        return [.. main.Entries, .. exif?.Entries ?? [], .. gps?.Entries ?? [], .. interoperability?.Entries ?? []];
    }
}
