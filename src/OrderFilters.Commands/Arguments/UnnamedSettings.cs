using System.Globalization;

namespace OrderFilters.Commands.Arguments;

/// <summary>Meets a setting that was given by position with the command that was meant.</summary>
internal static class UnnamedSettings
{
    // What a bare number most likely stands for, among the parameters that a filter has.
    private static readonly string[] NumberParameters = ["Area", "Level", "Operand", "Size", "Sides", "Probability"];

    /// <summary>Throws if either argument by position is a setting.</summary>
    /// <param name="invocation">The call.</param>
    /// <param name="first">What was bound as the images, if anything.</param>
    /// <param name="second">What followed it, if anything.</param>
    public static void Refuse(InvocationInfo invocation, object?[]? first, object? second)
    {
        if (first is not null && (second is not null || invocation.ExpectingInput) && Named(invocation, first) is { } leading)
        {
            throw Advice(invocation, second, leading);
        }

        if (second is not null)
        {
            throw Named(invocation, Numbers.Elements(second) ?? [Numbers.Unwrap(second)]) is { } trailing
                ? Advice(invocation, first is [var only] ? only : first, trailing)
                : new ArgumentException(
                    $"{invocation.MyCommand.Name} takes only its input by position. Put commas between several files, and quotes around a name with spaces. "
                    + "To save the result, add: | Export-FilterImage <file>");
        }
    }

    private static ArgumentException Advice(InvocationInfo invocation, object? input, (string Name, string Value) setting)
    {
        string images = Numbers.Unwrap(input) switch
        {
            null => "",
            string { Length: < 200 } path when !path.StartsWith("data:", StringComparison.OrdinalIgnoreCase) => path.Contains(' ') ? $" '{path}'" : $" {path}",
            _ => " $image",
        };
        return new ArgumentException($"{setting.Name} must be given by name. Write: {invocation.MyCommand.Name}{images} -{setting.Name} {setting.Value}");
    }

    private static (string Name, string Value)? Named(InvocationInfo invocation, object?[] values)
    {
        string[] words = Array.ConvertAll(values, value => Convert.ToString(Numbers.Unwrap(value), CultureInfo.InvariantCulture) ?? "");
        Dictionary<string, ParameterMetadata> parameters = invocation.MyCommand.Parameters;
        string? name = words.Length is >= 1 and <= 3 && Array.TrueForAll(words, IsNumbers)
            ? Array.Find(NumberParameters, parameters.ContainsKey)
            : parameters.Values.FirstOrDefault(parameter => words is [string word] && HasChoice(parameter, word))?.Name;
        return name is null ? null : (name, string.Join(',', words));
    }

    private static bool IsNumbers(string word) => word.AsSpan().ContainsAnyInRange('0', '9') && word.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ',' or 'x');

    private static bool HasChoice(ParameterMetadata parameter, string word)
    {
        Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        return type.IsEnum && type != typeof(ActionPreference) && Enum.GetNames(type).Contains(word, StringComparer.OrdinalIgnoreCase);
    }
}
