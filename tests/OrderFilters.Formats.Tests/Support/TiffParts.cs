namespace OrderFilters.Formats.Tests;

/// <summary>Lists the tags of a TIFF file or an EXIF block for <see cref="FileParts"/>.</summary>
internal sealed class TiffParts(byte[] file)
{
    private static readonly int[] SizeByType = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

    // Size, orientation, and how the pixels are laid out and compressed. A written file has its own of each.
    private static readonly HashSet<long> Layout =
    [
        256, 257, 258, 259, 262, 266, 273, 274, 277, 278, 279, 284, 288, 289, 292, 293, 317, 322, 323, 324, 325, 326, 327, 328, 338, 339, 347,
        512, 513, 514, 515, 517, 518, 519, 520, 521, 529, 530, 531, 532, 32995, 32996, 32997, 32998,
    ];

    private readonly int pointer = file[2] + file[3] == 42 ? 4 : 8;

    public IEnumerable<FilePart> OfPages()
    {
        List<Dictionary<long, Field>> directories = [];
        for (long at = Number(pointer, pointer); at != 0;)
        {
            directories.Add(Directory(at, out at));
        }

        // Thumbnails go, and a mask counts as a page.
        List<Dictionary<long, Field>> pages = directories.FindAll(page => First(page, 254, 0) % 2 == 0);
        return (pages.Count > 0 ? pages : directories).SelectMany((page, index) => Parts(page, "tag").Select(part => part with { Value = $"page {index}: {part.Value}" }));
    }

    public IEnumerable<FilePart> OfExif() => Parts(Directory(Number(pointer, pointer), out _), "tag");

    private IEnumerable<FilePart> Parts(Dictionary<long, Field> directory, string group) => directory.SelectMany(entry => entry.Key switch
    {
        34665 or 34853 or 40965 => Parts(Directory(First(directory, entry.Key, 0), out _), $"EXIF {entry.Key}"),
        _ when group != "tag" => [new($"{group} {(entry.Key == 40963 ? 40962 : entry.Key)}", Value(entry.Value))],
        _ when Layout.Contains(entry.Key) => [],
        254 when First(directory, 254, 0) == 0 => [],

        // Dots per inch or without a unit, in either order.
        282 or 283 => [new($"resolution {(First(directory, 296, 2) == 1 ? "without unit" : "in DPI")}", $"{Fraction(entry.Value.Offset) * (First(directory, 296, 2) == 3 ? 2.54 : 1):G5}")],
        296 => [],
        700 => [FileParts.OfXmp(Bytes(entry.Value))],
        33723 => [FileParts.OfIptc(Bytes(entry.Value))],
        34377 => FileParts.OfPhotoshop(Bytes(entry.Value)),
        34675 => [FileParts.Part("ICC profile", Bytes(entry.Value))],
        _ => [new($"tag {entry.Key}", Value(entry.Value))],
    });

    private Dictionary<long, Field> Directory(long at, out long next)
    {
        Dictionary<long, Field> fields = [];
        long count = Number(at, pointer == 4 ? 2 : 8);
        for (at += pointer == 4 ? 2 : 8; count-- > 0; at += 4 + 2 * pointer)
        {
            int type = (int)Number(at + 2, 2);
            long length = Number(at + 4, pointer) * SizeByType[type], slot = at + 4 + pointer;
            long offset = length <= pointer ? slot : Number(slot, pointer);
            if (length > 0 && offset + length <= file.Length)
            {
                fields.TryAdd(Number(at, 2), new Field(type, offset, length));
            }
        }

        next = Number(at, pointer);
        return fields;
    }

    private long First(Dictionary<long, Field> directory, long tag, long fallback) =>
        directory.TryGetValue(tag, out Field field) ? Number(field.Offset, SizeByType[field.Type]) : fallback;

    private string Value(Field field)
    {
        int size = field.Type is 5 or 10 ? 4 : SizeByType[field.Type];
        return field.Type == 2
            ? System.Text.Encoding.Latin1.GetString(Bytes(field)).TrimEnd('\0')
            : string.Join(' ', Enumerable.Range(0, (int)(field.Length / size)).Select(i => Number(field.Offset + (long)i * size, size)));
    }

    private byte[] Bytes(Field field) => file[(int)field.Offset..(int)(field.Offset + field.Length)];

    private double Fraction(long at) => (double)Number(at, 4) / Number(at + 4, 4);

    private long Number(long at, int size) =>
        Enumerable.Range(0, size).Aggregate(0L, (value, i) => value << 8 | file[at + (file[0] == 'M' ? i : size - 1 - i)]);

    private sealed record Field(int Type, long Offset, long Length);
}
