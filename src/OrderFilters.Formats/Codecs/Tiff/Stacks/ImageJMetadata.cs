using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>
/// ImageJ's further metadata: blocks of labels, lookup tables, display ranges and selections. One tag gives their lengths,
/// and another holds them after a header that counts those of each kind, all in the file's byte order.
/// </summary>
internal static class ImageJMetadata
{
    // Each kind is a number that spells four letters.
    private const uint Labels = 0x6C61626C;
    private const uint LookupTables = 0x6C757473;
    private const uint Ranges = 0x72616E67;
    private const uint Selection = 0x726F6920;
    private const uint Overlay = 0x6F766572;

    private const int RangeBytes = 2 * sizeof(double);

    /// <summary>Keeps what belongs to the chosen frames, and drops what a change has made untrue.</summary>
    /// <param name="fields">The fields that hold both tags, or neither.</param>
    /// <param name="change">The change.</param>
    /// <param name="places">What <see cref="StackGrid.Places"/> says of the chosen frames.</param>
    public static void Correct(TiffFields fields, StackChange change, Dictionary<string, int[]>? places)
    {
        bool stillTrue = change.SameFrames && change.SameNumbers && !change.Placement.IsMoved;
        if (stillTrue || fields.Find(TiffTags.ImageJMetadata) is not { } data)
        {
            return;
        }

        List<(uint Kind, byte[][] Blocks)>? groups = Split(data.Value, fields.Find(TiffTags.ImageJLengths)?.Numbers() ?? [], fields.BigEndian);
        fields.Remove(TiffTags.ImageJLengths);
        fields.Remove(TiffTags.ImageJMetadata);
        if (groups is null)
        {
            change.Lose("the ImageJ metadata");
            return;
        }

        int[]? channels = places?.GetValueOrDefault("C", [0]);
        groups = groups.ConvertAll(group => (group.Kind, Kept(group.Kind, group.Blocks, channels, change)));
        groups.RemoveAll(group => group.Blocks.Length == 0);
        if (groups.Count > 0)
        {
            Join(data.Value[..sizeof(uint)], groups, fields);
        }
    }

    private static byte[][] Kept(uint kind, byte[][] blocks, int[]? channels, StackChange change)
    {
        switch (kind)
        {
            case Selection or Overlay when change.Placement.IsMoved || (kind == Overlay && !change.SameFrames):
                change.Lose(kind == Overlay ? "ImageJ's overlay" : "ImageJ's selection");
                return [];
            case Ranges when !change.SameNumbers || channels is null:
                change.Lose("ImageJ's display range");
                return [];
            case LookupTables when channels is null:
                change.Lose("the lookup table of each channel");
                return [];
            case Ranges when !change.SameFrames:
                return [[.. Picked([.. blocks.SelectMany(block => block.Chunk(RangeBytes))], channels).SelectMany(range => range)]];
            case LookupTables when !change.SameFrames:
                return Picked(blocks, channels);
            case Labels when !change.SameFrames:
                return Picked(blocks, change.Picks);
            default:
                return blocks;
        }

        static byte[][] Picked(byte[][] all, int[] picks) => Array.ConvertAll(picks, pick => pick >= 0 && pick < all.Length ? all[pick] : []);
    }

    // Null if the header and the lengths do not agree.
    private static List<(uint Kind, byte[][] Blocks)>? Split(byte[] data, double[] lengths, bool bigEndian)
    {
        if (lengths is not [>= sizeof(uint), ..] || lengths.Any(length => length < 0 || !double.IsInteger(length)) || lengths.Sum() > data.Length)
        {
            return null;
        }

        var blocks = new Queue<byte[]>();
        int start = 0;
        foreach (double length in lengths)
        {
            blocks.Enqueue(data[start..(start + (int)length)]);
            start += (int)length;
        }

        byte[] header = blocks.Dequeue();
        var groups = new List<(uint Kind, byte[][] Blocks)>();
        for (int at = sizeof(uint); at + 2 * sizeof(uint) <= header.Length; at += 2 * sizeof(uint))
        {
            uint count = Word(at + sizeof(uint));
            if (count > blocks.Count)
            {
                return null;
            }

            groups.Add((Word(at), [.. Enumerable.Range(0, (int)count).Select(_ => blocks.Dequeue())]));
        }

        return groups;

        uint Word(int at) => bigEndian ? ReadUInt32BigEndian(header.AsSpan(at)) : ReadUInt32LittleEndian(header.AsSpan(at));
    }

    private static void Join(byte[] signature, List<(uint Kind, byte[][] Blocks)> groups, TiffFields fields)
    {
        TiffField counts = TiffField.Of(0, TiffType.Long, [.. groups.SelectMany(group => new double[] { group.Kind, group.Blocks.Length })]);
        byte[][] blocks = [[.. signature, .. fields.BigEndian ? counts.Swapped() : counts.Value], .. groups.SelectMany(group => group.Blocks)];
        fields.SetLongs(TiffTags.ImageJLengths, Array.ConvertAll(blocks, block => (double)block.Length));
        fields.Set(new TiffField(TiffTags.ImageJMetadata, TiffType.Byte, [.. blocks.SelectMany(block => block)]));
    }
}
