using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Tools.Comparison;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that hold images against a reference.</summary>
public abstract class ReferenceCommand : ImageInputCommand
{
    private FilterImage? loaded;
    private bool hasDrawn;

    private protected ReferenceCommand()
    {
    }

    /// <summary>What the images should be: an image, a file or a path. A path is taken as it is, without wildcards.</summary>
    [Parameter(Mandatory = true)]
    public object? Reference { get; set; }

    /// <summary>
    /// The file for a picture of the differences: the reference in pale grey, with small errors in orange and the largest in red.
    /// Of several frames, it shows the one with the largest error. In a PNG file, it replaces an earlier difference picture without -Force.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DifferencePath { get; set; }

    /// <summary>Lets the difference picture replace a file of any kind, but never the image or the reference.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Gets the reference's full path, or null if it is an image in memory.</summary>
    private protected string? ReferenceFile { get; private set; }

    private protected string? DifferenceFile { get; private set; }

    private protected override void Prepare()
    {
        DifferenceFile = DifferencePath is null ? null : Paths.OfOutputFile(SessionState, DifferencePath, nameof(DifferencePath));
        switch (IdentifyReference())
        {
            case FilterImage image:
                loaded = ImageConversion.Share(image);
                break;
            case FileSystemInfo file:
                ReferenceFile = file.FullName;
                break;
            case string path:
                ReferenceFile = Paths.OfParameter(SessionState, path, nameof(Reference));
                break;
            case object foreign:
                loaded = Codecs.Convert(foreign, PixelLimit, Warn, Cancellation);
                break;
        }
    }

    private protected override void Abandon() => loaded?.Dispose();

    private protected FilterImage LoadReference(string adviceIfMissing = "") => loaded ??= System.IO.Path.Exists(ReferenceFile)
        ? Codecs.Read(ReferenceFile, PixelLimit, Warn, Cancellation)
        : throw new CommandException(ErrorId.ReferenceNotFound, $"The reference does not exist.{adviceIfMissing}", ReferenceFile);

    private protected void WriteDifference(FilterImage image, string file, double tolerance)
    {
        FilterImage reference = LoadReference();
        if (hasDrawn || Paths.Comparer.Equals(file, image.Path) || Paths.Comparer.Equals(file, reference.Path))
        {
            throw new CommandException(
                ErrorId.DuplicateTarget, $"-DifferencePath cannot replace {(hasDrawn ? "the picture of an earlier image of this call" : "one of the images compared")}.", file);
        }

        using FilterImage picture = DifferencePicture.Draw(image, reference, tolerance, Cancellation);
        Codecs.Write(picture, file, quality: null, Force || IsDifferencePicture(file), Warn, Cancellation);
        hasDrawn = true;
    }

    private object IdentifyReference()
    {
        try
        {
            return ImageSource.Identify(Reference);
        }
        catch (CommandException exception) when (exception.Id == ErrorId.UnsupportedInput)
        {
            throw new ArgumentException("Reference must be one image, file or path.");
        }
    }

    private bool IsDifferencePicture(string file)
    {
        try
        {
            using FilterImage old = Codecs.Read(file, PixelLimit, _ => { }, Cancellation);
            return DifferencePicture.IsOne(old);
        }
        catch (CommandException)
        {
            return false;
        }
    }
}
