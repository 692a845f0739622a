using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Adds to an EXIF block what a format has no field of its own for. A field that the block has is never replaced.</summary>
internal sealed class ExifAdditions(byte[]? block)
{
    private const int EntryLength = 12;
    private const int Denominator = 1000;
    private const int Inch = 2;

    // A header, and a directory without entries.
    private static readonly byte[] EmptyBlock = [.. "II*\0\b\0\0\0\0\0\0\0\0\0"u8];

    private readonly TiffDirectory? main = ExifBlock.MainDirectory(block ?? EmptyBlock) is { Structure.PointerSize: 4 } sound ? sound : null;
    private readonly List<Field> added = [];

    public bool TryAdd(Resolution resolution)
    {
        if (!IsFree(TiffTags.XResolution))
        {
            return false;
        }

        added.Add(new Field(TiffTags.XResolution, TiffType.Rational, 1, Fraction(resolution.X)));
        added.Add(new Field(TiffTags.YResolution, TiffType.Rational, 1, Fraction(resolution.Y)));
        added.Add(new Field(TiffTags.ResolutionUnit, TiffType.Short, 1, Number(Inch, 2)));
        return true;
    }

    /// <summary>Adds a text whose keyword has a tag of the same meaning.</summary>
    public bool TryAdd(CarriedItem text)
    {
        ushort tag = text.Key switch
        {
            "Title" => TiffTags.DocumentName,
            "Description" => TiffTags.Description,
            "Author" => TiffTags.Artist,
            "Copyright" => TiffTags.Copyright,
            "Software" => TiffTags.Software,
            _ => 0,
        };
        if (tag == 0 || !IsFree(tag))
        {
            return false;
        }

        added.Add(new Field(tag, TiffType.Text, text.Bytes.Length + 1, [.. text.Bytes, 0]));
        return true;
    }

    /// <summary>Gives the block with its additions; null if there was none and nothing was added.</summary>
    public byte[]? ToBlock()
    {
        if (added.Count == 0)
        {
            return block;
        }

        // Nothing may move, so the new values and a longer copy of the main directory go at the end.
        byte[] old = block ?? EmptyBlock;
        List<byte> bytes = [.. old, .. new byte[old.Length % 2]];
        var entries = new SortedDictionary<ushort, byte[]>();
        main!.Entries.ForEach(entry => entries[entry.Tag] = old.AsSpan((int)entry.Position, EntryLength).ToArray());
        foreach ((ushort tag, TiffType type, int count, byte[] value) in added)
        {
            byte[] slot = value.Length <= 4 ? [.. value, .. new byte[4 - value.Length]] : Number(bytes.Count, 4);
            entries[tag] = [.. Number(tag, 2), .. Number((int)type, 2), .. Number(count, 4), .. slot];
            bytes.AddRange(value.Length <= 4 ? [] : [.. value, .. new byte[value.Length % 2]]);
        }

        return [.. old[..4], .. Number(bytes.Count, 4), .. bytes[8..], .. Number(entries.Count, 2), .. entries.Values.SelectMany(entry => entry), .. Number(0, 4)];
    }

    private bool IsFree(ushort tag) => main is not null && main.Find(tag) is null && !added.Exists(field => field.Tag == tag);

    private byte[] Fraction(double dots)
    {
        int denominator = double.IsInteger(dots) || dots > int.MaxValue / Denominator ? 1 : Denominator;
        return [.. Number(int.CreateSaturating(Math.Round(dots * denominator)), 4), .. Number(denominator, 4)];
    }

    private byte[] Number(int value, int length)
    {
        byte[] bytes = BitConverter.GetBytes(value)[..length];
        Array.Reverse(bytes, 0, main!.Structure.BigEndian ? length : 0);
        return bytes;
    }

    private sealed record Field(ushort Tag, TiffType Type, int Count, byte[] Value);
}
