using System.Management.Automation.Runspaces;
using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Batches;
using OrderFilters.Commands.Batches.Planning;
using OrderFilters.Commands.Batches.Workers;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>Filters whole folders, several files at a time, and reports on each.</summary>
/// <remarks>
/// <para>
/// Each file is read, given to -Process as $_, and what that returns is written below -Destination, under the same name and sub-folders.
/// There is one result for each file, in the order of the listing. Its Status is Written, Exists, Dropped, Ignored or Failed.
/// </para>
/// <para>
/// A file is written whole or not at all, and one whose target exists is not even read. So after Ctrl+C or a crash, the same command goes on where it was.
/// A file that fails never stops the others. After the last file, any failure gives one error, BatchIncomplete.
/// </para>
/// </remarks>
/// <example>
/// Clean a tree of scans, and keep a log.
/// <code>Invoke-FilterBatch scans -Recurse -Destination clean -Process { $_ | Invoke-MedianFilter } | Export-Csv log.csv</code>
/// </example>
/// <example>
/// Smooth the photos that are new or have changed, with a setting from the caller.
/// <code>
/// $size = 5
/// Invoke-FilterBatch photos { $_ | Invoke-MedianFilter -Size $using:size } -Destination smooth -Update
/// </code>
/// </example>
/// <seealso cref="ExportFilterImageCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "FilterBatch", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(BatchResult))]
public sealed class InvokeFilterBatchCommand : FileListCommand
{
    private ExportTargets targets = null!;
    private ProcessScript script = null!;

    /// <summary>
    /// What to do with each image, which is $_. It returns one image, or none to drop the file. It runs in another runspace,
    /// where $using:name gives the caller's variables, and the caller's functions are unknown. Any error in it fails that file.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1)]
    public new ScriptBlock? Process { get; set; }

    /// <summary>The folder to write to. It may lie inside a source folder, or with -Force be that folder.</summary>
    [Parameter(Mandatory = true)]
    public string? Destination { get; set; }

    /// <summary>The format to write, in place of each source's own. Tiff files end in .tif and Jpeg files in .jpg.</summary>
    [Parameter]
    [ValidateSet("Png", "Tiff", "Jpeg", "Bmp", "Gif", "WebP", "Pnm", "Pdf", "Tif", "Jpg")]
    public string? Format { get; set; }

    /// <summary>Text to add to each name, before the extension.</summary>
    [Parameter]
    public string? Suffix { get; set; }

    /// <summary>A folder above the sources, below which sub-folders are kept. Without it, that is each folder of -Path.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RelativeTo { get; set; }

    /// <summary>The most files to work on at once. The default is one for each core, or for each session.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 256)]
    public int? ThrottleLimit { get; set; }

    /// <summary>Open sessions on machines that have the module. They then do the work. Files travel to them and back, so no share is needed.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    /// <summary>Replaces the targets that are older than their source.</summary>
    [Parameter]
    public SwitchParameter Update { get; set; }

    /// <summary>Replaces all targets.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Replaces a source by its result even if that loses something, which is then a warning.</summary>
    [Parameter]
    public SwitchParameter AllowLoss { get; set; }

    /// <summary>Gives each target the last write time of its source.</summary>
    [Parameter]
    public SwitchParameter KeepTimestamp { get; set; }

    private protected override void Prepare()
    {
        if (Session?.FirstOrDefault(session => session.Runspace.RunspaceAvailability != RunspaceAvailability.Available) is { } unready)
        {
            throw new ArgumentException($"Session on {unready.ComputerName} is closed, broken or busy, but must be open and idle.");
        }

        targets = ExportTargets.ToFolder(SessionState, Destination!, RelativeTo, Suffix, Format, Warn);
        script = new ProcessScript(Process!, SessionState);
        StartListing(targets.Folder!);
    }

    private protected override void Finish()
    {
        try
        {
            var plan = new BatchPlan(targets, Cancellation) { Force = Force, Update = Update, KeepTimestamp = KeepTimestamp, SplitFrames = SplitFrames };
            List<BatchItem> items = plan.Make(Listing.Files, source => WriteVerbose($"{source}: skipped, because it is a result of this batch."));
            new BatchRun(this, new FileWork(Coding(overwrite: false), SplitFrames, AllowLoss), StartWorkers, Cancellation).Run(items);
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private IBatchWorkers StartWorkers(int files)
    {
        string manifest = System.IO.Path.GetFullPath(System.IO.Path.Join(typeof(OrderFiltersCommand).Assembly.Location, "..", "..", "OrderFilters.psd1"));
        if (Session is null)
        {
            bool verbose = MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given) && LanguagePrimitives.IsTrue(given);
            return new LocalWorkers(script, Math.Min(files, ThrottleLimit ?? Environment.ProcessorCount), manifest, SessionState, verbose);
        }

        try
        {
            PSSession[] sessions = [.. Session.Distinct()];
            return new RemoteWorkers(script, sessions, Math.Min(sessions.Length, ThrottleLimit ?? sessions.Length), manifest, Cancellation);
        }
        catch (ArgumentException exception)
        {
            ThrowTerminatingError(Errors.OfParameter(exception));
            throw;
        }
    }
}
