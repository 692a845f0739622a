using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>The colours of one GIF frame, and the index of each pixel.</summary>
/// <param name="Triples">Red, green and blue for all 256 indices.</param>
/// <param name="Indices">The pixels, row after row.</param>
/// <param name="HasClear">Whether <see cref="ClearIndex"/> stands for transparent.</param>
internal sealed record GifPalette(byte[] Triples, byte[] Indices, bool HasClear)
{
    public const int Size = 256;
    public const byte ClearIndex = Size - 1;

    /// <summary>The least alpha that counts as opaque.</summary>
    public const byte OpaqueFrom = 128;

    /// <summary>Indexes 8-bit planes without loss; null if they have too many colours.</summary>
    [MethodImpl(Hot)]
    public static unsafe GifPalette? Exact(Plane[] planes, CancellationToken cancellation)
    {
        int width = planes[0].Width, step = planes.Length < 3 ? 0 : 1, lastColor = -1;
        byte[] triples = new byte[3 * Size], indices = ForeignCode.NewBuffer<byte>((long)width * planes[0].Height);
        var known = new Dictionary<int, int>();
        bool hasAlpha = planes.Length % 2 == 0, anyClear = false;
        for (int y = 0, at = 0, index = 0; y < planes[0].Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            byte* red = planes[0].Row<byte>(y), green = planes[step].Row<byte>(y), blue = planes[2 * step].Row<byte>(y), alpha = planes[^1].Row<byte>(y);
            for (int x = 0; x < width; x++)
            {
                int color = red[x] << 16 | green[x] << 8 | blue[x];
                bool clear = hasAlpha && alpha[x] < OpaqueFrom;
                anyClear |= clear;
                if (!clear && color != lastColor && !known.TryGetValue(lastColor = color, out index))
                {
                    known[color] = index = known.Count;
                    if (index == Size)
                    {
                        return null;
                    }

                    (triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]) = (red[x], green[x], blue[x]);
                }

                indices[at++] = clear ? ClearIndex : (byte)index;
            }
        }

        return anyClear && known.Count == Size ? null : new GifPalette(triples, indices, hasAlpha && known.Count < Size);
    }
}
