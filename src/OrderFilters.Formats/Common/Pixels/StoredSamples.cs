using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Turns a frame back into the numbers that its source stored, if they hold it exactly.</summary>
internal static unsafe class StoredSamples
{
    /// <summary>
    /// Gives palette indices, or samples of the storage's own channels and scale, as bytes or words. They are not inverted for
    /// <see cref="PageStorage.MinIsWhite"/>, unless they are raw and so never stopped being. The caller disposes them.
    /// </summary>
    /// <returns>Null if the storage cannot hold the frame, or is not unsigned with up to 16 bits.</returns>
    public static Plane[]? TryRestore(Frame frame, PageStorage storage, CancellationToken cancellation)
    {
        if (storage.Numbers != NumberKind.Unsigned || storage.Bits > 16 || frame.SampleType == SampleType.Single)
        {
            return null;
        }

        if (WithoutWidening(frame.Planes, storage.Channels) is not { } planes)
        {
            return null;
        }

        if (storage.Palette is not { } palette)
        {
            return TryRescale(planes, storage.FullScale, storage.IsRaw, cancellation);
        }

        if (storage.IsRaw)
        {
            int highest = planes.Length == 1 ? Math.Min(storage.FullScale, palette[0].Length - 1) : storage.FullScale;
            return PackedRows.TypeFor(storage.Bits) == TypeFor(highest) ? TryRescale(planes, highest, isRaw: true, cancellation) : null;
        }

        return storage.Bits <= 8 && planes.Length >= palette.Length ? TryIndex(planes, palette, storage.Bits, cancellation) : null;
    }

    public static void Release(Plane[]? planes) => Array.ForEach(planes ?? [], plane => plane.Dispose());

    private static SampleType TypeFor(int fullScale) => fullScale <= byte.MaxValue ? SampleType.Byte : SampleType.UInt16;

    // Undoes what made a page agree with the others: an opaque alpha, or grey three times over.
    private static Plane[]? WithoutWidening(Plane[] planes, int channels)
    {
        Plane[] colors = planes[..(planes.Length < 3 ? 1 : 3)];
        Plane[] alpha = planes[colors.Length..];
        if (alpha.Length > 0 && channels % 2 == 1 && PlaneSurvey.IsOpaque(alpha[0]))
        {
            alpha = [];
        }

        if (channels < 3 && PlaneSurvey.IsGrey(colors))
        {
            colors = colors[..1];
        }

        return colors.Length + alpha.Length == channels ? [.. colors, .. alpha] : null;
    }

    private static Plane[]? TryIndex(Plane[] planes, ushort[][] palette, int bits, CancellationToken cancellation)
    {
        if (TryRescale(planes, byte.MaxValue, isRaw: false, cancellation) is not { } bytes)
        {
            return null;
        }

        try
        {
            Plane? indices = new PaletteIndex(palette, 1 << bits).TryIndex(bytes[..palette.Length], cancellation);
            return indices is null ? null : [indices, .. Array.ConvertAll(bytes[palette.Length..], plane => plane.Share())];
        }
        finally
        {
            Release(bytes);
        }
    }

    private static Plane[]? TryRescale(Plane[] planes, int maximum, bool isRaw, CancellationToken cancellation)
    {
        int fullScale = (int)planes[0].SampleType.FullScale();
        if (maximum == fullScale)
        {
            return Array.ConvertAll(planes, plane => plane.Share());
        }

        if (maximum > fullScale)
        {
            return null;
        }

        // The inverse of ColorModels.Stretch, with -1 for the samples that no stored number gives.
        int[] table = new int[fullScale + 1];
        table.AsSpan().Fill(-1);
        for (int stored = 0; stored <= maximum; stored++)
        {
            table[isRaw ? stored : (int)((2L * stored * fullScale + maximum) / (2 * maximum))] = stored;
        }

        Plane[] targets = Frame.AllocatePlanes(planes[0].Width, planes[0].Height, planes.Length, TypeFor(maximum));
        bool exact = true;
        RowBands.ForEachRow(planes[0], RescaleRow, cancellation);
        if (!exact)
        {
            Release(targets);
        }

        return exact ? targets : null;

        void RescaleRow(int y)
        {
            for (int channel = 0; exact && channel < planes.Length; channel++)
            {
                if (!LookUp(planes[channel], targets[channel], y, table))
                {
                    exact = false;
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private static bool LookUp(Plane source, Plane target, int y, int[] table)
    {
        bool wideSource = source.SampleType == SampleType.UInt16, wideTarget = target.SampleType == SampleType.UInt16;
        byte* from = source.Row<byte>(y), to = target.Row<byte>(y);
        int signs = 0;
        for (nint x = 0, width = source.Width; x < width; x++)
        {
            int stored = table[wideSource ? ((ushort*)from)[x] : from[x]];
            signs |= stored;
            if (wideTarget)
            {
                ((ushort*)to)[x] = (ushort)stored;
            }
            else
            {
                to[x] = (byte)stored;
            }
        }

        return signs >= 0;
    }
}
