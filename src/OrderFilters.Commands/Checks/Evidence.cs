using System.Text;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands.Checks;

/// <summary>Saves what a check saw: the difference picture, and beside it the actual image.</summary>
internal sealed class Evidence
{
    private const string DifferenceMark = "OrderFilters difference";
    private const string ActualMark = "OrderFilters actual image";
    private const string DifferenceEnding = ".difference.png";
    private const string ActualEnding = ".actual";

    private readonly PSCmdlet command;
    private readonly string? referenceFolder;
    private readonly OutputGuard guard;
    private readonly Action<string> warn;
    private readonly CancellationToken cancellation;
    private readonly string? file;
    private string? folder;

    public Evidence(PSCmdlet command, string? differencePath, string? referenceFolder, OutputGuard guard, Action<string> warn, CancellationToken cancellation)
    {
        const string Parameter = "DifferencePath";
        this.command = command;
        this.referenceFolder = referenceFolder;
        this.guard = guard;
        this.warn = warn;
        this.cancellation = cancellation;
        HasPlace = differencePath is not null;
        if (differencePath is null)
        {
            return;
        }

        string path = Paths.OfParameter(command.SessionState, differencePath, Parameter);
        IsFolder = Directory.Exists(path) || differencePath is [.., '/' or '\\'] || (referenceFolder is not null && !Path.HasExtension(path));
        folder = IsFolder ? path : null;
        file = IsFolder ? null : Paths.OfOutputFile(command.SessionState, differencePath, Parameter);
    }

    /// <summary>Gets whether the call says where the pictures go. If not, they go to a new temporary folder.</summary>
    public bool HasPlace { get; }

    public bool IsFolder { get; }

    /// <summary>Tells whether a file is named as this class names its own in a folder.</summary>
    public static bool HasItsName(string path) =>
        path.EndsWith(DifferenceEnding, StringComparison.Ordinal) || Path.GetFileNameWithoutExtension(path).EndsWith(ActualEnding, StringComparison.Ordinal);

    /// <summary>Gets the file for an image's difference picture.</summary>
    public string PlaceFor(FilterImage image, string? referenceFile)
    {
        if (file is not null)
        {
            return file;
        }

        folder ??= Directory.CreateTempSubdirectory("OrderFilters-").FullName;
        string name = referenceFolder is not null && referenceFile is not null
            ? Path.GetRelativePath(referenceFolder, referenceFile)
            : Path.GetFileName(image.Name ?? referenceFile ?? "image");
        string stem = Path.Join(folder, Path.ChangeExtension(name, null));
        string place = stem + DifferenceEnding;
        for (int number = 2; guard.IsTaken(place) || guard.IsTaken(ActualBeside(place, image)); number++)
        {
            place = $"{stem}-{number}{DifferenceEnding}";
        }

        return place;
    }

    /// <summary>Saves what there is of a failure, and says where, to end its message. The failure matters more, so trouble here only adds to that.</summary>
    public string Keep(FilterImage image, string? referenceFile, ImagePair? images, Differences? found)
    {
        string? place = null;
        string Place() => place ??= PlaceFor(image, referenceFile);
        string actual = Try("Actual image", "The actual image was not saved.", () => SaveActual(ActualBeside(Place(), image), image));
        return images is null ? actual : actual + Try("Difference picture", "No difference picture was written.", () => SaveDifference(Place(), images, found));
    }

    /// <summary>Writes the difference picture, and gives its file; null under -WhatIf.</summary>
    public string? SaveDifference(string place, ImagePair images, Differences? found)
    {
        if (!MayWrite(place, "-DifferencePath", DifferenceMark, "Write the difference picture"))
        {
            return null;
        }

        using FilterImage picture = DifferencePicture.Draw(images, found, cancellation);
        Write(picture, place, DifferenceMark, warn);
        return place;
    }

    private static string Try(string label, string otherwise, Func<string?> save)
    {
        try
        {
            return save() is { } saved ? $" {label}: {saved}" : $" {otherwise}";
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            return $" {otherwise} {Errors.OfItem(exception, null).Exception.Message}";
        }
    }

    // The format must hold every sample, so that the file can become the next reference.
    private static string ActualBeside(string difference, FilterImage image)
    {
        string stem = difference.EndsWith(DifferenceEnding, StringComparison.Ordinal) ? difference[..^DifferenceEnding.Length] : Path.ChangeExtension(difference, null);
        bool fitsPng = image is { FrameCount: 1, SampleType: not SampleType.Single, NoData: null, Metadata.LastChannelIsData: false };
        return stem + ActualEnding + (fitsPng ? ".png" : ".tif");
    }

    // An EXIF block with one tag, Software, by which an earlier check's file is told from somebody's photo.
    private static byte[] ExifWith(string mark) =>
        [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x31, 1, 2, 0, (byte)(mark.Length + 1), 0, 0, 0, 26, 0, 0, 0, 0, 0, 0, 0, .. Encoding.ASCII.GetBytes(mark), 0];

    private string? SaveActual(string place, FilterImage image)
    {
        if (!MayWrite(place, "The saved image", ActualMark, "Save the actual image"))
        {
            return null;
        }

        // It is a copy for looking at, so what its format cannot carry is no loss.
        Write(image, place, ActualMark, _ => { });
        return place;
    }

    private bool MayWrite(string place, string writer, string mark, string action)
    {
        guard.Take(place, writer, existing => HasMark(existing, mark));
        return !HasPlace || command.ShouldProcess(place, action);
    }

    private void Write(FilterImage image, string place, string mark, Action<string> tell)
    {
        using FilterImage marked = image.Share(image.Metadata with { Exif = ExifWith(mark) });
        Codecs.Write(marked, place, new WriteSettings { Overwrite = true }, tell, cancellation);
    }

    private bool HasMark(string existing, string mark)
    {
        try
        {
            using FilterImage old = Codecs.Read(existing, ReadSettings.Default, _ => { }, cancellation);
            return old.Metadata.Exif.AsSpan().IndexOf(Encoding.ASCII.GetBytes(mark)) >= 0;
        }
        catch (CommandException)
        {
            return false;
        }
    }
}
