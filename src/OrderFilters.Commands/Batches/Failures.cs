using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches;

/// <summary>An error that came from a worker's runspace, and so already has its id.</summary>
internal sealed class ScriptFailure(string id, string message) : Exception(message)
{
    public string Id => id;

    /// <summary>Keeps the id of this module's own errors. Any other is the script block's.</summary>
    public static ScriptFailure Of(ErrorRecord error) => error.FullyQualifiedErrorId?.Split(',') is [var own, var command] && command.StartsWith("OrderFilters.", StringComparison.Ordinal)
        && (Enum.IsDefined(typeof(ErrorId), own) || Enum.IsDefined(typeof(Ground.Images.Unsuitability), own))
            ? new ScriptFailure(own, error.ToString())
            : new ScriptFailure(nameof(ErrorId.ProcessFailed), $"The -Process block failed: {error}");

    /// <summary>For a script block that returned something other than one image or nothing.</summary>
    public static ScriptFailure OfOutput(IReadOnlyList<string> typeNames) => new(
        nameof(ErrorId.ProcessFailed),
        $"The -Process block must return one image or nothing, but returned {(typeNames.Count == 1 ? "a " : $"{typeNames.Count} objects: ")}{string.Join(", ", typeNames.Distinct().Take(5))}. "
        + "The batch writes the image itself; send other output to Out-Null.");
}

/// <summary>Turns whatever stopped one file into its result.</summary>
internal static class Failures
{
    public static BatchResult Of(BatchResult file, Exception exception)
    {
        if (exception is ScriptFailure failure)
        {
            return file.Failed(failure.Id, failure.Message);
        }

        ErrorRecord error = Errors.OfItem(Codecs.ExplainLate(exception, file.Source) ?? exception, file.Source);
        return file.Failed(error.FullyQualifiedErrorId, error.Exception.Message);
    }
}
