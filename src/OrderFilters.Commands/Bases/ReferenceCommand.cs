using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Checks;
using OrderFilters.Commands.Checks.Report;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that hold images against a reference.</summary>
public abstract class ReferenceCommand : ImageInputCommand
{
    private OutputGuard guard = null!;
    private string? reportFile;

    // The image at hand has its entry in the report, so its error needs no other.
    private bool isOnPage;

    private protected ReferenceCommand()
    {
    }

    /// <summary>
    /// Required. What the images should be: an image, a file, a file's content, or a folder in which each image finds the file of its name.
    /// A path is taken as it is, without wildcards.
    /// </summary>
    // Not Mandatory: PowerShell would ask for it, where a reference given by position is to get the right command.
    [Parameter]
    [Alias("R", "Re")]
    [ValidateNotNull]
    public object? Reference { get; set; }

    /// <summary>A folder above the images' files. Their sub-folders below it are kept below the reference folder.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RelativeTo { get; set; }

    /// <summary>
    /// What counts as a difference. Exact takes every sample. Visible widens both images to the same channels and depth, and ignores colour
    /// under full transparency. Perceptual also ignores anti-aliasing and colour differences up to -Threshold, and counts as pixelmatch does.
    /// </summary>
    [Parameter]
    public ComparisonMode Mode { get; set; }

    /// <summary>The largest difference of colour that -Mode Perceptual ignores, from 0 to 1.</summary>
    [Parameter]
    [Number]
    [ValidateRange(0.0, 1.0)]
    public double Threshold { get; set; } = ComparisonOptions.DefaultThreshold;

    /// <summary>How many pixels things may have moved. A sample matches if it lies between the min and max of the other image within that reach, both ways round.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(0, ComparisonOptions.LargestShift)]
    public int MaximumShift { get; set; }

    /// <summary>The pixels that count for nothing: one or more rectangles (x,y,width,height), or an image or path whose non-zero pixels mark them.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? IgnoreRegion { get; set; }

    /// <summary>
    /// The file for a picture of the differences: the reference in pale grey, with small errors in orange and the largest in red. Of several frames,
    /// it shows the one with the largest error. A folder takes one picture for each image that differs. An earlier difference picture in a PNG file
    /// is replaced without -Force.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DifferencePath { get; set; }

    /// <summary>The .html file for one self-contained page about all the images of the call. It replaces an earlier report without -Force.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReportPath { get; set; }

    /// <summary>Lets the difference picture, the saved image and the report replace a file of any kind, but never an image or a reference of the call.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Catches a reference that is given by position, to answer with the right command.</summary>
    [Parameter(Position = 1, DontShow = true)]
    public object? Unnamed { get; set; }

    private protected References References { get; private set; } = null!;

    private protected ComparisonOptions Options { get; private set; } = null!;

    private protected Evidence Evidence { get; private set; } = null!;

    /// <summary>Gets the report, if one is asked for.</summary>
    private protected ReportPage? Page { get; private set; }

    private protected sealed override ReadSettings Reading => References is { IsReadingAhead: true } ? References.SideBySide : base.Reading;

    private protected virtual double Tolerance => 0;

    private protected virtual bool WritesReferences => false;

    /// <summary>Holds an image against its reference, whose file is null if it is in memory.</summary>
    private protected abstract object? Check(FilterImage image, string? referenceFile);

    private protected virtual void Fail(ErrorRecord error) => base.Report(error);

    private protected sealed override void RefuseSlips()
    {
        if (Reference is null || Unnamed is not null)
        {
            throw new ArgumentException(ReferenceSlips.Explain(MyInvocation, Path ?? InputObject, Unnamed, Reference is not null));
        }
    }

    private protected override void Prepare()
    {
        if (IsGiven(nameof(Threshold)) && Mode != ComparisonMode.Perceptual)
        {
            Warn("-Threshold does nothing without -Mode Perceptual.");
        }

        References = OpenReferences(Reference!);
        guard = new OutputGuard(References.Folder, Force);
        Options = new ComparisonOptions
        {
            Mode = Mode,
            Threshold = Threshold,
            MaximumShift = MaximumShift,
            IgnoreRegion = IgnoreRegion is null ? null : Regions.Read(IgnoreRegion, nameof(IgnoreRegion), LoadMask),
            Tolerance = Tolerance,
        };
        Options.Validate();
        Evidence = new Evidence(this, DifferencePath, References.Folder, guard, Warn, Cancellation);
        if (DifferencePath is not null || ReportPath is not null)
        {
            guard.Protect(References.File ?? References.Image?.Path);
            guard.ProtectNamed(SessionState, Path ?? LiteralPath ?? InputObject ?? []);
        }

        if (ReportPath is not null)
        {
            reportFile = ReportFile.Resolve(SessionState, ReportPath, nameof(ReportPath));
            guard.Check(reportFile, "-ReportPath", ReportFile.IsOne);
            Page = new ReportPage(MyInvocation.MyCommand.Name, Options, References.Folder, Cancellation);
        }
    }

    private protected sealed override object? Process(FilterImage image)
    {
        int entries = Page?.Count ?? 0;
        string? referenceFile = null;
        try
        {
            referenceFile = References.Pair(image.Path);
            if (DifferencePath is not null || ReportPath is not null)
            {
                guard.Protect(image.Path);
                guard.Protect(referenceFile);
            }

            return Check(image, referenceFile);
        }
        catch (Exception exception) when (Page is not null && Errors.IsFailure(exception))
        {
            if (Page.Count == entries)
            {
                Page.Add(new Finding(image, referenceFile, Passed: false, Errors.OfItem(exception, null).Exception.Message));
            }

            isOnPage = true;
            throw;
        }
    }

    private protected sealed override void BeforeReading(string path)
    {
        References.NoteSource(path);
        if (!WritesReferences)
        {
            References.StartReading(path);
        }
    }

    private protected sealed override void Report(ErrorRecord error)
    {
        if (!isOnPage)
        {
            Page?.AddProblem(error.TargetObject as string, error.Exception.Message);
        }

        isOnPage = false;
        Fail(error);
    }

    private protected sealed override void Abandon() => References?.Dispose();

    /// <summary>Writes the report if one is asked for, and gives its file.</summary>
    private protected string? WriteReport()
    {
        if (Page is null || !ShouldProcess(reportFile, "Write the report"))
        {
            return null;
        }

        Page.Unmatched = References.Unmatched(evenIfSourceExists: true);
        guard.Take(reportFile!, "-ReportPath", ReportFile.IsOne);
        ReportFile.Write(reportFile!, Page, Warn);
        return reportFile;
    }

    private FilterImage LoadMask(object value, string parameter)
    {
        FilterImage mask = LoadArgument(value, parameter);
        guard.Protect(mask.Path);
        return mask;
    }

    private References OpenReferences(object reference)
    {
        string? relativeTo = RelativeTo is null ? null : Paths.OfParameter(SessionState, RelativeTo, nameof(RelativeTo));
        object source = ImageSource.OfParameter(SessionState, reference, nameof(Reference));
        bool looksLikeFolder = Numbers.Unwrap(reference) is DirectoryInfo or (string and [.., '/' or '\\']);
        if (source is string folder && !File.Exists(folder) && (Directory.Exists(folder) || looksLikeFolder || relativeTo is not null))
        {
            return new References(Warn, Cancellation) { Folder = folder, RelativeTo = relativeTo };
        }

        if (relativeTo is not null)
        {
            throw new ArgumentException("RelativeTo needs a folder for -Reference.");
        }

        return source is string file
            ? new References(Warn, Cancellation) { File = file }
            : new References(Warn, Cancellation) { Image = Load(source) };
    }
}
