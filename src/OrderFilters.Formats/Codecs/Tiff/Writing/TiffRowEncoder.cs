using System.Numerics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Takes a row of planes to the bytes that are compressed: the sample type, then the predictor, then the byte order.</summary>
internal sealed unsafe class TiffRowEncoder
{
    private const int LongestPixel = 4 * sizeof(double);

    private readonly StoredPage page;
    private readonly TiffPredictor predictor;
    private readonly bool bigEndian;
    private readonly WideSamples? wide;
    private readonly int channels;
    private readonly int count;
    private readonly int size;

    // Both have a pixel of zeros before them, from which the first is predicted.
    private readonly byte* joined;
    private readonly byte* converted;

    public TiffRowEncoder(StoredPage page, TiffPredictor predictor, bool bigEndian, Scratch scratch)
    {
        this.page = page;
        this.predictor = predictor;
        this.bigEndian = bigEndian;
        wide = page.Wide is { ChangesNothing: false } changing ? changing : null;
        channels = page.IsPlanar ? 1 : page.Planes.Length;
        count = checked(page.Width * channels);
        size = page.Bits / 8;
        RowBytes = PackedRows.Bytes(count, page.Bits);
        long room = LongestPixel + (long)count * Math.Max(size, page.Planes[0].SampleType.Bytes());
        joined = scratch.TakeZeroed<byte>(room) + LongestPixel;
        converted = scratch.TakeZeroed<byte>(room) + LongestPixel;
    }

    public int RowBytes { get; }

    /// <summary>Writes a row to scratch, of which it may overwrite a vector more.</summary>
    /// <param name="firstChannel">The plane to take if the page is planar, and otherwise 0.</param>
    /// <param name="y">The row.</param>
    /// <param name="target">Where it goes.</param>
    public void Encode(int firstChannel, int y, byte* target)
    {
        Plane[] planes = page.IsPlanar ? [page.Planes[firstChannel]] : page.Planes;
        if (page.IsBilevel)
        {
            PackedRows.Load(planes, y, 1, bigEndian, blackIsOne: page.Inverts, target);
            return;
        }

        bool isLastStep = predictor == TiffPredictor.None && page.Bits % 8 == 0;
        byte* row = isLastStep && wide is null ? target : joined;
        Interleaving.Join(planes, y, new Span<byte>(row, checked(count * planes[0].SampleType.Bytes())));
        if (wide is not null)
        {
            row = isLastStep ? target : converted;
            wide.Pack((float*)joined, count, channels, firstChannel, row);
        }
        else if (page.Inverts && firstChannel == 0)
        {
            Invert(row);
        }

        if (page.Bits % 8 != 0)
        {
            PackedRows.PackBits(row, count, page.Bits, target);
            return;
        }

        Predict(row, target);
        if (bigEndian && predictor != TiffPredictor.FloatingPoint)
        {
            PackedRows.SwapBytes(target, target, count, size);
        }
    }

    [MethodImpl(Hot)]
    private static void Subtract<T>(T* samples, int count, int channels, T* differences)
        where T : unmanaged
    {
        for (nint at = 0; at < count; at += Vector<T>.Count)
        {
            (Vector.Load(samples + at) - Vector.Load(samples + at - channels)).Store(differences + at);
        }
    }

    [MethodImpl(Hot)]
    private void Invert(byte* row)
    {
        int ones = page.Storage.FullScale;
        for (nint at = 0; at < count; at += channels)
        {
            if (page.Bits <= 8)
            {
                row[at] ^= (byte)ones;
            }
            else
            {
                ((ushort*)row)[at] ^= (ushort)ones;
            }
        }
    }

    private void Predict(byte* row, byte* target)
    {
        switch (predictor == TiffPredictor.Horizontal ? size : 0)
        {
            case 1:
                Subtract(row, count, channels, target);
                break;
            case 2:
                Subtract((ushort*)row, count, channels, (ushort*)target);
                break;
            case 4:
                Subtract((uint*)row, count, channels, (uint*)target);
                break;
            case 8:
                Subtract((ulong*)row, count, channels, (ulong*)target);
                break;
            case 0 when predictor == TiffPredictor.FloatingPoint:
                Subtract(SplitBytePlanes(row, row == joined ? converted : joined), RowBytes, channels, target);
                break;
        }
    }

    // The floating-point predictor stores the top bytes of a whole row first, then the next, and so on.
    [MethodImpl(Hot)]
    private byte* SplitBytePlanes(byte* row, byte* split)
    {
        for (nint place = 0; place < size; place++)
        {
            byte* plane = split + (size - 1 - place) * count;
            for (nint i = 0; i < count; i++)
            {
                plane[i] = row[i * size + place];
            }
        }

        return split;
    }
}
