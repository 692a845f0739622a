using System.Numerics;
using OrderFilters.Formats.Codecs.Tiff.Reading;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>The ways to store one frame. Each gives null unless it holds the frame exactly.</summary>
/// <param name="frame">The frame.</param>
/// <param name="origin">The TIFF page that it came from.</param>
/// <param name="noData">The image's value for missing samples, which a storage must hold as well.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class StorageChoice(Frame frame, TiffOrigin? origin, double? noData, CancellationToken cancellation)
{
    private readonly PageStorage? source = frame.Metadata.Storage;

    /// <summary>Stores black and white as 1 bit, with the polarity of a 1-bit TIFF source.</summary>
    /// <param name="minIsWhite">The polarity of any other. Fax viewers expect white to be 0, and programs for measurements black.</param>
    public StoredPage? AsBilevel(bool minIsWhite)
    {
        bool isSource = source is { Bits: 1, Channels: 1, Palette: null, IsRaw: false };
        bool mayBeWidened = source is { Channels: 1 } && frame.Planes.Length > 1;
        if (!isSource && !mayBeWidened && frame.Planes is not [{ SampleType: SampleType.Byte }])
        {
            return null;
        }

        var storage = new PageStorage(1, 1) { MinIsWhite = isSource && origin is not null ? source!.MinIsWhite : minIsWhite };
        Plane[]? planes = frame.Planes[0].Width <= TiffPage.WidestFax && HoldsNoData(storage) ? Restore(new PageStorage(8, 1)) : null;
        if (planes is not null && PlaneSurvey.IsBilevel(planes))
        {
            return Page(planes, storage) with { IsAsSource = isSource };
        }

        StoredSamples.Release(planes);
        return null;
    }

    /// <summary>Stores the frame as its source did, as far as TIFF has that storage.</summary>
    public StoredPage? AsSource()
    {
        if (source is null || InTiff(source) is not { } storage || !HoldsNoData(storage) || Restore(source) is not { } planes)
        {
            return null;
        }

        StoredPage page = Page(planes, storage) with { IsAsSource = true };
        if (page.IsBilevel)
        {
            BitPlanes.Spread(planes[0], invert: false);
        }

        if (page.Wide is { } wide && !wide.Hold(planes, cancellation))
        {
            page.Dispose();
            return null;
        }

        return page;
    }

    /// <summary>Stores the frame in its own type, but without the channels that it has only to agree with other pages.</summary>
    public StoredPage Narrowed()
    {
        PageStorage narrow = PlainStorage(source?.Channels ?? frame.Planes.Length);
        return narrow.Channels < frame.Planes.Length && Restore(narrow) is { } planes ? Page(planes, narrow) : Plain();
    }

    public StoredPage Plain() => Page(frame.Share().Planes, PlainStorage(frame.Planes.Length));

    private static bool SameSamples(Plane[] first, Plane[] second) =>
        first.Zip(second).All(pair => Enumerable.Range(0, pair.First.Height).All(y => pair.First.RowSpan<byte>(y).SequenceEqual(pair.Second.RowSpan<byte>(y))));

    private PageStorage PlainStorage(int channels) =>
        new(8 * frame.SampleType.Bytes(), channels) { Numbers = frame.SampleType == SampleType.Single ? NumberKind.Float : NumberKind.Unsigned };

    // Gives a storage as TIFF has it; null if TIFF has none like it, or only one that hardly any program reads.
    private PageStorage? InTiff(PageStorage storage)
    {
        if (storage.Numbers != NumberKind.Unsigned || storage.Bits > 16)
        {
            return storage;
        }

        if (storage.Palette is { } palette)
        {
            bool isOpaque = palette.Length == 3;
            return isOpaque && storage.Bits <= 8 ? storage with { Bits = origin is null ? (int)BitOperations.RoundUpToPowerOf2((uint)storage.Bits) : storage.Bits } : null;
        }

        int bits = BitOperations.Log2((uint)storage.FullScale) + 1;
        bool isUsual = origin is not null || storage.IsRaw || bits is 8 or 16 || (storage.Channels == 1 && bits is 1 or 2 or 4 or 10 or 12 or 14);
        bool isWhite = storage.MinIsWhite && (storage.Channels < 3 || HasBands(storage.Channels));
        return isUsual && storage.FullScale == (1 << bits) - 1 ? storage with { Bits = bits, MaximumValue = null, MinIsWhite = isWhite } : null;
    }

    private bool HasBands(int planes) => planes >= 3 && origin is { Photometric: TiffPhotometric.MinIsBlack or TiffPhotometric.MinIsWhite } && origin.Samples == planes;

    private bool HoldsNoData(PageStorage storage) =>
        noData is not double seen || TiffNoData.Stored(seen, storage) is not null || TiffNoData.Stored(seen, PlainStorage(1)) is null;

    private StoredPage Page(Plane[] planes, PageStorage storage)
    {
        // The source's own number may have more digits than the Single that stands for it.
        double? stated = TiffNoData.Stated(origin?.Fields.Find(TiffTags.GdalNoData));
        bool isStated = noData is double given && TiffNoData.Seen(stated, storage) is double seen && ((float)seen).Equals((float)given);
        return new StoredPage(planes, storage)
        {
            IsPlanar = planes.Length > 1 && origin is { IsPlanar: true },
            HasBands = HasBands(planes.Length),
            NoData = noData is not double missing ? null : isStated && storage.Bits == origin!.Bits ? stated : TiffNoData.Stored(missing, storage) ?? missing,
        };
    }

    private Plane[]? Restore(PageStorage storage)
    {
        bool isWide = storage.Numbers != NumberKind.Unsigned || storage.Bits > 16;
        if (frame.SampleType != SampleType.Single)
        {
            return StoredSamples.TryRestore(frame, storage, cancellation);
        }

        if (isWide && storage.Channels == frame.Planes.Length)
        {
            return frame.Share().Planes;
        }

        // The page was widened to Single, or to more channels, for another's sake. That is undone if doing it again gives the frame.
        SampleType type = isWide ? SampleType.Single : PackedRows.TypeFor(storage.Bits);
        using Frame narrow = frame.With(FrameFitting.Convert(frame, storage.Channels, type, cancellation));
        using Frame again = frame.With(FrameFitting.Convert(narrow, frame.Planes.Length, SampleType.Single, cancellation));
        return !SameSamples(frame.Planes, again.Planes) ? null
            : isWide ? narrow.Share().Planes
            : StoredSamples.TryRestore(narrow, storage, cancellation);
    }
}
