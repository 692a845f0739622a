using System.Collections.ObjectModel;
using System.Diagnostics;
using OrderFilters.Commands.Batches.Planning;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that list all their files first, and work on them at the end.</summary>
public abstract class FileListCommand : CodingCommand
{
    private protected FileListCommand()
    {
    }

    /// <summary>The folders and files, also from the pipeline. Wildcards are allowed. Hidden files in a folder are left out.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public object[]? Path { get; set; }

    /// <summary>The folders and files, with every character taken as it is.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    /// <summary>Takes the files of all sub-folders too.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>Takes only the files whose name matches one of these patterns, such as *.tif.</summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Include { get; set; }

    /// <summary>Leaves out the files and sub-folders whose name matches one of these patterns.</summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Exclude { get; set; }

    private protected SourceListing Listing { get; private set; } = null!;

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (object input in LiteralPath ?? Path!)
        {
            try
            {
                Add(input);
            }
            catch (CommandException fault)
            {
                Listing.AddFault($"{ImageSource.AsTarget(input)}", fault);
            }
            catch (OperationCanceledException)
            {
                throw new PipelineStoppedException();
            }
        }
    }

    /// <summary>Starts a listing that keeps out of a folder.</summary>
    private protected void StartListing(string destination) =>
        Listing = new SourceListing(destination, Cancellation) { Recurse = Recurse, Include = Patterns(Include, nameof(Include)), Exclude = Patterns(Exclude, nameof(Exclude)) };

    // No image is ever accepted on this thread.
    private protected sealed override object? Process(FilterImage image) => throw new UnreachableException();

    private static WildcardPattern[] Patterns(string[]? texts, string parameter) => Array.ConvertAll(texts ?? [], text =>
    {
        try
        {
            // A pattern is only parsed when it is first used.
            var pattern = new WildcardPattern(text, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            pattern.IsMatch("");
            return pattern;
        }
        catch (WildcardPatternException)
        {
            throw new ArgumentException($"{parameter} has '{text}', but takes patterns such as *.tif. Write a bracket as `[.");
        }
    });

    private void Add(object input)
    {
        switch (ImageSource.Identify(input))
        {
            case FileSystemInfo entry:
                Listing.Add(System.IO.Path.TrimEndingDirectorySeparator(entry.FullName));
                break;
            case string text:
                AddText(text);
                break;
            default:
                throw new CommandException(ErrorId.UnsupportedInput, "A batch takes folders and files, and reads the images itself. Put the filters inside -Process.");
        }
    }

    private void AddText(string text)
    {
        string literal = Paths.Literal(SessionState, text);
        if (LiteralPath is not null || System.IO.Path.Exists(literal) || !WildcardPattern.ContainsWildcardCharacters(text))
        {
            Listing.Add(literal);
            return;
        }

        Collection<string> matches = Paths.Expand(SessionState, text);
        if (matches.Count == 0)
        {
            Warn($"No file matches '{text}'.");
        }

        foreach (string match in matches)
        {
            Listing.AddMatch(match);
        }
    }
}
