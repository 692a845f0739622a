using System.Collections;
using System.Management.Automation.Language;

namespace OrderFilters.Commands.Arguments;

/// <summary>Marks an int parameter that counts channels, so that it also takes their names. <see cref="ChannelNames"/> completes them.</summary>
internal sealed class ChannelCountAttribute : StrictNumberAttribute
{
    protected override object Read(object? input) =>
        Numbers.Unwrap(input) is string text && text.Any(char.IsLetter) ? ChannelNames.CountOf(text) : Numbers.Integer(Numbers.One(input));
}

/// <summary>The names of 1 to 4 channels.</summary>
internal sealed class ChannelNames : IArgumentCompleter
{
    private static readonly string[] Names = ["Grey", "GreyAlpha", "Rgb", "Rgba"];

    /// <exception cref="FormatException">It is no such name.</exception>
    public static int CountOf(string name)
    {
        string spelling = name.Trim().Replace("Gray", "Grey", StringComparison.OrdinalIgnoreCase);
        int index = Array.FindIndex(Names, known => known.Equals(spelling, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index + 1 : throw new FormatException($"'{name}' is not a number from 1 to 4, or one of {string.Join(", ", Names)}.");
    }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        Names.Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, $"{CountOf(name)} channel(s)"));
}
