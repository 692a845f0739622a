using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>Photoshop's run of image resources, in which JPEG and PNG also keep their IPTC records.</summary>
internal static class PhotoshopResources
{
    private const int Iptc = 0x404;
    private const int OldThumbnail = 0x409;
    private const int Thumbnail = 0x40C;
    private const int ExifCopy = 0x422;
    private const int FirstPath = 2000;
    private const int ClippingPathName = 2999;
    private const int ShortestResource = 12;

    /// <summary>Sorts a run into its IPTC records, its paths and the rest, and drops its thumbnails.</summary>
    public static List<CarriedItem> Split(ReadOnlySpan<byte> run)
    {
        var items = new List<CarriedItem>();
        var paths = new MemoryStream();
        var others = new MemoryStream();
        while (Measure(run) is (int start, int length))
        {
            int id = ReadUInt16BigEndian(run[4..]);
            byte[] resource = new byte[start + length + length % 2];
            run[..(start + length)].CopyTo(resource);
            if (id == ExifCopy && EmbeddedJpegs.Find(resource, start) is { } preview)
            {
                resource.AsSpan(preview.Start..preview.End).Clear();
            }

            if (id == Iptc && length > 0)
            {
                items.Add(CarriedKinds.NewIptc(run.Slice(start, length).ToArray()));
            }
            else if (id is not (Thumbnail or OldThumbnail))
            {
                (id is >= FirstPath and <= ClippingPathName ? paths : others).Write(resource);
            }

            run = run[Math.Min(run.Length, resource.Length)..];
        }

        // What cannot be followed is carried as it is, and so must come last.
        others.Write(run.ContainsAnyExcept((byte)0) ? run : []);
        if (paths.Length > 0)
        {
            items.Add(new CarriedItem(CarriedKinds.Photoshop, "", "Photoshop's paths", paths.ToArray()) { Describes = Aspects.Geometry });
        }

        if (others.Length > 0)
        {
            items.Add(new CarriedItem(CarriedKinds.Photoshop, "", "Photoshop's resources", others.ToArray()));
        }

        return items;
    }

    /// <summary>Makes one run of IPTC records and other resources.</summary>
    public static byte[] Join(CarriedItem[] iptc, CarriedItem[] resources)
    {
        var run = new MemoryStream();
        foreach (CarriedItem records in iptc)
        {
            byte[] header = [.. "8BIM"u8, Iptc >> 8, Iptc & 0xFF, 0, 0, 0, 0, 0, 0];
            WriteInt32BigEndian(header.AsSpan(8), records.Bytes.Length);
            run.Write(header);
            run.Write(records.Bytes);
            run.Write(new byte[records.Bytes.Length % 2]);
        }

        Array.ForEach(resources, item => run.Write(item.Bytes));
        return run.ToArray();
    }

    // A resource is a signature, an id, a name padded to an even length, and the length of its data.
    private static (int Start, int Length)? Measure(ReadOnlySpan<byte> run)
    {
        if (run.Length < ShortestResource || run[0] == 0)
        {
            return null;
        }

        int start = 6 + ((run[6] + 2) & ~1) + sizeof(int);
        int length = start <= run.Length ? ReadInt32BigEndian(run[(start - sizeof(int))..]) : -1;
        return length >= 0 && length <= run.Length - start ? (start, length) : null;
    }
}
