using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that take images from the pipeline or from paths.</summary>
public abstract class ImageInputCommand : ImageCommand
{
    private protected ImageInputCommand()
    {
    }

    /// <summary>The image files to read. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    /// <summary>The image files to read, with every character taken as it is.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    /// <summary>The images: FilterImage objects, files, paths, ImageSharp images, or a file's content as bytes, a stream or a data URI. Folders in a listing are skipped.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [Alias("I", "In")]
    [WholeContent]
    public object[]? InputObject { get; set; }

    /// <summary>Gets the inputs that a cmdlet takes through a parameter of its own.</summary>
    private protected virtual IEnumerable<object> FurtherInputs => [];

    /// <inheritdoc/>
    protected sealed override void ProcessRecord()
    {
        foreach (string path in Path ?? LiteralPath ?? [])
        {
            AcceptPath(path, wildcards: Path is not null);
        }

        foreach (object input in InputObject ?? FurtherInputs)
        {
            Accept(input);
        }
    }
}
