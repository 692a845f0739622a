using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>
/// Finds private tags that hold an offset. Nothing marks them as such, but they lead to a part of the file
/// that nothing else accounts for. Copied to another file, they would lead astray.
/// </summary>
internal sealed class LoosePointers(List<TiffDirectory> directories)
{
    private const int FirstPrivateTag = 32768;
    private const int SmallestStructure = 16;

    private readonly Lazy<List<(long Start, long End)>> gaps = new(() => FindGaps(directories));

    public bool Includes(TiffDirectory directory, TiffEntry entry)
    {
        if (entry is not { Tag: >= FirstPrivateTag, Type: TiffType.Long or TiffType.Long8, Count: 1 } || TiffFieldCopier.PointsToDirectory(entry))
        {
            return false;
        }

        long offset = directory.Number(entry.Tag, 0);
        if (offset < 8)
        {
            return false;
        }

        int after = ~gaps.Value.BinarySearch((offset, long.MaxValue));
        return after > 0 && gaps.Value[after - 1].End - offset >= SmallestStructure;
    }

    private static List<(long Start, long End)> FindGaps(List<TiffDirectory> directories)
    {
        TiffStructure structure = directories[0].Structure;
        List<(long Start, long Length)> used = [(0, 2 * structure.PointerSize), (structure.Source.Length, 0)];
        foreach (TiffDirectory directory in directories)
        {
            used.Add((directory.Offset, directory.NextPointerOffset + structure.PointerSize - directory.Offset));
            used.AddRange(directory.Entries.Select(entry => (entry.Offset, entry.Length)));

            // Each segment takes some bytes of a sound file, which bounds the work on any other.
            long most = Math.Max(0, structure.Source.Length / 4 - used.Count);
            used.AddRange(directory.Numbers(TiffTags.StripOffsets, most).Zip(directory.Numbers(TiffTags.StripByteCounts, most)));
            used.AddRange(directory.Numbers(TiffTags.TileOffsets, most).Zip(directory.Numbers(TiffTags.TileByteCounts, most)));
        }

        used.Sort();
        var gaps = new List<(long Start, long End)>();
        long reached = 0;
        foreach ((long start, long length) in used)
        {
            if (start > reached && start <= structure.Source.Length)
            {
                gaps.Add((reached, start));
            }

            reached = Math.Max(reached, start + length);
        }

        return gaps;
    }
}
