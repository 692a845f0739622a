using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>Writes every third-party file back in its own format, and looks for all that it held.</summary>
public class CorpusTripTests
{
    private const int SmallFile = 10_000;
    private const double MostGrowth = 1.25;

    // The only things in the corpus that cannot be kept. All other files must come through without a word.
    private static readonly string[] TrueLosses = ["CMYK", "rounded", "Photoshop layers"];

    // What a warning about the inks speaks for: their profile, their set, their names and number, and their range.
    private static readonly string[] PartsOfInks = ["ICC profile", "tag 332", "tag 333", "tag 334", "tag 336"];

    public static TheoryData<string> Folders =>
        ["apng", "bmp", "exif-orientation", "generated", "gif", "jpeg", "kodak", "pngsuite", "pnm", "tiff-imagers", "tiff-libtiffpic", "tiff-skimage", "webp", "../field/keep"];

    [TheoryWith(Need.Corpus)]
    [MemberData(nameof(Folders))]
    public void EveryPartArrivesOrIsNamedAndNoFileSwells(string folder)
    {
        string[] paths = [.. Directory.GetFiles(Path.Join(Places.Corpus, folder)).Where(path => ImageFile.CanWrite(Path.GetExtension(path))).Order()];
        Assert.NotEmpty(paths);
        string[] faults = [.. paths.AsParallel().SelectMany(path => Faults(path).Select(fault => $"{Path.GetFileName(path)}: {fault}"))];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    // CorpusTests says which files may be refused.
    private static FilterImage TryRead(byte[] file)
    {
        try
        {
            return ImageFile.Read(file, new());
        }
        catch (ImageFileException)
        {
            return null;
        }
    }

    private static IEnumerable<string> Faults(string path)
    {
        byte[] source = File.ReadAllBytes(path);
        using FilterImage image = TryRead(source);
        if (image is null)
        {
            yield break;
        }

        List<string> warnings = [];
        bool isLossy = image.Frames().Any(frame => frame.Metadata.Coding?.Method is CodingMethod.Jpeg or CodingMethod.LossyWebp);
        var output = new MemoryStream();
        ImageFile.Write(image, output, Path.GetExtension(path), new() { Warn = warnings.Add, Compression = isLossy ? FileCompression.Source : FileCompression.Auto });
        byte[] written = output.ToArray();
        foreach (string warning in warnings.Where(warning => !TrueLosses.Any(warning.Contains)))
        {
            yield return $"warns '{warning}'";
        }

        List<FilePart> arrived = FileParts.Of(written);
        foreach (FilePart part in FileParts.Of(source).Where(part => !arrived.Remove(part) && !IsNamed(part, warnings)))
        {
            yield return $"loses {part.Name} ({part.Value[..Math.Min(60, part.Value.Length)]})";
        }

        using FilterImage back = ImageFile.Read(written, new());
        if (back.Shape() != image.Shape() || (!isLossy && !back.Bytes().AsSpan().SequenceEqual(image.Bytes())))
        {
            yield return "comes back as another picture";
        }

        if (!isLossy && source.Length > SmallFile && written.Length > MostGrowth * source.Length)
        {
            yield return $"grows from {source.Length} to {written.Length} bytes";
        }
    }

    private static bool IsNamed(FilePart part, List<string> warnings) =>
        warnings.Exists(warning => warning.Contains(part.Name) || (warning.Contains("CMYK") && PartsOfInks.Contains(part.Name)));
}
