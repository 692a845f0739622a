using System.Numerics;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>Takes a decompressed row to bytes, words or floats: byte order, then the predictor, then the sample type.</summary>
internal sealed unsafe class TiffRowDecoder(TiffPage page, TiffSegments segments, Scratch scratch, ReadJob job)
{
    private readonly byte* reordered = scratch.Take<byte>(segments.RowBytes);
    private readonly byte* converted = scratch.Take<byte>((long)segments.Width * segments.Samples * sizeof(float));

    // It is written back as it was, however it is rounded here.
    private readonly double noData = TiffNoData.Stated(page.Directory) ?? double.NaN;

    /// <summary>Decodes a row, overwriting it, and returns where the samples of its first <paramref name="width"/> pixels are.</summary>
    /// <param name="row">The row.</param>
    /// <param name="width">The pixels that are wanted.</param>
    /// <param name="channel">The channel of its first sample.</param>
    public byte* Decode(byte* row, int width, int channel)
    {
        int count = width * segments.Samples, size = page.Bits / 8;
        if (page.Predictor == TiffPredictor.FloatingPoint)
        {
            Accumulate(row, segments.RowBytes, segments.Samples);
            row = JoinBytePlanes(row, count, size);
        }
        else if (page.Directory.Structure.BigEndian && page.Bits % 8 == 0)
        {
            PackedRows.SwapBytes(row, row, count, size);
        }

        switch (page.Predictor == TiffPredictor.Horizontal ? size : 0)
        {
            case 1:
                Accumulate(row, count, segments.Samples);
                break;
            case 2:
                Accumulate((ushort*)row, count, segments.Samples);
                break;
            case 4:
                Accumulate((uint*)row, count, segments.Samples);
                break;
            case 8:
                Accumulate((ulong*)row, count, segments.Samples);
                break;
        }

        return page.IsWideInteger || (page.SampleType == SampleType.Single && size != sizeof(float))
            ? ToSingles(row, count, size, channel)
            : PackedRows.Unpack(row, count, page.Bits, bigEndian: false, converted);
    }

    [MethodImpl(Hot)]
    private static void Accumulate<T>(T* samples, int count, int channels)
        where T : unmanaged, IBinaryInteger<T>
    {
        for (int channel = 0; channel < channels; channel++)
        {
            T sum = T.Zero;
            for (nint at = channel; at < count; at += channels)
            {
                samples[at] = sum += samples[at];
            }
        }
    }

    // The floating-point predictor stores the top bytes of a whole row first, then the next, and so on.
    [MethodImpl(Hot)]
    private byte* JoinBytePlanes(byte* row, int count, int size)
    {
        for (int place = size - 1; place >= 0; place--, row += segments.RowBytes / size)
        {
            for (nint i = 0; i < count; i++)
            {
                reordered[i * size + place] = row[i];
            }
        }

        return reordered;
    }

    [MethodImpl(Hot)]
    private byte* ToSingles(byte* row, int count, int size, int channel)
    {
        const long ExactInDouble = 1L << 53;
        int unused = 64 - 8 * size;
        bool exact = true;
        bool inverts = page.Inverts && channel == 0;
        for (int i = 0; i < count; i++, row += size)
        {
            // Integers without a fixed range are inverted by their bits, before they lose any.
            long raw = *(long*)row, top = (inverts && i % segments.Samples == 0 ? ~raw : raw) << unused;
            double value = page.Format switch
            {
                TiffSampleFormat.Float => size == 2 ? (double)*(Half*)row : *(double*)row,
                TiffSampleFormat.Signed => top >> unused,
                _ => (ulong)top >> unused,
            };
            ((float*)converted)[i] = (float)value;
            bool held = ((float)value == value || double.IsNaN(value)) && (page.Format == TiffSampleFormat.Float || Math.Abs(value) < ExactInDouble);
            exact &= held || value == noData;
        }

        if (!exact)
        {
            job.Warn($"The file's {page.Bits}-bit samples were rounded to Single, which does not hold them all exactly.");
        }

        return converted;
    }
}
