using OrderFilters.Commands.Files;

namespace OrderFilters.Commands;

/// <summary>Writes images to files.</summary>
/// <remarks>
/// <para>
/// The extension chooses the format. Writing is lossless wherever the format can be; where it cannot hold the depth or alpha,
/// a warning says so. Folders are made as needed.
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
/// <seealso cref="ImportFilterImageCommand"/>
[Cmdlet(VerbsData.Export, "FilterImage", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportFilterImageCommand : CodingCommand
{
    private ExportTargets targets = null!;

    /// <summary>The images: FilterImage objects, files, path strings or ImageSharp images.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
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
    protected override void ProcessRecord() => Array.ForEach(InputObject!, Accept);

    private protected override void Prepare() => targets = Path is null
        ? FolderTargets()
        : new ExportTargets { File = Paths.OfOutputFile(SessionState, Path, nameof(Path)) };

    private protected override object? Process(FilterImage image)
    {
        if (image.Path is { } source && targets.IsOwnOutput(source))
        {
            WriteVerbose($"{source}: skipped, because it is a result of this export.");
            return null;
        }

        string target = targets.Take(image);
        if (!ShouldProcess(target, $"Write {image}"))
        {
            return null;
        }

        try
        {
            Codecs.Write(image, target, Coding(Force), Warn, Cancellation);
        }
        catch
        {
            targets.Release(target);
            throw;
        }

        // From the provider, with the PSPath that Remove-Item and its like need to take a name with brackets literally.
        return PassThru ? InvokeProvider.Item.Get([target], force: true, literalPath: true)[0] : null;
    }

    private ExportTargets FolderTargets()
    {
        string folder = Paths.OfParameter(SessionState, Destination!, nameof(Destination));
        if (File.Exists(folder))
        {
            throw new ArgumentException($"Destination is the file '{folder}', but must name a folder. Use -Path for one file.");
        }

        if (Suffix.AsSpan().ContainsAny([.. System.IO.Path.GetInvalidFileNameChars(), '\\']))
        {
            throw new ArgumentException($"Suffix is '{Suffix}', but can hold only characters that a file name allows.");
        }

        return new ExportTargets
        {
            Folder = folder,
            RelativeTo = RelativeTo is null ? null : Paths.OfParameter(SessionState, RelativeTo, nameof(RelativeTo)),
            Suffix = Suffix,
            Extension = Format?.ToLowerInvariant() switch
            {
                null => null,
                "tiff" => ".tif",
                "jpeg" => ".jpg",
                string name => "." + name,
            },
        };
    }
}
