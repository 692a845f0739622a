using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>How the samples of a written page are laid out.</summary>
internal readonly record struct SampleLayout(int Bits, TiffSampleFormat Format, int Samples, bool IsPlanar)
{
    public static SampleLayout Of(TiffOrigin origin) => new(origin.Bits, origin.Format, origin.Samples, origin.IsPlanar);
}

/// <summary>How a stack that is being written differs from the one that a description tells of.</summary>
internal sealed record StackChange
{
    public required TiffOrigin Source { get; init; }

    /// <summary>Gets which frame of the source each page is.</summary>
    public required int[] Picks { get; init; }

    /// <summary>Gets whether the pages are the source's, all of them and in order.</summary>
    public required bool SameFrames { get; init; }

    /// <summary>Gets whether all pages agree in size and layout, so that those of the first stand for all.</summary>
    public required bool IsUniform { get; init; }

    /// <summary>Gets whether no page has moved, or changed its layout.</summary>
    public required bool SameLayout { get; init; }

    /// <summary>Gets whether the stored numbers still stand for what they did.</summary>
    public required bool SameNumbers { get; init; }

    public required ImageAxis[] Axes { get; init; }

    public required Placement Placement { get; init; }

    public required SampleLayout Layout { get; init; }

    public required Action<string> Warn { get; init; }

    public int Count => Picks.Length;

    /// <summary>Warns of something that no longer holds for the written stack.</summary>
    public void Lose(string name) => Warn($"A turn, crop, conversion or choice of frames made {name} untrue, so that was left out.");
}
