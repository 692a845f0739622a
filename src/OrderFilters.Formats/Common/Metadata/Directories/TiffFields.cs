using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>A directory held in memory, in the order of its tags.</summary>
internal sealed class TiffFields
{
    private readonly List<TiffField> fields = [];

    /// <summary>Gets the byte order of the file that the fields came from, which the content of untyped values may follow.</summary>
    public bool BigEndian { get; init; }

    public IReadOnlyList<TiffField> All => fields;

    /// <summary>Reads what <see cref="ToBlock"/> made, or an EXIF block, as far as it is sound.</summary>
    /// <exception cref="ImageFileException">Its first directory is unreadable.</exception>
    public static TiffFields FromBlock(byte[] block, Action<ushort>? onDamaged = null)
    {
        var structure = new TiffStructure(new ByteSource(new MemoryStream(block)));
        return new TiffFieldCopier(2L * block.Length, onDamaged ?? (_ => { })).Copy(structure.ReadDirectory(structure.FirstOffset), _ => true);
    }

    public TiffField? Find(ushort tag) => fields.Find(field => field.Tag == tag);

    public double Number(ushort tag, double fallback) => Find(tag) is { Count: > 0 } field ? field.Number(0) : fallback;

    /// <summary>Adds a field after any that have its tag.</summary>
    public void Add(TiffField field) => fields.Insert(fields.FindLastIndex(other => other.Tag <= field.Tag) + 1, field);

    /// <summary>Adds a field in place of any that have its tag.</summary>
    public void Set(TiffField field)
    {
        Remove(field.Tag);
        Add(field);
    }

    public void SetShorts(ushort tag, params ReadOnlySpan<double> numbers) => Set(TiffField.Of(tag, TiffType.Short, numbers));

    public void SetLongs(ushort tag, params ReadOnlySpan<double> numbers) => Set(TiffField.Of(tag, TiffType.Long, numbers));

    /// <summary>Adds a field unless one has its tag, and tells whether its value is now there.</summary>
    public bool Offer(TiffField field)
    {
        if (Find(field.Tag) is { } present)
        {
            return present.Value.AsSpan().SequenceEqual(field.Value);
        }

        Add(field);
        return true;
    }

    public bool Remove(ushort tag) => fields.RemoveAll(field => field.Tag == tag) > 0;

    /// <summary>Makes a directory of some of the fields.</summary>
    public TiffFields Where(Predicate<TiffField> wanted)
    {
        var chosen = new TiffFields { BigEndian = BigEndian };
        chosen.fields.AddRange(fields.FindAll(wanted));
        return chosen;
    }

    /// <summary>Moves some of the fields to a directory of their own.</summary>
    public TiffFields Extract(Predicate<TiffField> wanted)
    {
        TiffFields chosen = Where(wanted);
        fields.RemoveAll(wanted);
        return chosen;
    }

    /// <summary>Makes a TIFF file of this directory alone, which is the form of an EXIF block.</summary>
    public byte[] ToBlock()
    {
        var block = new MemoryStream();
        block.Write(new byte[TiffFieldWriter.HeaderBytes / 2]);
        new TiffFieldWriter(block, big: false, BigEndian).Finish([this]);
        return block.ToArray();
    }
}
