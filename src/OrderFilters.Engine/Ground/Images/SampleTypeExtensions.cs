using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Images;

internal static class SampleTypeExtensions
{
    public static int Bytes(this SampleType type) => 1 << (int)type;

    /// <summary>Gets the unsigned type that samples are compared in: see <see cref="Keys{T, TV}"/>.</summary>
    public static Type KeyType(this SampleType type) => type switch
    {
        SampleType.Byte => typeof(byte),
        SampleType.UInt16 => typeof(ushort),
        _ => typeof(uint),
    };

    /// <summary>Gets the value of white, and of opaque alpha.</summary>
    public static double FullScale(this SampleType type) => type switch
    {
        SampleType.Byte => byte.MaxValue,
        SampleType.UInt16 => ushort.MaxValue,
        _ => 1,
    };

    /// <summary>Tells whether a sample can take a value: any for floats, a whole one in range for integers.</summary>
    public static bool Holds(this SampleType type, double value) =>
        type == SampleType.Single || (double.IsInteger(value) && value >= 0 && value <= type.FullScale());
}
