using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Moves rows between planes and the packed, interleaved, either-endian form that files give them.</summary>
internal static unsafe class PackedRows
{
    public static int Bytes(long samples, int bits) => checked((int)((samples * bits + 7) / 8));

    public static SampleType TypeFor(int bits) => bits <= 8 ? SampleType.Byte : bits <= 16 ? SampleType.UInt16 : SampleType.Single;

    /// <summary>Turns packed samples into whole bytes, words or floats in machine order, with their values unchanged.</summary>
    /// <returns>The samples: <paramref name="packed"/> itself if it needed no change, or else <paramref name="buffer"/>.</returns>
    public static byte* Unpack(byte* packed, int count, int bits, bool bigEndian, byte* buffer)
    {
        if (bits is not (8 or 16 or 32))
        {
            UnpackBits(packed, count, bits, buffer);
            return buffer;
        }

        if (bits == 8 || !bigEndian)
        {
            return packed;
        }

        SwapBytes(packed, buffer, count, bits / 8);
        return buffer;
    }

    public static void SwapBytes(byte* source, byte* target, int count, int size)
    {
        switch (size)
        {
            case 2:
                ReverseEndianness(new ReadOnlySpan<ushort>(source, count), new Span<ushort>(target, count));
                break;
            case 4:
                ReverseEndianness(new ReadOnlySpan<uint>(source, count), new Span<uint>(target, count));
                break;
            case 8:
                ReverseEndianness(new ReadOnlySpan<ulong>(source, count), new Span<ulong>(target, count));
                break;
            case 3:
                for (long at = 0; at < 3L * count; at += 3)
                {
                    (target[at], target[at + 1], target[at + 2]) = (source[at + 2], source[at + 1], source[at]);
                }

                break;
        }
    }

    /// <summary>Stores interleaved pixels at columns <paramref name="left"/>, <paramref name="left"/> + <paramref name="step"/> and so on.</summary>
    public static void Store(byte* pixels, int count, Plane[] planes, int y, int left = 0, int step = 1)
    {
        if (count == planes[0].Width && planes.Length <= 4)
        {
            Interleaving.Split(new ReadOnlySpan<byte>(pixels, checked(count * planes.Length * planes[0].SampleType.Bytes())), planes, y);
        }
        else
        {
            Scatter(pixels, count, planes, y, left, step);
        }
    }

    /// <summary>Writes a row of the planes interleaved, at their own depth in either byte order, or as one bit a pixel.</summary>
    public static void Load(Plane[] planes, int y, int bits, bool bigEndian, bool blackIsOne, byte* pixels)
    {
        if (bits == 1)
        {
            LoadBits(planes[0], y, blackIsOne, pixels);
            return;
        }

        int size = planes[0].SampleType.Bytes(), count = planes[0].Width * planes.Length;
        Interleaving.Join(planes, y, new Span<byte>(pixels, checked(count * size)));
        if (bigEndian && size > 1)
        {
            SwapBytes(pixels, pixels, count, size);
        }
    }

    /// <summary>Packs bytes, or words if the depth is above 8 bits, from the top bit down, and pads with zeros. It may work in place.</summary>
    [MethodImpl(Hot)]
    public static void PackBits(byte* samples, int count, int bits, byte* packed)
    {
        uint held = 0;
        int heldBits = 0;
        for (int i = 0; i < count; i++)
        {
            held = held << bits | (bits <= 8 ? samples[i] : ((ushort*)samples)[i]);
            for (heldBits += bits; heldBits >= 8; heldBits -= 8)
            {
                *packed++ = (byte)(held >> (heldBits - 8));
            }
        }

        if (heldBits > 0)
        {
            *packed = (byte)(held << (8 - heldBits));
        }
    }

    // Takes the top bit of each sample, and pads with zeros.
    [MethodImpl(Hot)]
    private static void LoadBits(Plane plane, int y, bool blackIsOne, byte* packed)
    {
        ulong* eights = plane.Row<ulong>(y);
        int bytes = (plane.Width + 7) / 8;
        ulong flip = blackIsOne ? ulong.MaxValue : 0;
        for (int i = 0; i < bytes; i++)
        {
            // The product moves bit 0 of byte k to bit 63 - k.
            packed[i] = (byte)((((eights[i] ^ flip) >> 7) & 0x0101010101010101) * 0x8040201008040201 >> 56);
        }

        packed[bytes - 1] &= (byte)(0xFF << (-plane.Width & 7));
    }

    [MethodImpl(Hot)]
    private static void UnpackBits(byte* packed, int count, int bits, byte* samples)
    {
        int i = 0;
        for (; bits == 1 && i + 8 <= count; i += 8)
        {
            *(ulong*)(samples + i) = (*packed++ * 0x8040201008040201 >> 7) & 0x0101010101010101;
        }

        uint held = 0;
        for (int heldBits = 0; i < count; i++)
        {
            for (; heldBits < bits; heldBits += 8)
            {
                held = held << 8 | *packed++;
            }

            heldBits -= bits;
            uint value = (held >> heldBits) & ((1u << bits) - 1);
            if (bits < 8)
            {
                samples[i] = (byte)value;
            }
            else
            {
                ((ushort*)samples)[i] = (ushort)value;
            }
        }
    }

    [MethodImpl(Hot)]
    private static void Scatter(byte* pixels, int count, Plane[] planes, int y, int left, int step)
    {
        nint size = planes[0].SampleType.Bytes(), fromStep = size * planes.Length, toStep = size * step;
        for (int channel = 0; channel < planes.Length; channel++)
        {
            byte* from = pixels + channel * size, to = planes[channel].Row<byte>(y) + left * size;
            if (fromStep == size && step == 1)
            {
                Buffer.MemoryCopy(from, to, count * size, count * size);
                continue;
            }

            for (int i = 0; i < count; i++, from += fromStep, to += toStep)
            {
                if (size == 1)
                {
                    *to = *from;
                }
                else if (size == 2)
                {
                    *(ushort*)to = *(ushort*)from;
                }
                else
                {
                    *(uint*)to = *(uint*)from;
                }
            }
        }
    }
}
