using OrderFilters.Ground.Images;

namespace OrderFilters.Filters.Merges;

/// <summary>What a merge's result is, besides its samples: of the first input's kind and metadata, with a note of what the others lose.</summary>
/// <param name="keepsEveryInput">Whether each input lives on as frames, and so is expected to keep what its file held.</param>
internal sealed class MergedMetadata(bool keepsEveryInput)
{
    private readonly List<Loss> losses = [];
    private ImageMetadata? first;
    private string kind = "";

    /// <summary>Gets the change that the result's frames undergo.</summary>
    public static ImageChange Change { get; } = new() { MergedAxes = [] };

    public SampleType SampleType { get; private set; }

    public int DataChannels { get; private set; }

    /// <summary>Gets the NoData value of the first input that has one.</summary>
    public double? NoData { get; private set; }

    public static UnsuitableImageException Differs(string message) => new(Unsuitability.ImagesDiffer, message);

    public void RequireSameKind(FilterImage image)
    {
        if (first is not null && KindOf(image) != kind)
        {
            throw Differs($"The image has {KindOf(image)}, but the first of the merge has {kind}. Make them alike with ConvertTo-FilterImage.");
        }
    }

    public void Add(FilterImage image)
    {
        ImageMetadata own = image.Metadata;
        NoData ??= own.NoData is double noData && image.SampleType.Holds(noData) ? noData : null;
        if (first is null)
        {
            first = Change.Apply(image);
            kind = KindOf(image);
            SampleType = image.SampleType;
            DataChannels = image.DataChannels;
            return;
        }

        Array.ForEach(Array.FindAll(own.Losses, loss => keepsEveryInput || loss.Kind == LossKind.Samples), Note);
        if (own.IccProfile is not null && !own.IccProfile.AsSpan().SequenceEqual(first.IccProfile))
        {
            NoteLeftOut("the colour profile");
        }

        if (keepsEveryInput)
        {
            NoteWhatOnlyTheFirstKeeps(own, first);
        }
    }

    public void Note(Loss loss)
    {
        if (!losses.Contains(loss) && !first!.Losses.Contains(loss))
        {
            losses.Add(loss);
        }
    }

    public ImageMetadata With(ImageAxis[] axes) => first! with { Axes = axes, NoData = NoData ?? first.NoData, Losses = [.. first.Losses, .. losses] };

    private static string KindOf(FilterImage image)
    {
        string lastBand = image.Channels % 2 == 0 && !image.HasAlpha ? " with no alpha" : "";
        string inFrames = StackChannels.Of(image).Count is > 1 and int count ? $" and a C axis of {count}" : "";
        return $"{image.Channels} channel(s) of {image.SampleType}{lastBand}{inFrames}";
    }

    private void NoteWhatOnlyTheFirstKeeps(ImageMetadata later, ImageMetadata kept)
    {
        if (later.Exif is not null && !later.Exif.AsSpan().SequenceEqual(kept.Exif))
        {
            NoteLeftOut("the EXIF data");
        }

        foreach (CarriedItem item in later.Items.Where(item => !item.IsHint))
        {
            if (!kept.Items.Any(other => other.Kind == item.Kind && other.Key == item.Key && other.Bytes.AsSpan().SequenceEqual(item.Bytes)))
            {
                NoteLeftOut(item.Name);
            }
        }
    }

    private void NoteLeftOut(string name) =>
        Note(new Loss($"A merge keeps the metadata of its first image, so {name} of a later one was left out.", LossKind.Metadata));
}
