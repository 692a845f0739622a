namespace OrderFilters.Formats.Common.Compression.Fax;

internal enum FaxScheme
{
    /// <summary>Group 3 in which every row is a list of runs.</summary>
    OneDimensional,

    /// <summary>Group 3 in which a bit before each row tells whether it is a list of runs, or follows the row above.</summary>
    Mixed,

    /// <summary>Every row follows the row above.</summary>
    Group4,
}

/// <summary>How a fax stream was made.</summary>
internal readonly record struct FaxCoding(FaxScheme Scheme)
{
    /// <summary>Gets whether each row starts at a whole byte.</summary>
    public bool ByteAligned { get; init; }

    /// <summary>Gets whether the container says that an end-of-line code precedes each row. Otherwise the stream's start tells.</summary>
    public bool HasEndOfLines { get; init; }

    /// <summary>Gets whether white runs become 0 and black runs 255, and not the reverse.</summary>
    public bool Inverted { get; init; }
}
