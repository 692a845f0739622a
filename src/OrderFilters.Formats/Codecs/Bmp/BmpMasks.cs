using System.Numerics;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Where red, green, blue and perhaps alpha lie in a pixel of 16 or 32 bits.</summary>
internal sealed unsafe class BmpMasks
{
    private const int WidestField = 16;

    private readonly uint[] masks;

    // For each channel, the 8-bit sample of each stored number.
    private readonly byte[][] samples;

    /// <summary>Takes four masks, of which the last is 0 if there is no alpha.</summary>
    public BmpMasks(uint[] masks, int bits)
    {
        this.masks = masks[3] == 0 ? masks[..3] : masks;
        samples = Array.ConvertAll(this.masks, mask => SamplesOf(mask, bits));
    }

    public int Channels => masks.Length;

    public int WidestBits => masks.Max(BitOperations.PopCount);

    [MethodImpl(Hot)]
    public void Unpack(byte* pixels, int bits, Plane[] planes, int y)
    {
        for (int channel = 0; channel < masks.Length; channel++)
        {
            uint mask = masks[channel];
            int shift = BitOperations.TrailingZeroCount(mask);
            byte[] table = samples[channel];
            byte* row = planes[channel].Row<byte>(y);
            for (nint x = 0, width = planes[0].Width; x < width; x++)
            {
                uint pixel = bits == 16 ? ((ushort*)pixels)[x] : ((uint*)pixels)[x];
                row[x] = table[(pixel & mask) >> shift];
            }
        }
    }

    /// <summary>Tells whether 16-bit pixels hold the planes exactly.</summary>
    public bool Holds(Plane[] planes)
    {
        for (int channel = 0; planes.Length == masks.Length && channel < masks.Length; channel++)
        {
            var held = System.Buffers.SearchValues.Create(samples[channel]);
            for (int y = 0; y < planes[0].Height; y++)
            {
                if (planes[channel].RowSpan<byte>(y).ContainsAnyExcept(held))
                {
                    return false;
                }
            }
        }

        return planes.Length == masks.Length && WidestBits <= 8;
    }

    /// <summary>Packs a row that <see cref="Holds"/> has passed. A stored number is the top bits of its sample.</summary>
    [MethodImpl(Hot)]
    public void Pack(Plane[] planes, int y, ushort* pixels)
    {
        NativeMemory.Clear(pixels, (nuint)planes[0].Width * sizeof(ushort));
        for (int channel = 0; channel < masks.Length; channel++)
        {
            int dropped = 8 - BitOperations.PopCount(masks[channel]), shift = BitOperations.TrailingZeroCount(masks[channel]);
            byte* row = planes[channel].Row<byte>(y);
            for (nint x = 0, width = planes[0].Width; x < width; x++)
            {
                pixels[x] |= (ushort)(row[x] >> dropped << shift);
            }
        }
    }

    private static byte[] SamplesOf(uint mask, int bits)
    {
        int width = BitOperations.PopCount(mask);
        uint maximum = mask >> BitOperations.TrailingZeroCount(mask);
        if (width > WidestField || maximum != (1u << width) - 1 || (bits == 16 && mask > ushort.MaxValue))
        {
            throw width > WidestField ? ImageFileException.Unsupported($"{width}-bit BMP samples") : ImageFileException.Corrupt("its colour masks are invalid");
        }

        byte[] table = new byte[maximum + 1];
        for (int value = 1; value <= maximum; value++)
        {
            // Five and six bits are widened by repeating them, as most readers do.
            table[value] = (byte)(bits == 16 && width is 5 or 6 ? value << (8 - width) | value >> (2 * width - 8) : (value * 510L + maximum) / (2 * maximum));
        }

        return table;
    }
}
