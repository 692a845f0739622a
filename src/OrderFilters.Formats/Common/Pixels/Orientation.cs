using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Applies the orientation tag of TIFF and EXIF, whose values run from 1 to 8.</summary>
internal static unsafe class Orientation
{
    private const int Strip = 64;

    public static bool SwapsAxes(int orientation) => orientation is >= 5 and <= 8;

    /// <summary>Makes upright planes, and releases each stored one as soon as it is turned.</summary>
    public static Plane[] Upright(Plane[] stored, int orientation, Func<int, int, Plane> newPlane, CancellationToken cancellation)
    {
        bool fromRight = orientation is 2 or 3 or 7 or 8, fromBottom = orientation is 3 or 4 or 6 or 7;
        var upright = new Plane[stored.Length];
        for (int channel = 0; channel < stored.Length; channel++)
        {
            Plane source = stored[channel];
            if (SwapsAxes(orientation))
            {
                Plane target = upright[channel] = newPlane(source.Height, source.Width);
                Workers.Run(
                    Integers.DivideUp(source.Height, Strip),
                    CodecThreads.Count,
                    _ => strip => Transpose(source, target, strip * Strip, fromRight, fromBottom),
                    null,
                    cancellation);
            }
            else
            {
                Plane target = upright[channel] = newPlane(source.Width, source.Height);
                RowBands.ForEachRow(target, y => Mirror(source, target, y, fromRight, fromBottom), cancellation);
            }

            source.Dispose();
        }

        return upright;
    }

    private static void Mirror(Plane source, Plane target, int y, bool fromRight, bool fromBottom)
    {
        Span<byte> row = target.RowSpan<byte>(y);
        source.RowSpan<byte>(fromBottom ? source.Height - 1 - y : y).CopyTo(row);
        if (fromRight)
        {
            // Reversing the bytes reverses those inside each sample too.
            row.Reverse();
            PackedRows.SwapBytes(target.Row<byte>(y), target.Row<byte>(y), target.Width, target.SampleType.Bytes());
        }
    }

    // Fills a strip of the target's columns, a word at a time: the padding of its rows takes what the last word has too many.
    [MethodImpl(Hot)]
    private static void Transpose(Plane source, Plane target, int left, bool fromRight, bool fromBottom)
    {
        int size = source.SampleType.Bytes(), side = sizeof(ulong) / size, right = Math.Min(left + Strip, target.Width);
        byte** rows = stackalloc byte*[Strip];
        for (int i = 0; i < Strip; i++)
        {
            int y = Math.Min(left + i, right - 1);
            rows[i] = source.Row<byte>(fromBottom ? source.Height - 1 - y : y);
        }

        for (int x = 0; x < source.Width; x++)
        {
            ulong* words = (ulong*)(target.Row<byte>(fromRight ? source.Width - 1 - x : x) + (long)left * size);
            nint at = (nint)x * size;
            for (byte** r = rows; r < rows + (right - left); r += side)
            {
                *words++ = size == 1
                    ? r[0][at] | (ulong)r[1][at] << 8 | (ulong)r[2][at] << 16 | (ulong)r[3][at] << 24
                        | (ulong)r[4][at] << 32 | (ulong)r[5][at] << 40 | (ulong)r[6][at] << 48 | (ulong)r[7][at] << 56
                    : size == 2
                    ? *(ushort*)(r[0] + at) | (ulong)*(ushort*)(r[1] + at) << 16 | (ulong)*(ushort*)(r[2] + at) << 32 | (ulong)*(ushort*)(r[3] + at) << 48
                    : *(uint*)(r[0] + at) | (ulong)*(uint*)(r[1] + at) << 32;
            }
        }
    }
}
