namespace OrderFilters.Ground.Images;

/// <summary>How a page's samples stood in its file. A writer uses the same again whenever that holds the result exactly.</summary>
/// <param name="Bits">The bits in a sample, or in an index if there is a palette.</param>
/// <param name="Channels">The channels of the page as it was read, before it was widened to agree with other pages.</param>
internal sealed record PageStorage(int Bits, int Channels)
{
    public NumberKind Numbers { get; init; }

    /// <summary>Gets the stored number that is full scale, where that is not the largest that the bits hold.</summary>
    public int? MaximumValue { get; init; }

    /// <summary>Gets whether the file stored white as 0.</summary>
    public bool MinIsWhite { get; init; }

    /// <summary>Gets the tables of red, green, blue and perhaps alpha, from 0 to 65,535. An 8-bit entry is 257 times its value.</summary>
    public ushort[][]? Palette { get; init; }

    /// <summary>Gets whether the frame holds the stored numbers themselves: not looked up, scaled or inverted.</summary>
    public bool IsRaw { get; init; }

    /// <summary>Gets the stored number that is full scale, for unsigned samples of up to 16 bits.</summary>
    public int FullScale => MaximumValue ?? (1 << Math.Min(Bits, 16)) - 1;

    /// <summary>Gets what raw numbers need in order to be shown rightly, in words; null if they need nothing.</summary>
    public string? RawMeaning => !IsRaw ? null
        : Palette is not null ? "the palette"
        : MinIsWhite ? "the mark that 0 is white"
        : Numbers == NumberKind.Unsigned && FullScale is not (byte.MaxValue or ushort.MaxValue) ? $"the full scale of {FullScale}"
        : null;
}

internal enum NumberKind
{
    Unsigned,
    Signed,
    Float,
}
