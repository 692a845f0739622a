namespace OrderFilters.Ground.Images;

/// <summary>Why an image cannot be filtered as asked. The names are error ids of the cmdlets.</summary>
internal enum Unsuitability
{
    ValueOutOfRange,
    FrameSizesDiffer,
    FrameOutOfRange,
    AlgorithmUnsuitable,
    WindowLargerThanImage,
    GreyImage,
    ImagesNotComparable,
    ImagesDiffer,
    RegionOutsideImage,
    EmptyRegion,
}

/// <summary>Settings that are valid in themselves do not suit one particular image.</summary>
internal sealed class UnsuitableImageException(Unsuitability cause, string message) : ArgumentException(message)
{
    public Unsuitability Cause { get; } = cause;

    public static void ThrowUnlessHeld(SampleType type, double value, string name)
    {
        if (!type.Holds(value))
        {
            throw new UnsuitableImageException(
                Unsuitability.ValueOutOfRange,
                FormattableString.Invariant($"{name} is {value}, but {type} samples are whole numbers from 0 to {type.FullScale()}."));
        }
    }
}
