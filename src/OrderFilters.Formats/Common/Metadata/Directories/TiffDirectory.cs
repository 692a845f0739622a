using System.Text;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>The fields of one page, or of one part of an EXIF block.</summary>
internal sealed class TiffDirectory(TiffStructure structure, List<TiffEntry> entries, long offset, long nextPointerOffset)
{
    public TiffStructure Structure => structure;

    public List<TiffEntry> Entries => entries;

    /// <summary>Gets the fields that are of an unknown type, or whose values are not in the file.</summary>
    public List<TiffEntry> Unreadable { get; init; } = [];

    public long Offset => offset;

    public long NextPointerOffset => nextPointerOffset;

    /// <summary>Gets where the next page's directory is; 0 after the last.</summary>
    public long NextOffset => structure.Integer(structure.Source.ReadAt(nextPointerOffset, structure.PointerSize));

    public Resolution? Resolution => Resolutions.From(Fraction(TiffTags.XResolution), Fraction(TiffTags.YResolution), UnitOf(Number(TiffTags.ResolutionUnit, 2)));

    /// <summary>Gives how many of a resolution's unit make an inch; 0 if it has none.</summary>
    public static double UnitOf(long code) => code switch
    {
        2 => Resolutions.Inch,
        3 => Resolutions.Centimeter,
        _ => 0,
    };

    public TiffEntry? Find(ushort tag) => entries.Find(entry => entry.Tag == tag);

    public long Number(ushort tag, long fallback) => Numbers(tag, 1) is [long first] ? first : fallback;

    /// <summary>Reads up to so many whole numbers; none if the field is absent.</summary>
    public long[] Numbers(ushort tag, long most)
    {
        if (Find(tag) is not { } entry)
        {
            return [];
        }

        long[] numbers = new long[Math.Min(most, entry.Count)];
        byte[] bytes = structure.Source.ReadAt(entry.Offset, numbers.LongLength * entry.Size);
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = structure.Integer(bytes.AsSpan(i * entry.Size, entry.Size));
        }

        return numbers;
    }

    public byte[]? Bytes(ushort tag) => Find(tag) is { } entry ? Bytes(entry) : null;

    public byte[] Bytes(TiffEntry entry) => structure.Source.ReadAt(entry.Offset, entry.Length);

    public string Text(ushort tag) => Encoding.Latin1.GetString(Bytes(tag) ?? []);

    /// <summary>Reads the directory that a field points to; null if the field is absent.</summary>
    public TiffDirectory? Child(ushort tag) => Number(tag, 0) is not 0 and long child ? structure.ReadDirectory(child) : null;

    /// <summary>Reads a field's value, for it to outlive the file.</summary>
    public TiffField Field(TiffEntry entry)
    {
        var field = new TiffField(entry.Tag, entry.Type, Bytes(entry));
        return structure.BigEndian ? field with { Value = field.Swapped() } : field;
    }

    /// <summary>Reads the first number of a field of any type; 0 if the field is absent.</summary>
    public double Fraction(ushort tag) => Find(tag) is { } entry ? Field(entry with { Count = 1 }).Number(0) : 0;
}
