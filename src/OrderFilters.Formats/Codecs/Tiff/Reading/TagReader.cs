using System.Globalization;
using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>
/// Turns tags into what an image carries. Each page keeps all its own for the next TIFF. Those of the first page
/// that other formats can hold also go to the image as a whole, and each of the rest leaves its name for a warning.
/// </summary>
internal sealed class TagReader
{
    private const long SpareBytes = 16 << 20;

    private static readonly CarriedItem SameValues = new(TiffItems.SameValues, "", "", []) { IsHint = true, Describes = Aspects.Values | Aspects.SampleType };
    private static readonly CarriedItem OwnNoData = new(TiffItems.OwnNoData, "", "", []) { IsHint = true };

    private readonly TiffChain chain;
    private readonly LoosePointers pointers;
    private readonly int frameCount;
    private readonly long[] allowances;
    private readonly TiffEntry? profileEntry;
    private readonly byte[]? profile;
    private readonly TiffFields exif;
    private readonly CarriedItem[] shared;
    private readonly double? noData;
    private readonly bool showsNoData;
    private readonly bool hasStack;

    /// <summary>Gives a job what belongs to the image as a whole.</summary>
    public TagReader(TiffChain chain, TiffPage first, int frameCount, ReadJob job)
    {
        this.chain = chain;
        this.frameCount = frameCount;
        pointers = new LoosePointers(chain.All);
        profileEntry = first.Directory.Find(TiffTags.IccProfile);
        profile = first.Photometric == TiffPhotometric.Separated ? null : first.Directory.Bytes(TiffTags.IccProfile);
        job.IccProfile = profile;
        allowances = Allowances();

        TiffFields fields = Copy(first, allowances[0], _ => true, job);
        exif = TiffExif.Of(fields);
        if (exif.All.Count > 0)
        {
            TiffFields block = exif.Where(_ => true);
            block.SetShorts(TiffTags.Orientation, first.Turn);
            job.SetExif(block.ToBlock());
        }

        shared = ExtractShared(fields, first.Directory, job);
        job.Items.AddRange(shared);
        noData = TiffNoData.Stated(first.Directory);
        job.NoData = TiffNoData.Seen(noData, TiffColors.StorageOf(first));
        showsNoData = job.NoData is not null;
        if (noData is not null && first is { Photometric: TiffPhotometric.Palette, IsRaw: false })
        {
            job.Remark("The NoData value is an index into the palette, so filters pass over it only after Import-FilterImage -Raw.");
        }

        hasStack = TiffStack.DescriptionsOf(first.Directory).Exists(TiffStack.IsLayout);
        if (hasStack)
        {
            TiffStack.Read(new TiffOrigin(WithStructure(fields.Where(field => TiffStack.BelongsTo(field.Tag)), first), frameCount), job);
        }
    }

    /// <summary>Gives what a page carries. Safe to call from many threads.</summary>
    public CarriedItem[] ItemsOf(int index, TiffPage page, TiffSegments segments, ReadJob job)
    {
        TiffDirectory directory = page.Directory;
        bool leavesStack = index == 0 && hasStack;
        TiffFields fields = Copy(page, allowances[index], entry => !(leavesStack && TiffStack.BelongsTo(entry.Tag)), job);
        List<CarriedItem> items = [SameValues];
        AddProfile(fields, page, items);
        TiffExif.WipePreviews(fields);
        foreach (CarriedItem item in ExtractShared(fields, directory, job))
        {
            // The image has the first page's. A later page's copy of those is written again, and is no loss where it is not.
            bool repeats = Array.Exists(shared, other => other.Kind == item.Kind && other.Bytes.AsSpan().SequenceEqual(item.Bytes));
            items.AddRange(index == 0 ? [] : [item with { IsHint = item.IsHint || repeats }]);
        }

        if (!TiffNoData.Stated(directory).Equals(noData))
        {
            items.Add(OwnNoData);
            job.Remark("The pages differ in their NoData value. Filters follow the first page's, and each page keeps its own.");
        }

        foreach (TiffField field in fields.All)
        {
            if (!ReachesOtherFormats(field, index, page))
            {
                items.Add(new CarriedItem(TiffItems.Tag, field.Tag.ToString(CultureInfo.InvariantCulture), TagNames.Of(field.Tag), []));
            }
        }

        AddMask(index, page, items, job);
        WithStructure(fields, page).Set(TiffField.Of(TiffTags.StripByteCounts, TiffType.Double, segments.CodedBytes));
        items.Add(new TiffOrigin(fields, frameCount).ToItem(TiffItems.Page, "") with { IsHint = true });
        return [.. items];
    }

    private static TiffFields WithStructure(TiffFields fields, TiffPage page)
    {
        fields.SetLongs(TiffTags.Width, page.Width);
        fields.SetLongs(TiffTags.Height, page.Height);
        fields.SetShorts(TiffTags.BitsPerSample, page.Bits);
        fields.SetShorts(TiffTags.SamplesPerPixel, page.Samples);
        fields.SetShorts(TiffTags.SampleFormat, (int)page.Format);
        fields.SetShorts(TiffTags.Photometric, (int)page.Photometric);
        fields.SetShorts(TiffTags.PlanarConfiguration, page.Planar ? 2 : 1);
        fields.SetLongs(TiffTags.Group3Options, page.Small(TiffTags.Group3Options, 0));
        return fields;
    }

    // Takes out the tags whose content other formats hold in a form of their own.
    private static CarriedItem[] ExtractShared(TiffFields fields, TiffDirectory directory, ReadJob job)
    {
        var items = new List<CarriedItem>();
        if (Extract(TiffTags.Xmp) is { } xmp)
        {
            items.Add(CarriedKinds.NewXmp(xmp));
        }

        if (Extract(TiffTags.Iptc) is { } iptc)
        {
            items.Add(CarriedKinds.NewIptc(iptc));
        }

        if (Extract(TiffTags.Photoshop) is { } resources)
        {
            // Photoshop repeats the IPTC records among its resources, with other padding.
            List<CarriedItem> parts = PhotoshopResources.Split(resources);
            parts.RemoveAll(part => items.Exists(item => item.Kind == part.Kind && item.Bytes.AsSpan().TrimEnd((byte)0).SequenceEqual(part.Bytes.AsSpan().TrimEnd((byte)0))));
            items.AddRange(parts);
        }

        double across = directory.Fraction(TiffTags.XResolution);
        double down = directory.Fraction(TiffTags.YResolution);
        if (directory.Resolution is null && across > 0 && down > 0 && double.IsFinite(across * down) && (across, down) is not (1, 1))
        {
            items.Add(CarriedKinds.NewDensity(across, down));
        }

        return [.. items];

        // These are plain bytes, whatever type their writer gave them.
        byte[]? Extract(ushort tag) => fields.Remove(tag) ? directory.Bytes(tag) : null;
    }

    // Values may overlap, so a small file could ask for the same bytes on every page. Past twice the file's length they count as damaged.
    private long[] Allowances()
    {
        long total = 2 * chain.All[0].Structure.Source.Length + SpareBytes;
        long left = total;
        long[] each = new long[chain.Pages.Count];
        for (int i = 0; i < each.Length; i++)
        {
            long own = 0;
            foreach (TiffEntry entry in chain.Pages[i].Entries)
            {
                own += IsSharedProfile(entry) ? 0 : entry.Length;
            }

            own = Math.Min(own, left);
            left -= own;
            each[i] = own + total / each.Length;
        }

        return each;
    }

    private bool IsSharedProfile(TiffEntry entry) => entry.Tag == TiffTags.IccProfile && entry.Offset == profileEntry?.Offset && entry.Length == profileEntry.Length;

    private TiffFields Copy(TiffPage page, long allowance, Predicate<TiffEntry> wanted, ReadJob job)
    {
        TiffDirectory directory = page.Directory;
        if (!TiffChain.HasOnlyPreviewsBelow(directory))
        {
            job.Lose($"The further pictures below a page (TIFF tag {TiffTags.SubDirectories}) were left out.", LossKind.Samples);
        }

        var copier = new TiffFieldCopier(allowance, tag => job.Warn($"The file is cut short or damaged in {TagNames.Of(tag)}, so that was left out.", LossKind.Metadata));
        return copier.Copy(directory, entry => !TagGroups.IsStructure(entry.Tag) && !IsSharedProfile(entry) && wanted(entry) && CanBeCopied(entry));

        bool CanBeCopied(TiffEntry entry)
        {
            string? cause = TagGroups.HoldsOffsets(entry.Tag) || pointers.Includes(directory, entry) ? "it points to places in the source file"
                : entry.Tag == TiffTags.PhotoshopLayers && entry.Length <= allowance && HoldsLayers(directory.Bytes(entry)) ? "Photoshop would show them unfiltered"
                : null;
            if (cause is not null)
            {
                job.Lose($"The export leaves out {TagNames.Of(entry.Tag)}, because {cause}.", LossKind.Metadata);
            }

            return cause is null;
        }
    }

    // Each block starts with a signature and a key, both in the file's byte order.
    private static bool HoldsLayers(ReadOnlySpan<byte> blocks) =>
        blocks.IndexOf("8BIMLayr"u8) >= 0 || blocks.IndexOf("8BIMLr"u8) >= 0 || blocks.IndexOf("MIB8ryaL"u8) >= 0 || blocks.IndexOf("MIB861rL"u8) >= 0 || blocks.IndexOf("MIB823rL"u8) >= 0;

    private void AddProfile(TiffFields fields, TiffPage page, List<CarriedItem> items)
    {
        byte[]? own = page.Directory.Find(TiffTags.IccProfile) is { } entry && IsSharedProfile(entry) ? profile : fields.Find(TiffTags.IccProfile)?.Value;
        fields.Remove(TiffTags.IccProfile);
        if (own is not null && page.Photometric != TiffPhotometric.Separated)
        {
            bool repeats = own.AsSpan().SequenceEqual(profile);
            items.Add(new CarriedItem(TiffItems.Profile, "", "a page's own ICC profile", repeats ? profile! : own) { IsHint = repeats });
        }
    }

    private void AddMask(int index, TiffPage page, List<CarriedItem> items, ReadJob job)
    {
        try
        {
            if (chain.MaskOf(page.Directory) is { } mask)
            {
                items.Add(new CarriedItem(TiffItems.Mask, "", TiffMask.Name, TiffMask.Capture(mask, page, allowances[index], job.Options)));
            }
        }
        catch (ImageFileException refusal)
        {
            job.Warn($"The internal mask was left out. {refusal.Message}", LossKind.Metadata);
        }
    }

    private bool ReachesOtherFormats(TiffField field, int index, TiffPage page) => field.Tag switch
    {
        TiffTags.ColorMap => page.Photometric == TiffPhotometric.Palette,
        TiffTags.GdalNoData => showsNoData && TiffNoData.Stated(field).Equals(noData),
        TiffTags.XPosition or TiffTags.YPosition => field.Number(0) == 0,
        _ when exif.Find(field.Tag) is { } first => field.Child is null ? first.Value.AsSpan().SequenceEqual(field.Value) : index == 0,
        _ => TagGroups.IsBookkeeping(field.Tag),
    };
}
