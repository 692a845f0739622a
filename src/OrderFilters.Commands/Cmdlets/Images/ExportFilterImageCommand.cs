using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Ground.Images;

namespace OrderFilters.Commands;

/// <summary>Writes images to files.</summary>
/// <remarks>
/// <para>
/// The extension chooses the format. Writing is lossless wherever the format can be. All that the source file held, from its copyright
/// to its place on a map, arrives in the new file or is named in a warning. So -WarningAction Stop protects an original. Folders are made as needed.
/// </para>
/// <para>
/// A file is written whole or not at all, and replaces another only with -Force. Two images of one call never go to the same file.
/// If the destination is inside the folder being listed, results that come round again are skipped.
/// </para>
/// </remarks>
/// <example>
/// Write one result.
/// <code>Invoke-MinFilter photo.png -Size 5 | Export-FilterImage dark.jpg -Quality 90</code>
/// </example>
/// <example>
/// Filter a tree of scans into another tree, as PNG.
/// <code>
/// Get-ChildItem scans -Recurse -Filter *.tif | Invoke-MaxFilter |
///     Export-FilterImage -Destination clean -RelativeTo scans -Format Png -PassThru
/// </code>
/// </example>
/// <example>
/// Save a photo for the web, in full colour detail and without its camera data.
/// <code>Import-FilterImage photo.png | Export-FilterImage web.jpg -Subsampling 444 -NoMetadata</code>
/// </example>
/// <seealso cref="ImportFilterImageCommand"/>
[Cmdlet(VerbsData.Export, "FilterImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportFilterImageCommand : CodingCommand
{
    private readonly List<string> writtenFrames = [];
    private ExportTargets targets = null!;

    /// <summary>The images: FilterImage objects, files, paths, ImageSharp images, or a file's content as bytes, a stream or a data URI.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [WholeContent]
    public object[]? InputObject { get; set; }

    /// <summary>The file to write one image to. Every character is taken as it is.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string? Path { get; set; }

    /// <summary>The folder to write to. Each image keeps the name of its source file.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Destination))]
    public string? Destination { get; set; }

    /// <summary>The format to write, in place of each source's own. Tiff files end in .tif and Jpeg files in .jpg.</summary>
    [Parameter(ParameterSetName = nameof(Destination))]
    [ValidateSet("Png", "Tiff", "Jpeg", "Bmp", "Gif", "WebP", "Pnm", "Pdf", "Tif", "Jpg")]
    public string? Format { get; set; }

    /// <summary>Text to add to each name, before the extension.</summary>
    [Parameter(ParameterSetName = nameof(Destination))]
    [Alias("S", "Su")]
    public string? Suffix { get; set; }

    /// <summary>A folder above the source files. Their sub-folders below it are kept below -Destination.</summary>
    [Parameter(ParameterSetName = nameof(Destination))]
    [ValidateNotNullOrEmpty]
    public string? RelativeTo { get; set; }

    /// <summary>Replaces files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Emits each file once it is written.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (object input in InputObject!)
        {
            Accept(input);
            writtenFrames.ForEach(file => WriteObject(Item(file)));
            writtenFrames.Clear();
        }
    }

    private protected override void Prepare() => targets = Path is null
        ? ExportTargets.ToFolder(SessionState, Destination!, RelativeTo, Suffix, Format, Warn)
        : ExportTargets.ToFile(SessionState, Path, Warn);

    private protected override object? Process(FilterImage image)
    {
        if (image.Path is { } source && targets.IsOwnOutput(source))
        {
            WriteVerbose($"{source}: skipped, because it is a result of this export.");
            return null;
        }

        if (SplitFrames)
        {
            WriteFrames(image);
            return null;
        }

        string target = targets.Take(image);
        return TryWrite(image, target) && PassThru ? Item(target) : null;
    }

    private void WriteFrames(FilterImage image)
    {
        string[] files = targets.TakeFrames(image);
        for (int index = 0; index < files.Length; index++)
        {
            using FilterImage frame = SingleFrames.Take(image, index, new Effort(0, Cancellation));
            if (TryWrite(frame, files[index]) && PassThru)
            {
                writtenFrames.Add(files[index]);
            }
        }
    }

    private bool TryWrite(FilterImage image, string target)
    {
        if (!ShouldProcess(target, $"Write {image}"))
        {
            return false;
        }

        try
        {
            Codecs.Write(image, target, Coding(Force), Warn, Cancellation);
            return true;
        }
        catch
        {
            targets.Release(target);
            throw;
        }
    }

    // From the provider, with the PSPath that Remove-Item and its like need to take a name with brackets literally.
    private PSObject Item(string file) => InvokeProvider.Item.Get([file], force: true, literalPath: true)[0];
}
