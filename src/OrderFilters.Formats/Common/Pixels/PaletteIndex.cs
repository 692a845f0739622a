using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Finds 8-bit colours in a palette. Of equal entries, the first is found.</summary>
internal sealed unsafe class PaletteIndex
{
    private const int SlotBits = 11;
    private const int Empty = -1;

    // A hash table with open addressing, at most an eighth full.
    private readonly uint[] colors = new uint[1 << SlotBits];
    private readonly int[] indices = new int[1 << SlotBits];

    /// <summary>Enters the first entries of a palette as <see cref="PageStorage.Palette"/> has it.</summary>
    public PaletteIndex(ushort[][] palette, int mostEntries)
    {
        indices.AsSpan().Fill(Empty);
        for (int index = Math.Min(palette[0].Length, mostEntries) - 1; index >= 0; index--)
        {
            uint color = 0;
            for (int channel = 0; channel < palette.Length; channel++)
            {
                color |= (uint)(palette[channel][index] >> 8) << (8 * channel);
            }

            int slot = SlotOf(color);
            colors[slot] = color;
            indices[slot] = index;
        }
    }

    /// <summary>Gives the index of each pixel of three or four planes, as many as the palette has tables; null if a colour is not in it.</summary>
    public Plane? TryIndex(Plane[] planes, CancellationToken cancellation)
    {
        Plane target = Frame.AllocatePlanes(planes[0].Width, planes[0].Height, 1, SampleType.Byte)[0];
        bool exact = true;
        RowBands.ForEachRow(target, IndexOrGiveUp, cancellation);
        if (!exact)
        {
            target.Dispose();
        }

        return exact ? target : null;

        void IndexOrGiveUp(int y)
        {
            if (exact && !IndexRow(planes, y, target))
            {
                exact = false;
            }
        }
    }

    [MethodImpl(Hot)]
    private bool IndexRow(Plane[] planes, int y, Plane target)
    {
        byte* red = planes[0].Row<byte>(y), green = planes[1].Row<byte>(y), blue = planes[2].Row<byte>(y), alpha = planes[^1].Row<byte>(y);
        byte* row = target.Row<byte>(y);
        uint mask = planes.Length == 4 ? uint.MaxValue : 0xFFFFFF;
        int signs = 0;
        for (nint x = 0, width = target.Width; x < width; x++)
        {
            uint color = (uint)(red[x] | green[x] << 8 | blue[x] << 16 | alpha[x] << 24) & mask;
            int index = indices[SlotOf(color)];
            signs |= index;
            row[x] = (byte)index;
        }

        return signs >= 0;
    }

    // The slot that holds a colour, or else the empty one where it would go.
    [MethodImpl(Inline)]
    private int SlotOf(uint color)
    {
        int slot = (int)(color * 0x9E3779B1 >> (32 - SlotBits));
        while (colors[slot] != color && indices[slot] != Empty)
        {
            slot = (slot + 1) & ((1 << SlotBits) - 1);
        }

        return slot;
    }
}
