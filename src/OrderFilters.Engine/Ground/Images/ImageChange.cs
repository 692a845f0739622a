namespace OrderFilters.Ground.Images;

/// <summary>
/// What a conversion or a merge does to an image. It corrects the metadata that this makes untrue,
/// or drops it and notes the loss for the export to warn of.
/// </summary>
internal sealed record ImageChange
{
    /// <summary>Gets the corner of a crop; null if nothing is cut off.</summary>
    public (int Left, int Top)? Crop { get; init; }

    /// <summary>Gets the chosen frames, each from 0; null for all.</summary>
    public int[]? Frames { get; init; }

    /// <summary>Gets the new number of channels; null if it stays.</summary>
    public int? Channels { get; init; }

    /// <summary>Gets whether the samples get another type.</summary>
    public bool ChangesType { get; init; }

    /// <summary>Gets whether the values stand for something else afterwards, as after an inversion, a stretch or a threshold.</summary>
    public bool ChangesValues { get; init; }

    /// <summary>Gets what missing samples hold after a change of type or values; null if they can no longer be told from others.</summary>
    public double? NoData { get; init; }

    /// <summary>Gets the axes of a merge's result, which may be none; null if this is no merge.</summary>
    public ImageAxis[]? MergedAxes { get; init; }

    private Aspects Changed =>
        (Crop is null ? Aspects.None : Aspects.Geometry)
        | (Frames is null && MergedAxes is null ? Aspects.None : Aspects.Frames)
        | (Channels is null ? Aspects.None : Aspects.Channels)
        | (ChangesType ? Aspects.SampleType : Aspects.None)
        | (ChangesValues ? Aspects.Values : Aspects.None);

    /// <summary>Gives the metadata of the result. For a merge, the source is the first input.</summary>
    public ImageMetadata Apply(FilterImage source)
    {
        ImageMetadata metadata = source.Metadata;
        List<Loss> losses = [.. metadata.Losses];
        metadata = metadata with { Items = StillTrue(metadata.Items, losses) };
        if (Channels is int channels)
        {
            metadata = WithChannels(metadata, source.Channels, channels, losses);
        }

        if ((ChangesType || ChangesValues) && metadata.NoData is double noData)
        {
            metadata = metadata with { NoData = NoData };
            if (NoData is null)
            {
                losses.Add(Dropped(FormattableString.Invariant($"the NoData value {noData}")));
            }
        }

        if (MergedAxes is not null)
        {
            metadata = metadata with { Axes = MergedAxes, Path = null };
        }
        else if (Frames is not null && metadata.Axes.Length > 0)
        {
            ImageAxis[]? axes = AxesOfChoice(metadata.Axes, Frames);
            metadata = metadata with { Axes = axes ?? [] };
            if (axes is null)
            {
                losses.Add(Dropped("the layout of the stack's axes"));
            }
        }

        return metadata with { Losses = [.. losses] };
    }

    /// <summary>Gives the metadata of one of the result's frames.</summary>
    public FrameMetadata Apply(FrameMetadata source)
    {
        List<Loss> losses = [.. source.Losses];
        CarriedItem[] items = StillTrue(source.Items, losses);
        PageStorage? storage = StorageAfter(source.Storage);
        if (source.Storage?.RawMeaning is { } meaning && storage?.RawMeaning != meaning)
        {
            losses.Add(Dropped(meaning));
        }

        return source with
        {
            CropLeft = source.CropLeft + (Crop?.Left ?? 0),
            CropTop = source.CropTop + (Crop?.Top ?? 0),
            IsCropped = source.IsCropped || Crop is not null,
            Items = items,
            Storage = storage,
            Losses = [.. losses],
        };
    }

    private static Loss Dropped(string name) => new($"A conversion made {name} untrue, so that was left out.", LossKind.Metadata);

    private static ImageMetadata WithChannels(ImageMetadata metadata, int before, int after, List<Loss> losses)
    {
        bool keepsColorSpace = before < 3 == after < 3;
        if (!keepsColorSpace && metadata.IccProfile is { } profile && !IsStandardProfile(profile))
        {
            losses.Add(Dropped("the ICC profile"));
        }

        if (metadata.LastChannelIsData && after % 2 == 1)
        {
            losses.Add(new Loss($"Band {before} holds data, and a conversion left it out.", LossKind.Samples));
        }

        return metadata with
        {
            IccProfile = keepsColorSpace ? metadata.IccProfile : null,
            LastChannelIsData = metadata.LastChannelIsData && after % 2 == 0,
        };
    }

    // A file without a profile is taken for sRGB, so that one is not missed. Its name stands in ASCII or in UTF-16.
    private static bool IsStandardProfile(ReadOnlySpan<byte> profile) => profile.IndexOf("sRGB"u8) >= 0 || profile.IndexOf("s\0R\0G\0B"u8) >= 0;

    // A choice keeps its axes if it takes the same places along each of them, in the stack's order.
    private static ImageAxis[]? AxesOfChoice(ImageAxis[] axes, int[] frames)
    {
        var kept = new List<ImageAxis>();
        int[] grid = [0];
        int stride = axes.Aggregate(1, (product, axis) => product * axis.Length);
        foreach (ImageAxis axis in axes)
        {
            int step = stride /= axis.Length;
            int[] places = [.. frames.Select(frame => frame / step % axis.Length).Distinct()];
            grid = [.. grid.SelectMany(start => places.Select(place => start + place * step))];
            if (places.Length > 1)
            {
                kept.Add(axis with { Length = places.Length });
            }
        }

        return grid.AsSpan().SequenceEqual(frames) ? [.. kept] : null;
    }

    // Whoever asks for a type or for channels wants them in the file too, and changed values are raw no longer.
    private PageStorage? StorageAfter(PageStorage? storage)
    {
        if (storage is null || ChangesType || (ChangesValues && storage.IsRaw))
        {
            return null;
        }

        if (Channels is not int channels)
        {
            return storage;
        }

        bool keepsDepth = storage.Palette is null || storage.Bits == 1;
        return keepsDepth ? storage with { Channels = channels, Palette = null } : null;
    }

    private CarriedItem[] StillTrue(CarriedItem[] items, List<Loss> losses)
    {
        Aspects changed = Changed;
        losses.AddRange(items.Where(item => (item.Describes & changed) != 0 && !item.IsHint).Select(item => Dropped(item.Name)));
        return Array.FindAll(items, item => (item.Describes & changed) == 0);
    }
}
