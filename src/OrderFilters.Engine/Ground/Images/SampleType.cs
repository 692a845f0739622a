namespace OrderFilters;

/// <summary>The type of each sample in an image.</summary>
public enum SampleType
{
    /// <summary>8 bits, from 0 to 255.</summary>
    Byte,

    /// <summary>16 bits, from 0 to 65,535.</summary>
    UInt16,

    /// <summary>32-bit floating point. Black is 0 and white is 1, but any value may be held.</summary>
    Single,
}
