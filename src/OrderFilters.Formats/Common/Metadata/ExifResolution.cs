using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Puts a resolution into an EXIF block, for a format that has no field of its own for it.</summary>
internal static class ExifResolution
{
    private const int EntryLength = 12;
    private const int Denominator = 1000;
    private const int Inch = 2;

    // A header, and a directory without entries.
    private static ReadOnlySpan<byte> EmptyBlock => "II*\0\b\0\0\0\0\0\0\0\0\0"u8;

    /// <summary>Adds a resolution to a block, or to none; null if the block states one already or cannot be read.</summary>
    public static byte[]? TryAdd(byte[]? block, Resolution resolution)
    {
        block ??= EmptyBlock.ToArray();
        if (ExifBlock.MainDirectory(block) is not { Structure.PointerSize: 4 } main || main.Find(TiffTags.XResolution) is not null)
        {
            return null;
        }

        // Nothing may move, so a longer copy of the main directory goes at the end, after the two fractions.
        int fractions = block.Length + block.Length % 2;
        var entries = new SortedDictionary<ushort, byte[]>();
        main.Entries.ForEach(entry => entries[entry.Tag] = block.AsSpan((int)entry.Position, EntryLength).ToArray());
        Set(TiffTags.XResolution, TiffType.Rational, Number(fractions, 4));
        Set(TiffTags.YResolution, TiffType.Rational, Number(fractions + 8, 4));
        Set(TiffTags.ResolutionUnit, TiffType.Short, [.. Number(Inch, 2), 0, 0]);
        byte[] moved = [.. block[..4], .. Number(fractions + 16, 4), .. block[8..], .. new byte[block.Length % 2]];
        return [.. moved, .. Fraction(resolution.X), .. Fraction(resolution.Y), .. Number(entries.Count, 2), .. entries.Values.SelectMany(entry => entry), .. Number(0, 4)];

        void Set(ushort tag, TiffType type, byte[] value) => entries[tag] = [.. Number(tag, 2), .. Number((int)type, 2), .. Number(1, 4), .. value];

        byte[] Fraction(double dots)
        {
            int denominator = double.IsInteger(dots) || dots > int.MaxValue / Denominator ? 1 : Denominator;
            return [.. Number(int.CreateSaturating(Math.Round(dots * denominator)), 4), .. Number(denominator, 4)];
        }

        byte[] Number(int value, int length)
        {
            byte[] bytes = BitConverter.GetBytes(value)[..length];
            Array.Reverse(bytes, 0, main.Structure.BigEndian ? length : 0);
            return bytes;
        }
    }
}
