using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>The colour type and depth that an image is written in, and its frames as the numbers for them.</summary>
internal sealed class PngLayout : IDisposable
{
    private const byte IndexedColor = 3;

    private readonly StoredFrames frames;

    public PngLayout(WriteJob job)
    {
        CarriedItem? key = Array.Find(job.Metadata.Items, item => item.Kind == PngItems.ColorKey);
        frames = StoredFrames.Choose(job, storage => Holds(storage, keyed: key is not null));
        if (key is not null && StillFits(key.Bytes))
        {
            job.Keep(key);
            ColorKey = key.Bytes;
        }
        else if (!Holds(frames.Storage, keyed: false))
        {
            frames.Dispose();
            frames = StoredFrames.Choose(job, storage => Holds(storage, keyed: false));
        }

        int channels = frames.Planes[0].Length - (ColorKey is not null && frames.Planes[0].Length % 2 == 0 ? 1 : 0), bits = frames.Storage.Bits;
        Planes = Array.ConvertAll(frames.Planes, planes => planes[..channels]);
        if (frames.Storage.Palette is { } palette)
        {
            Palette = Array.ConvertAll(palette, table => Array.ConvertAll(table[..Math.Min(table.Length, 1 << bits)], entry => (byte)(entry >> 8)));
        }

        byte colorType = Palette is null ? ColorTypeByChannels[channels] : IndexedColor;
        HeaderChunk = [.. PngChunk.Words(Planes[0][0].Width, Planes[0][0].Height), (byte)bits, colorType, 0, 0, 0];
        Header = new PngHeader(HeaderChunk);
    }

    public byte[] HeaderChunk { get; }

    public PngHeader Header { get; }

    /// <summary>Gets each frame's planes.</summary>
    public Plane[][] Planes { get; }

    /// <summary>Gets the tables of red, green, blue and perhaps alpha.</summary>
    public byte[][]? Palette { get; }

    /// <summary>Gets the one colour that is transparent, where that stands in for alpha.</summary>
    public byte[]? ColorKey { get; }

    public bool IsColor => Header.Indexed || Header.Channels >= 3;

    /// <summary>Gets whether like colours are like numbers: whole bytes of samples, or indices into the plain ramp of greys that scanners write.</summary>
    public bool IsPredictable => Header.Bits >= 8
        && (Palette is null || Palette[..3].All(table => table.Length == byte.MaxValue + 1 && table.Index().All(entry => entry.Item == entry.Index)));

    private static ReadOnlySpan<byte> ColorTypeByChannels => [0, 0, 4, 2, 6];

    public void Dispose() => frames.Dispose();

    private static bool Holds(PageStorage storage, bool keyed)
    {
        if (storage.Palette is { } palette)
        {
            return storage.Bits is 1 or 2 or 4 or 8 && storage.Channels == (storage.IsRaw ? 1 : palette.Length);
        }

        bool isNarrowGrey = storage.Bits is 1 or 2 or 4 && (storage.Channels == 1 || (keyed && storage.Channels == 2));
        return storage.FullScale == (1 << storage.Bits) - 1 && (storage.Bits is 8 or 16 || isNarrowGrey);
    }

    [MethodImpl(Hot)]
    private static unsafe bool IsClearOnlyAt(int[] key, Plane[] planes, int opaque, int y)
    {
        bool wide = planes[0].SampleType == SampleType.UInt16;
        for (int x = 0; x < planes[0].Width; x++)
        {
            bool keyed = true;
            for (int channel = 0; channel < key.Length; channel++)
            {
                keyed &= Sample(planes[channel], x) == key[channel];
            }

            if (Sample(planes[^1], x) != (keyed ? 0 : opaque))
            {
                return false;
            }
        }

        return true;

        int Sample(Plane plane, int x) => wide ? plane.Row<ushort>(y)[x] : plane.Row<byte>(y)[x];
    }

    private bool StillFits(byte[] chunk)
    {
        PageStorage storage = frames.Storage;
        int colors = chunk.Length / 2;

        // Raw numbers were read without the alpha that the key gives.
        if (storage.IsRaw && storage.Channels == colors)
        {
            return true;
        }

        if (storage.Palette is not null || storage.Channels != colors + 1)
        {
            return false;
        }

        int[] key = [.. chunk.Chunk(2).Select(word => ReadUInt16BigEndian(word) & storage.FullScale)];
        return frames.Planes.All(planes => Enumerable.Range(0, planes[0].Height).All(y => IsClearOnlyAt(key, planes, storage.FullScale, y)));
    }
}
