using System.Collections;
using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Management.Automation.Runspaces;
using System.Text.RegularExpressions;
using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches.Workers;

/// <summary>Sends each file to the next free session, which reads, filters and codes it. The machines need share no disk.</summary>
internal sealed partial class RemoteWorkers : IBatchWorkers
{
    private readonly PSSession[] sessions;
    private readonly BlockingCollection<PSSession> free = [];
    private readonly string command;
    private int alive;

    /// <summary>Readies the sessions, or throws the error of a bad parameter.</summary>
    public RemoteWorkers(ProcessScript script, PSSession[] sessions, int count, string manifest, CancellationToken cancellation)
    {
        this.sessions = sessions;
        command = RemoteScripts.ProcessFile(script);
        Count = count;
        alive = sessions.Length;
        foreach (PSSession session in sessions)
        {
            try
            {
                Run(session, RemoteScripts.Load, [manifest], cancellation);
                for (int index = 0; index < script.Values.Count; index++)
                {
                    Run(session, RemoteScripts.Define, [Invariant($"{ProcessScript.VariablePrefix}{index}"), script.Values[index]], cancellation);
                }
            }
            catch (Exception exception) when (exception is ScriptFailure or InvalidRunspaceStateException or InvalidOperationException)
            {
                Dispose();
                throw new ArgumentException($"Session on {session.ComputerName} must run PowerShell 7.6 or later, with OrderFilters installed. {exception.InnerException?.Message ?? exception.Message}");
            }

            free.Add(session, cancellation);
        }
    }

    public int Count { get; }

    public IProcessed? Process(WorkOrder order, CancellationToken cancellation)
    {
        // A file whose session broke gets one more try. If it breaks that one too, it is probably the cause.
        for (int attempt = 1; ; attempt++)
        {
            PSSession session = free.TryTake(out PSSession? next, Timeout.Infinite, cancellation)
                ? next
                : throw new CommandException(ErrorId.ProcessFailed, "No session is left open. Open new ones and run the batch again: it goes on from here.");
            try
            {
                return Process(session, order, cancellation);
            }
            catch (Exception exception) when (!IsOpen(session) && exception is not OperationCanceledException)
            {
                order.Log.Warn($"The session on {session.ComputerName} broke.");
                if (attempt > 1)
                {
                    throw new CommandException(ErrorId.ProcessFailed, "Two sessions broke while they worked on this file.", cause: exception);
                }
            }
            finally
            {
                HandBack(session);
            }
        }
    }

    public void Dispose()
    {
        foreach (PSSession session in sessions.Where(session => IsOpen(session) && session.Runspace.RunspaceAvailability == RunspaceAvailability.Available))
        {
            try
            {
                Run(session, RemoteScripts.Forget, [], CancellationToken.None);
            }
            catch (Exception exception) when (exception is ScriptFailure or InvalidRunspaceStateException or InvalidOperationException)
            {
                // A session that breaks now takes its variables with it.
            }
        }

        free.Dispose();
    }

    private static bool IsOpen(PSSession session) => session.Runspace.RunspaceStateInfo.State == RunspaceState.Opened;

    private static void Run(PSSession session, string script, object?[] arguments, CancellationToken cancellation)
    {
        using var shell = PowerShell.Create();
        shell.Runspace = session.Runspace;
        shell.AddScript(script, useLocalScope: true);
        Array.ForEach(arguments, argument => shell.AddArgument(argument));
        ProcessScript.Run(shell, null, new FileLog(), cancellation);
    }

    private static Hashtable ExportParameters(WorkOrder order)
    {
        WriteSettings coding = order.Coding;
        var parameters = new Hashtable { ["Compression"] = coding.Compression.ToString(), ["NoMetadata"] = coding.NoMetadata, ["SplitFrames"] = order.SplitFrames };
        foreach ((string name, int? value) in new[] { ("Quality", coding.Quality), ("Subsampling", coding.Subsampling) }.Where(pair => pair.Item2 is not null))
        {
            parameters[name] = value;
        }

        return parameters;
    }

    // The temporary folder of a session, up to the file's name.
    [GeneratedRegex(@"(?:[A-Za-z]:\\|/)[^:]*?OrderFilters[^\\/]*[\\/](?:in[\\/]|(?<result>out[\\/]result[-\d]*\.\w+: ))")]
    private static partial Regex TemporaryPath();

    private static string WithRealPaths(string message, WorkOrder order) =>
        TemporaryPath().Replace(message, path => path.Groups["result"].Success ? "" : order.Source[..^Path.GetFileName(order.Source).Length]);

    private static string[] Texts(object? list) => [.. (Numbers.Unwrap(list) as IEnumerable)?.Cast<object>().Select(item => $"{item}") ?? []];

    private void HandBack(PSSession session)
    {
        if (IsOpen(session))
        {
            free.Add(session);
        }
        else if (Interlocked.Decrement(ref alive) == 0)
        {
            free.CompleteAdding();
        }
    }

    private ReceivedFiles? Process(PSSession session, WorkOrder order, CancellationToken cancellation)
    {
        List<byte[]> pieces = ReceivedFiles.ReadPieces(order.Source, cancellation);
        using var shell = PowerShell.Create();
        shell.Runspace = session.Runspace;
        shell.AddScript(command, useLocalScope: true).AddArgument(order.Source).AddArgument(Path.GetFileName(order.Source)).AddArgument(order.Extension).AddArgument(ExportParameters(order));
        Collection<PSObject> output;
        try
        {
            output = ProcessScript.Run(shell, pieces, order.Log, cancellation);
        }
        catch (ScriptFailure failure)
        {
            throw new ScriptFailure(failure.Id, WithRealPaths(failure.Message, order));
        }
        finally
        {
            string[] warnings = [.. order.Log.Warnings];
            order.Log.Warnings.Clear();
            Array.ForEach(warnings, warning => order.Log.Warn(WithRealPaths(warning, order)));
        }

        // A block that ends in break or exit leaves no summary.
        Hashtable summary = output.FirstOrDefault()?.BaseObject as Hashtable ?? [];
        return Texts(summary["Returned"]) switch
        {
            [] => IsOpen(session) ? null : throw new InvalidOperationException("The session closed."),
            [nameof(FilterImage)] => new ReceivedFiles(output.Skip(1), Array.ConvertAll(Texts(summary["Losses"]), loss => WithRealPaths(loss, order)), order.Log),
            var other => throw ScriptFailure.OfOutput(other),
        };
    }
}
