using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that write image files. It holds the parameters that say how.</summary>
public abstract class CodingCommand : ImageCommand
{
    private protected CodingCommand()
    {
    }

    /// <summary>The quality of JPEG and WebP codings, from 1 to 100. Without it, JPEG takes 95 and WebP is lossless.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 100)]
    public int? Quality { get; set; }

    /// <summary>
    /// How the samples are compressed. Auto is lossless wherever the format can be. Source takes the source's coding even if that is lossy:
    /// its JPEG tables and subsampling, JPEG inside TIFF, or lossy WebP. The others are mainly for TIFF and PDF.
    /// </summary>
    [Parameter]
    public FileCompression Compression { get; set; }

    /// <summary>How finely JPEG keeps colour: 444 for every pixel, 422 for every two, and 420, the default, for every four.</summary>
    [Parameter]
    [ValidateSet("420", "422", "444")]
    public int? Subsampling { get; set; }

    /// <summary>Leaves out all metadata, the colour profile too, and gives no warning of it. The resolution stays.</summary>
    [Parameter]
    public SwitchParameter NoMetadata { get; set; }

    /// <summary>Writes each frame to a file of its own: name-001.png, name-002.png and so on.</summary>
    [Parameter]
    public SwitchParameter SplitFrames { get; set; }

    private protected WriteSettings Coding(bool overwrite) => new()
    {
        Quality = Quality,
        Compression = Compression,
        Subsampling = Subsampling,
        NoMetadata = NoMetadata,
        Overwrite = overwrite,
    };
}
