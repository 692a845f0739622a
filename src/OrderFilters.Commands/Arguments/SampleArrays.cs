using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads -Samples into an array of one sample type.</summary>
internal static class SampleArrays
{
    public static Array Read(object samples, SampleType? wanted)
    {
        Array? array = Numbers.Unwrap(samples) as Array;
        SampleType? own = array is null ? null : FilterImage.SampleTypeOf(array);
        SampleType type = wanted ?? own ?? (array?.GetType().GetElementType() == typeof(double) ? SampleType.Single : SampleType.Byte);
        if (type == own)
        {
            return array!;
        }

        List<double> values = [];
        try
        {
            Flatten(samples, values, depth: 0);
        }
        catch (FormatException exception)
        {
            throw new ArgumentException($"Samples must be numbers. {exception.Message}");
        }

        int odd = values.FindIndex(value => !type.Holds(value));
        if (odd >= 0)
        {
            throw new ArgumentException(Invariant(
                $"Samples has {values[odd]} at index {odd}, but {type} samples are whole numbers from 0 to {type.FullScale()}. Choose another -SampleType."));
        }

        return type switch
        {
            SampleType.Byte => values.Select(value => (byte)value).ToArray(),
            SampleType.UInt16 => values.Select(value => (ushort)value).ToArray(),
            _ => values.Select(value => (float)value).ToArray(),
        };
    }

    // Frames, rows, pixels and channels: nothing nests deeper, but for a list that contains itself.
    private static void Flatten(object? value, List<double> values, int depth)
    {
        if (depth < 4 && Numbers.Elements(value) is { } elements)
        {
            Array.ForEach(elements, element => Flatten(element, values, depth + 1));
        }
        else
        {
            values.Add(Numbers.One(value));
        }
    }
}
