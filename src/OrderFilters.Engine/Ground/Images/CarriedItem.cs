namespace OrderFilters.Ground.Images;

/// <summary>Something besides the samples that a file held. A writer takes it, or the export warns of it by name.</summary>
/// <param name="Kind">What the bytes are: one of <see cref="CarriedKinds"/>, or a kind that only one format knows.</param>
/// <param name="Key">Which one of its kind it is: a tag number, a chunk type or a keyword. It may be empty.</param>
/// <param name="Name">What a warning calls it, such as "the XMP data".</param>
/// <param name="Bytes">Its content.</param>
internal sealed record CarriedItem(string Kind, string Key, string Name, byte[] Bytes)
{
    /// <summary>Gets what it tells of. A change to any of that makes it untrue, so it is then dropped with a warning.</summary>
    public Aspects Describes { get; init; }

    /// <summary>Gets whether it only serves its own format's writer, so that nothing is lost where it is left out.</summary>
    public bool IsHint { get; init; }
}

/// <summary>The kinds of item that cross from one format to another.</summary>
internal static class CarriedKinds
{
    /// <summary>An XMP packet.</summary>
    public const string Xmp = "Xmp";

    /// <summary>IPTC records, as they stand in TIFF's tag 33723.</summary>
    public const string Iptc = "Iptc";

    /// <summary>A run of Photoshop's image resources, without thumbnails and without the IPTC records.</summary>
    public const string Photoshop = "Photoshop";

    /// <summary>Text in UTF-8. The key is a PNG keyword, such as Title, Author or <see cref="CommentKey"/>.</summary>
    public const string Text = "Text";

    /// <summary>A resolution without a unit: the dots across and down, as two little-endian doubles.</summary>
    public const string Density = "Density";

    public const string CommentKey = "Comment";

    public static CarriedItem NewXmp(byte[] packet) => new(Xmp, "", "the XMP data", packet);

    public static CarriedItem NewIptc(byte[] records) => new(Iptc, "", "the IPTC data", records);

    public static CarriedItem NewText(string keyword, byte[] text) => new(Text, keyword, keyword == CommentKey ? "the comment" : $"the text '{keyword}'", text);

    /// <summary>Makes a resolution without a unit. One of 1 by 1 says nothing, and is only a hint.</summary>
    public static CarriedItem NewDensity(double across, double down) =>
        new(Density, "", "the resolution without a unit", [.. BitConverter.GetBytes(across), .. BitConverter.GetBytes(down)]) { IsHint = across == 1 && down == 1 };

    public static Resolution? DensityOf(CarriedItem item) =>
        item.Bytes.Length == 2 * sizeof(double) ? new(BitConverter.ToDouble(item.Bytes), BitConverter.ToDouble(item.Bytes, sizeof(double))) : null;
}

/// <summary>The sides of an image that a conversion can change.</summary>
[Flags]
internal enum Aspects
{
    None = 0,

    /// <summary>Where the pixels lie, and how many there are.</summary>
    Geometry = 1,

    /// <summary>Which frames there are.</summary>
    Frames = 2,

    /// <summary>Which channels there are.</summary>
    Channels = 4,

    /// <summary>The type of the samples, and so their scale.</summary>
    SampleType = 8,

    /// <summary>What a value stands for. An inversion changes that, and a median does not.</summary>
    Values = 16,
}
