using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;

namespace OrderFilters.Commands.Checks;

/// <summary>Answers a call without -Reference with the command that was meant.</summary>
internal static class ReferenceSlips
{
    /// <summary>Words the mistake.</summary>
    /// <param name="call">The call.</param>
    /// <param name="first">What was bound to position 0, if anything.</param>
    /// <param name="second">What was bound to position 1, if anything.</param>
    /// <param name="hasReference">Whether -Reference was given too.</param>
    public static string Explain(InvocationInfo call, object[]? first, object? second, bool hasReference)
    {
        string command = call.MyCommand.Name;
        if (hasReference)
        {
            return $"Path takes several images with commas between them, as in: {command} {List([.. first ?? [], second!], "$image")} -Reference ...";
        }

        // Behind a pipe, position 0 can only have been meant for the reference.
        object? reference = second ?? (call.ExpectingInput ? first?[^1] : null);
        string images = call.ExpectingInput ? $"... | {command}" : $"{command} {List(first ?? [], "$image")}";
        return reference is null
            ? $"Reference is missing. Say what the images should be, as in: {images} -Reference expected.png"
            : $"Reference must be given by name, as in: {images} -Reference {Argument(reference, "$expected")}";
    }

    private static string List(object[] values, string variable) =>
        values.Length is 0 or > 5 ? variable : string.Join(", ", values.Select(value => Argument(value, variable)));

    // A message never echoes a file's content.
    private static string Argument(object value, string variable) =>
        ImageSource.AsTarget(Numbers.Unwrap(value)) is string path ? Paths.AsArgument(path) : variable;
}
