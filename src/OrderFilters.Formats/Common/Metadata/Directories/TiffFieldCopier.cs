using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>Takes the fields of a directory into memory, with the directories below it.</summary>
/// <param name="mostBytes">The most to take. Fields may overlap, so a file's length does not bound them.</param>
/// <param name="onDamaged">Told the tag of each field that cannot be taken.</param>
internal sealed class TiffFieldCopier(long mostBytes, Action<ushort> onDamaged)
{
    private const int DeepestChild = 4;

    private long bytes;
    private int depth;

    public static bool PointsToDirectory(TiffEntry entry) => entry.Type is TiffType.Directory or TiffType.Directory8
        || entry.Tag is TiffTags.ExifDirectory or TiffTags.GpsDirectory or TiffTags.InteroperabilityDirectory or TiffTags.GlobalParametersDirectory;

    /// <summary>Takes the wanted fields of a directory, and all those of their children.</summary>
    public TiffFields Copy(TiffDirectory directory, Predicate<TiffEntry> wanted)
    {
        var fields = new TiffFields { BigEndian = directory.Structure.BigEndian };
        directory.Unreadable.ForEach(entry => onDamaged(entry.Tag));
        foreach (TiffEntry entry in directory.Entries.FindAll(wanted))
        {
            bytes += entry.Length + directory.Structure.EntrySize;
            TiffField? field = bytes > mostBytes ? null
                : PointsToDirectory(entry) ? CopyChild(directory, entry)
                : directory.Field(entry) with { Origin = entry.Offset };

            // Only descriptions come twice on purpose, when two programs have each left one.
            if (field is { Tag: TiffTags.Description })
            {
                fields.Add(field);
            }
            else if (field is null || !fields.Offer(field))
            {
                onDamaged(entry.Tag);
            }
        }

        fields.Extract(field => field.Child is { All.Count: 0 });
        return fields;
    }

    private TiffField? CopyChild(TiffDirectory parent, TiffEntry entry)
    {
        depth++;
        try
        {
            // A structure of its own, since a page of a long document may be read many times and on any thread.
            long offset = entry.Count == 1 ? parent.Number(entry.Tag, 0) : -1;
            TiffDirectory? child = offset == 0 ? null : new TiffStructure(parent.Structure.Source).ReadDirectory(offset);
            bool holdsPicture = child?.Find(TiffTags.StripOffsets) is not null || child?.Find(TiffTags.TileOffsets) is not null;
            return holdsPicture || depth > DeepestChild
                ? null
                : new TiffField(entry.Tag, entry.Type, []) { Child = child is null ? new TiffFields() : Copy(child, _ => true) };
        }
        catch (ImageFileException)
        {
            return null;
        }
        finally
        {
            depth--;
        }
    }
}
