using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Tests;

/// <summary>Files from many programs, against what decoders that share no code with ours make of them.</summary>
public class CorpusTests : FolderTests
{
    private static readonly Dictionary<string, (ImageFileError Error, string Cause)> Refused = new()
    {
        ["jpeg/testimgari.jpg"] = (ImageFileError.UnsupportedFeature, "arithmetic"),
        ["jpeg/testorig12.jpg"] = (ImageFileError.UnsupportedFeature, "12-bit JPEG"),
        ["tiff-libtiffpic/off_l16.tif"] = (ImageFileError.UnsupportedFeature, "LogLuv"),

        // libtiff, too, finds that its last strip lacks rows.
        ["tiff-libtiffpic/text.tif"] = (ImageFileError.FileCorrupt, "ends before the picture"),
    };

    [Fact]
    public void SamplesReadAsTheirMakersReadThem() =>
        Assert.All(Places.Table(Places.Project, "samples.tsv"), row => Pictures.AssertMatches(row, Places.Sample("")));

    [FactWith(Need.Corpus)]
    public void EveryFileReadsRightlyOrIsRefusedByName()
    {
        Dictionary<string, string[]> converted = Places.Table(Places.Project, "corpus.tsv").ToDictionary(row => row[0]);
        Assert.All(Places.Table(Places.Corpus, "expected.tsv").Skip(1), row =>
        {
            string path = Path.Join(Places.Corpus, row[0]);
            if (Refused.TryGetValue(row[0], out var refusal))
            {
                AssertRefused(refusal.Error, refusal.Cause, () => Read(path));
            }
            else if (converted.TryGetValue(row[0], out string[] expected))
            {
                Pictures.AssertMatches(expected, Places.Corpus);
            }
            else
            {
                using FilterImage image = Read(path);
                Assert.Equal($"{row[1]} {row[2]} {row[3]} {row[4] switch { "u8" => "Byte", "u16" => "UInt16", _ => "Single" }} {row[5]}", image.Shape());
                Assert.Equal(row[6], Pictures.Hash(image.Bytes()));
            }
        });
        Assert.All(Warnings, warning => Assert.Contains("rounded to Single", warning));
    }

    [FactWith(Need.Corpus)]
    public void PngSuitesCorruptFilesAreRefused()
    {
        string[] corrupt = Directory.GetFiles(Path.Join(Places.Corpus, "pngsuite"), "x*.png");
        Assert.Equal(14, corrupt.Length);
        Assert.All(corrupt, path => Assert.Throws<ImageFileException>(() => Read(path)));
    }

    [FactWith(Need.Corpus)]
    public void EveryFileCutInHalfIsRefused() => Assert.All(Places.Table(Places.Corpus, "expected.tsv").Skip(1), row =>
    {
        byte[] file = File.ReadAllBytes(Path.Join(Places.Corpus, row[0]));

        // The picture in this one ends early in the file, and other bytes follow it.
        Assert.Throws<ImageFileException>(() => Read(file[..(file.Length / (row[0] == "jpeg/mjpeg_huffman.jpg" ? 20 : 2))]));
    });
}
