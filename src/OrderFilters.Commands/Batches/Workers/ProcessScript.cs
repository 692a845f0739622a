using System.Collections.ObjectModel;
using System.Management.Automation.Language;
using System.Text;

namespace OrderFilters.Commands.Batches.Workers;

/// <summary>The -Process block in a form that another runspace can run: its text, with a plain variable for each $using: one.</summary>
internal sealed class ProcessScript
{
    public const string VariablePrefix = "__OrderFiltersUsing";

    /// <summary>Reads the $using: variables from the caller's scope.</summary>
    public ProcessScript(ScriptBlock block, SessionState caller)
    {
        var text = new StringBuilder(block.ToString());
        ScriptBlockAst tree = Parser.ParseInput(text.ToString(), out _, out _);
        IEnumerable<VariableExpressionAst> used = tree
            .FindAll(node => node is UsingExpressionAst, searchNestedScriptBlocks: true)
            .Select(node => UsingExpressionAst.ExtractUsingVariable((UsingExpressionAst)node));

        // From the end, so that the offsets of the others stay right.
        foreach (VariableExpressionAst variable in used.OrderByDescending(variable => variable.Extent.StartOffset))
        {
            string name = Invariant($"{VariablePrefix}{Values.Count}");
            Values.Add(ValueOf(variable.VariablePath, caller));
            text.Remove(variable.Extent.StartOffset, variable.Extent.EndOffset - variable.Extent.StartOffset);
            text.Insert(variable.Extent.StartOffset, variable.Splatted ? $"@{name}" : $"${{{name}}}");
        }

        // The text may end in a comment. Plain statements need no command around them, which would cost a small file a twentieth of its time.
        bool isPlain = tree is { ParamBlock: null, EndBlock.Unnamed: true };
        Clause = isPlain ? $"process {{\n{text}\n}}" : $"process {{ $_ | ForEach-Object -Process {{\n{text}\n}} }}";
    }

    /// <summary>Gets the clause of a function or script block that runs the block on the image that is piped in.</summary>
    public string Clause { get; }

    /// <summary>Gets the values of the variables, whose names are <see cref="VariablePrefix"/> and their index.</summary>
    public List<object?> Values { get; } = [];

    /// <summary>Runs a worker's pipeline to its end, or until a stop. Any error fails the file, since its image may be only half done.</summary>
    public static Collection<PSObject> Run(PowerShell shell, IEnumerable<object>? input, FileLog log, CancellationToken cancellation)
    {
        Collection<PSObject> output;
        try
        {
            using CancellationTokenRegistration stop = cancellation.Register(() => shell.BeginStop(null, null));
            cancellation.ThrowIfCancellationRequested();
            output = input is null ? shell.Invoke() : shell.Invoke(input);
        }
        catch (Exception exception) when (exception is RuntimeException || cancellation.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
            throw ScriptFailure.Of(shell.Streams.Error.FirstOrDefault() ?? ((RuntimeException)exception).ErrorRecord);
        }
        finally
        {
            shell.Streams.Warning.Select(warning => warning.Message).ToList().ForEach(log.Warn);
            log.Verbose.AddRange(shell.Streams.Verbose.Select(record => record.Message));
            log.Information.AddRange(shell.Streams.Information);
        }

        cancellation.ThrowIfCancellationRequested();
        return shell.Streams.Error.Count == 0 ? output : throw ScriptFailure.Of(shell.Streams.Error[0]);
    }

    private static object? ValueOf(VariablePath path, SessionState caller) => path.IsDriveQualified || caller.PSVariable.Get(path.UserPath) is not null
        ? caller.PSVariable.GetValue(path.UserPath)
        : throw new ArgumentException($"Process uses $using:{path.UserPath}, but there is no variable ${path.UserPath}.");
}
