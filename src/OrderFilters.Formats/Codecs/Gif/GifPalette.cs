using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>The colours of one GIF frame, and the index of each pixel.</summary>
/// <param name="Triples">Red, green and blue for each index.</param>
/// <param name="Indices">The pixels, row after row.</param>
/// <param name="ClearIndex">The index that stands for transparent; null if none does.</param>
internal sealed record GifPalette(byte[] Triples, byte[] Indices, int? ClearIndex)
{
    public const int Size = 256;

    /// <summary>The least alpha that counts as opaque.</summary>
    public const byte OpaqueFrom = 128;

    /// <summary>Gets the colours, padded to the power of two that a file needs, and that power.</summary>
    public (byte[] Triples, int Bits) Table
    {
        get
        {
            int entries = Math.Max(Math.Max(2, Triples.Length / 3), (ClearIndex ?? 0) + 1), bits = int.Log2(entries - 1) + 1;
            return ([.. Triples, .. new byte[(3 << bits) - Triples.Length]], bits);
        }
    }

    /// <summary>Tells whether another table serves as well: it differs at most in the colour of the clear index.</summary>
    public bool IsServedBy(ReadOnlySpan<byte> table)
    {
        ReadOnlySpan<byte> own = Table.Triples;
        int before = 3 * ClearIndex ?? own.Length, after = Math.Min(before + 3, own.Length);
        return table.Length >= own.Length && table.StartsWith(own[..before]) && table[after..].StartsWith(own[after..]);
    }

    /// <summary>Indexes 8-bit planes without loss; null if they have too many colours.</summary>
    /// <param name="planes">The frame. If it has alpha, the result has a clear index where there is room for one.</param>
    /// <param name="given">Triples to keep in their places, with other colours after them.</param>
    /// <param name="givenClear">Which of those is to stand for transparent, unless its colour is needed.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static GifPalette? Exact(Plane[] planes, byte[] given, int? givenClear, CancellationToken cancellation)
    {
        var known = new Dictionary<int, int>();
        List<byte> triples = [.. given];
        for (int index = 0; index < given.Length / 3; index++)
        {
            int color = given[3 * index] << 16 | given[3 * index + 1] << 8 | given[3 * index + 2];
            known[color] = known.TryGetValue(color, out int earlier) && earlier != givenClear ? earlier : index;
        }

        byte[] indices = ForeignCode.NewBuffer<byte>((long)planes[0].Width * planes[0].Height);
        bool[] used = new bool[Size];
        if (!TryIndex(planes, known, triples, used, indices, cancellation))
        {
            return null;
        }

        int free = givenClear is int preferred && !used[preferred] ? preferred : Array.IndexOf(used, false);
        int? clear = planes.Length % 2 == 0 && free >= 0 ? free : null;
        bool anyClear = planes.Length % 2 == 0 && MarkClear(planes[^1], indices, (byte)(clear ?? 0));
        return anyClear && clear is null ? null : new GifPalette([.. triples], indices, clear);
    }

    /// <summary>Gives an index to the pixels that are not opaque, and tells whether there were any.</summary>
    [MethodImpl(Hot)]
    public static bool MarkClear(Plane alpha, byte[] indices, byte clearIndex)
    {
        bool any = false;
        for (int y = 0, at = 0; y < alpha.Height; y++)
        {
            foreach (byte opacity in alpha.RowSpan<byte>(y))
            {
                any |= opacity < OpaqueFrom;
                indices[at] = opacity < OpaqueFrom ? clearIndex : indices[at];
                at++;
            }
        }

        return any;
    }

    [MethodImpl(Hot)]
    private static unsafe bool TryIndex(Plane[] planes, Dictionary<int, int> known, List<byte> triples, bool[] used, byte[] indices, CancellationToken cancellation)
    {
        int width = planes[0].Width, step = planes.Length < 3 ? 0 : 1, lastColor = -1;
        bool hasAlpha = planes.Length % 2 == 0;
        for (int y = 0, at = 0, index = 0; y < planes[0].Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            byte* red = planes[0].Row<byte>(y), green = planes[step].Row<byte>(y), blue = planes[2 * step].Row<byte>(y), alpha = planes[^1].Row<byte>(y);
            for (int x = 0; x < width; x++, at++)
            {
                int color = red[x] << 16 | green[x] << 8 | blue[x];
                if (color != lastColor && !(hasAlpha && alpha[x] < OpaqueFrom))
                {
                    lastColor = color;
                    if (!known.TryGetValue(color, out index))
                    {
                        known[color] = index = triples.Count / 3;
                        triples.AddRange(red[x], green[x], blue[x]);
                    }

                    if (index == Size)
                    {
                        return false;
                    }

                    used[index] = true;
                }

                indices[at] = (byte)index;
            }
        }

        return true;
    }
}
