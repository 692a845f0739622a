using System.Globalization;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Arguments;

/// <summary>Reads -Samples into an array of one sample type.</summary>
internal static class SampleArrays
{
    public static Array Read(object samples, SampleType? wanted, Action<string> warn)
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
            throw new ArgumentException($"Samples must be numbers, but the one at index {values.Count} is not. {exception.Message}");
        }

        int odd = values.FindIndex(value => !type.Holds(value));
        if (odd >= 0)
        {
            throw new ArgumentException(Invariant(
                $"Samples has {values[odd]} at index {odd}, but {type} samples are whole numbers from 0 to {type.FullScale()}. Choose another -SampleType."));
        }

        WarnOfRounding(values, type, "Samples", warn);
        return type switch
        {
            SampleType.Byte => values.Select(value => (byte)value).ToArray(),
            SampleType.UInt16 => values.Select(value => (ushort)value).ToArray(),
            _ => values.Select(value => (float)value).ToArray(),
        };
    }

    /// <summary>Warns of numbers that a float cannot give back. It gives back 0.1, and nobody expects every digit of 1/3.</summary>
    public static void WarnOfRounding(IReadOnlyList<double> values, SampleType type, string name, Action<string> warn)
    {
        double[] rounded = type == SampleType.Single ? [.. values.Where(IsVisiblyRounded)] : [];
        if (rounded.Length > 0)
        {
            warn(Invariant($"Single samples hold about 7 digits, so {rounded.Length} value(s) of -{name} were rounded: {rounded[0]} became {(double)(float)rounded[0]}. ")
                + "Subtract an offset from them first.");
        }
    }

    private static bool IsVisiblyRounded(double value)
    {
        float stored = (float)value;
        if (stored == value || double.IsNaN(value))
        {
            return false;
        }

        if (stored == 0 || Math.Abs(stored - value) >= 0.5)
        {
            return true;
        }

        bool isShort = Parse(Invariant($"{value:G12}")) == value;
        return isShort && Parse(Invariant($"{stored}")) != value;
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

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
