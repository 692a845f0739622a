using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Batches.Workers;

/// <summary>Runs the script block on a pool of runspaces in this process. Reading and writing need none, and stay on the calling thread.</summary>
internal sealed class LocalWorkers : IBatchWorkers
{
    private const string FunctionName = "__OrderFiltersProcess";

    private readonly RunspacePool pool;
    private readonly ProcessScript script;
    private readonly bool imagesMayEscape;

    public LocalWorkers(ProcessScript script, int count, string manifest, SessionState caller, bool verbose)
    {
        this.script = script;
        Count = count;
        imagesMayEscape = !script.Values.TrueForAll(CannotHoldImage);
        var state = InitialSessionState.CreateDefault2();

        // The block gets no more rights here than where it was written.
        state.LanguageMode = caller.LanguageMode;
        state.ImportPSModule([manifest]);
        state.Variables.Add(new SessionStateVariableEntry("ProgressPreference", ActionPreference.SilentlyContinue, ""));
        state.Variables.Add(script.Values.Select((value, index) => new SessionStateVariableEntry(Invariant($"{ProcessScript.VariablePrefix}{index}"), value, "")));

        // A function is compiled once, and a script each time that it runs.
        state.Commands.Add(new SessionStateFunctionEntry(FunctionName, Function(script, caller, verbose)));
        pool = RunspaceFactory.CreateRunspacePool(state);
        pool.ThreadOptions = PSThreadOptions.UseCurrentThread;
        pool.SetMaxRunspaces(count);
        pool.Open();
    }

    public int Count { get; }

    public IProcessed? Process(WorkOrder order, CancellationToken cancellation)
    {
        FilterImage image = Codecs.Read(order.Source, new ReadSettings { Threads = order.Coding.Threads }, order.Log.Warn, cancellation);
        FilterImage? result = null;
        try
        {
            using var shell = PowerShell.Create();
            shell.RunspacePool = pool;
            shell.AddCommand(FunctionName).AddArgument(Defaults(order));
            PSObject[] output = [.. ProcessScript.Run(shell, [StoredFormConverter.Sendable(image)], order.Log, cancellation).Where(item => item is not null)];
            result = output switch
            {
                [] => null,
                [{ BaseObject: FilterImage one }] => one,
                _ => throw ScriptFailure.OfOutput(Array.ConvertAll(output, item => item.BaseObject.GetType().Name)),
            };
            return result is null ? null : new Processed(result.Share(result.Metadata), order);
        }
        finally
        {
            // Memory that is handed back at once serves the next file. But an image that the caller can still reach must live on.
            if (!imagesMayEscape)
            {
                image.Dispose();
                if (!script.Values.Exists(value => Numbers.Unwrap(value) == result))
                {
                    result?.Dispose();
                }
            }
        }
    }

    public void Dispose() => pool.Dispose();

    // Takes the filters' default parameters, and the image from the pipeline.
    private static string Function(ProcessScript script, SessionState caller, bool verbose)
    {
        string location = caller.Path.CurrentFileSystemLocation.ProviderPath;
        string pattern = Quoted(WildcardPattern.Escape(location));

        // The cmdlet would first have to load its module.
        string move = caller.LanguageMode == PSLanguageMode.FullLanguage ? $"$null = $ExecutionContext.SessionState.Path.SetLocation({pattern})" : $"Set-Location {pattern}";
        return $$"""
            begin {
                if ($PWD.ProviderPath -cne {{Quoted(location)}}) { {{move}} }
                {{(verbose ? "$VerbosePreference = 'Continue'" : "")}}
                $PSDefaultParameterValues = $args[0]
            }
            {{script.Clause}}
            """;

        static string Quoted(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
    }

    private static bool CannotHoldImage(object? value) => Numbers.Unwrap(value) is null or string or ValueType or FilterImage or FilterWindow or FileSystemInfo;

    private static DefaultParameterDictionary Defaults(WorkOrder order) =>
        order.Coding.Threads == 0 ? [] : new DefaultParameterDictionary { { "*-*Filter*:ThreadCount", order.Coding.Threads } };

    private sealed class Processed(FilterImage image, WorkOrder order) : IProcessed
    {
        public int FileCount => order.SplitFrames ? image.FrameCount : 1;

        public void Write(int index, string target, bool overwrite, Action<string> lose, CancellationToken cancellation)
        {
            // A long document outlasts the files beside it, so it takes all cores.
            int threads = image.IsDeferred ? 0 : order.Coding.Threads;
            WriteSettings coding = order.Coding with { Overwrite = overwrite, Threads = threads, Remark = order.Log.Warn };
            using FilterImage? frame = order.SplitFrames ? SingleFrames.Take(image, index, new Effort(threads, cancellation)) : null;
            Codecs.Write(frame ?? image, target, coding, lose, cancellation);
        }

        public void Dispose() => image.Dispose();
    }
}
