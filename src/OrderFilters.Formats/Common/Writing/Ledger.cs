using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>
/// Sets what an image holds against what its writer took. Whatever is left over is a loss,
/// so a writer need not know of a thing for the export to warn of it. Safe to call from many threads.
/// </summary>
internal sealed class Ledger(FilterImage image, WriteOptions options)
{
    private const int MostNames = 40;

    private readonly Lock gate = new();
    private readonly HashSet<object> kept = new(ReferenceEqualityComparer.Instance);
    private readonly FrameMetadata?[] frames = new FrameMetadata?[image.FrameCount];
    private readonly List<string> warnings = [];
    private Traits keptTraits;
    private Traits frameTraits;

    /// <summary>Notes what a frame holds.</summary>
    public void Enter(int index, Frame frame)
    {
        lock (gate)
        {
            frames[index] = frame.Metadata;
            frameTraits |= frame.Resolution is null ? Traits.None : Traits.Resolution;
            frameTraits |= frame.DelayMilliseconds == 0 ? Traits.None : Traits.Timing;
        }
    }

    public void Keep(object itemOrStorage)
    {
        lock (gate)
        {
            kept.Add(itemOrStorage);
        }
    }

    public void Keep(Traits traits)
    {
        lock (gate)
        {
            keptTraits |= traits;
        }
    }

    public void Warn(string message)
    {
        lock (gate)
        {
            warnings.Add(message);
        }
    }

    /// <summary>Passes on every warning, once the writer is done.</summary>
    public void Report(string format)
    {
        var names = new List<string>();
        AddLosses(image.Metadata.Losses);
        AddTraitNames(names);
        AddItemNames(image.Metadata.Items, names);
        foreach (FrameMetadata? frame in frames)
        {
            AddLosses(frame?.Losses ?? []);
            AddItemNames(frame?.Items ?? [], names);
            if (frame?.Storage is { RawMeaning: { } meaning } storage && !kept.Contains(storage))
            {
                Warn($"The samples are raw numbers, and the {format} file could not keep {meaning} with them.");
            }
        }

        if (names.Count > 0 && !options.NoMetadata)
        {
            Warn($"The {format} file does not keep {Listed([.. names.Distinct()])}. -NoMetadata leaves metadata out without a warning.");
        }

        WarnOfLayout(format);
        foreach (string warning in warnings.Distinct())
        {
            options.Warn?.Invoke(warning);
        }

        RemarkOnSettings(format);
    }

    private static string Listed(List<string> names) => names.Count switch
    {
        1 => names[0],
        > MostNames => $"{string.Join(", ", names[..MostNames])} and {names.Count - MostNames} more",
        _ => $"{string.Join(", ", names[..^1])} or {names[^1]}",
    };

    private bool Lacks(Traits trait) => (keptTraits & trait) == 0;

    private void AddLosses(Loss[] losses)
    {
        foreach (Loss loss in losses)
        {
            if (loss.Kind == LossKind.Samples || !options.NoMetadata)
            {
                Warn(loss.Message);
            }
        }
    }

    private void AddItemNames(CarriedItem[] items, List<string> names)
    {
        foreach (CarriedItem item in items)
        {
            if (!item.IsHint && !kept.Contains(item))
            {
                names.Add(item.Name);
            }
        }
    }

    private void AddTraitNames(List<string> names)
    {
        ImageMetadata metadata = image.Metadata;
        Add(Traits.IccProfile, metadata.IccProfile is { Length: > 0 }, "the ICC profile");
        Add(Traits.Exif, Lacks(Traits.Exif) && metadata.Exif is { } exif && !ExifBlock.IsBookkeeping(exif), "the EXIF data");
        Add(Traits.Resolution, (frameTraits & Traits.Resolution) != 0, "the resolution");
        Add(Traits.Timing, (frameTraits & Traits.Timing) != 0 && image.FrameCount > 1, "the animation's timing");
        Add(Traits.NoData, metadata.NoData is not null, "the NoData value");
        Add(Traits.Axes, metadata.Axes.Length > 0, "the stack's axes");

        void Add(Traits trait, bool present, string name)
        {
            if (present && Lacks(trait))
            {
                names.Add(name);
            }
        }
    }

    private void WarnOfLayout(string format)
    {
        if (image.Metadata.LastChannelIsData && Lacks(Traits.DataBand))
        {
            Warn($"Band {image.Channels} holds data, which {format} can only store as alpha. Write TIFF.");
        }

        bool isAnimation = image.Metadata.IsAnimation || (frameTraits & Traits.Timing) != 0;
        bool comesFromFile = frames[0]?.SourceIndex is not null;
        if (image.FrameCount > 1 && comesFromFile && !isAnimation && Lacks(Traits.Pages))
        {
            Warn($"The {image.FrameCount} pages were written as an animation, of which many programs show only the first. Write TIFF or PDF, or use -SplitFrames.");
        }
    }

    private void RemarkOnSettings(string format)
    {
        Action<string>? remark = options.Remark ?? options.Warn;
        if (options.Quality is not null && Lacks(Traits.Quality))
        {
            remark?.Invoke($"-Quality does nothing here, because it is only for JPEG and WebP codings, and this {format} file has neither.");
        }

        if (options.Subsampling is not null && Lacks(Traits.Subsampling))
        {
            remark?.Invoke($"-Subsampling does nothing here, because this {format} file is not coded as JPEG.");
        }

        if (options.Compression > FileCompression.Source && Lacks(Traits.Compression))
        {
            remark?.Invoke($"-Compression {options.Compression} does nothing here, because {format} has no such coding.");
        }
    }
}
