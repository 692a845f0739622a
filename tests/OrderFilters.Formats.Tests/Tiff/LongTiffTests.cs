using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>Documents that are too long to be read at once.</summary>
public class LongTiffTests : TiffTests
{
    // Just past the size at which pages are deferred.
    private const int Side = 2000;
    private const int Count = 26;

    private static readonly byte[][] Faxes = [.. Enumerable.Range(0, Count).Select(Fax)];

    [Fact]
    public void PagesAreReadOnDemandAndCanReplaceTheirFile()
    {
        string path = Save(Document());
        using FilterImage source = Read(path);
        Assert.True(source.IsDeferred);
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Assert.Equal(Count, source.FrameCount);
        }

        ImageFile.Write(Apply(source, "min"), path, new() { Overwrite = true, Warn = Warnings.Add });
        using FilterImage result = Read(path);
        Assert.All([0, 1, 13, Count - 1], page =>
        {
            // The dot has grown by a pixel, and the source still has it as it was.
            Assert.Equal(new byte[] { 0 }, result.GetPixel(10 * page + 1, 5, page));
            Assert.Equal(new byte[] { 255 }, result.GetPixel(10 * page + 2, 5, page));
            Assert.Equal(new byte[] { 255 }, source.GetPixel(10 * page + 1, 5, page));
        });
        Assert.Equal(Enumerable.Range(0, Count).Select(page => (long)page), new TiffFacts(path).Directories.Select(page => page.Number(65001, -1) - 100_000));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void TheFirstDamagedPageIsOneErrorAndLeavesNothing()
    {
        var pages = Document();
        pages[20] = Page(20, Faxes[20][..100]);
        pages[21] = Page(21, [0xFF]);
        string path = Save(pages);
        using FilterImage source = Read(path);
        ImageFileException refusal = Assert.Throws<ImageFileException>(() => Write(Apply(source, "median"), ".tif"));
        Assert.Equal((ImageFileError.FileCorrupt, path), (refusal.Error, refusal.SourcePath));
        Assert.EndsWith("page 21.", refusal.Message);
        Assert.Equal([path], Directory.GetFiles(Folder));
    }

    [Fact]
    public void ALatePageWidensAllAndItsLossReachesTheExport()
    {
        var pages = Document()[..10];
        pages[8] = TinyTiff.Page(1, 1, [9, 8, 7, 6], (TiffTags.SamplesPerPixel, 4), (TiffTags.Photometric, 5));
        using FilterImage source = Read(Save(pages));
        Assert.Equal((true, 3), (source.IsDeferred, source.Channels));
        Assert.Empty(Warnings);
        Assert.Equal([1, 1, 1, 1, 1, 1, 1, 1, 8, 1], Written(source).Directories.Select(page => page.Number(TiffTags.BitsPerSample, 1)));
        Assert.Contains("CMYK", Assert.Single(Warnings));
    }

    [Fact]
    public void OnlyAFewPagesAreInFlightHoweverSlowOneIs()
    {
        const int Threads = 4;
        using FilterImage pages = Pictures.Make(4, 4, 1, frames: 60);
        using var job = new WriteJob(pages, Stream.Null, new());
        using CodecThreads.Scope threads = CodecThreads.Limit(Threads);
        var order = new List<int>();
        int started = 0;
        OrderedPages.Run(
            job,
            (index, _, _) =>
            {
                Interlocked.Increment(ref started);
                Thread.Sleep(index == 3 ? 30 : 0);
                return index;
            },
            (index, coded) =>
            {
                Assert.InRange(Volatile.Read(ref started) - index, 1, Threads + 1);
                order.Add(coded);
            });
        Assert.Equal(Enumerable.Range(0, 60), order);
    }

    [Fact]
    public void APageBufferGivesBackWhatSpansItsPieces()
    {
        byte[] bytes = new byte[2_500_000];
        new Random(2).NextBytes(bytes);
        using var buffer = new PageBuffer();
        Array.ForEach([.. bytes.Chunk(700_001)], part => buffer.Write(part));
        var copy = new MemoryStream();
        buffer.WriteTo(copy);
        Assert.True(bytes.AsSpan().SequenceEqual(copy.ToArray()));
    }

    private static (byte[] Data, SortedDictionary<ushort, int> Fields)[] Document() => [.. Faxes.Select((fax, index) => Page(index, fax))];

    private static (byte[] Data, SortedDictionary<ushort, int> Fields) Page(int index, byte[] fax) =>
        TinyTiff.Page(Side, Side, fax, (TiffTags.BitsPerSample, 1), (TiffTags.Compression, 4), (TiffTags.Photometric, 0), (65001, 100_000 + index));

    // White, with a dot whose place tells the page.
    private static byte[] Fax(int index)
    {
        using Plane plane = Frame.AllocatePlanes(Side, Side, 1, SampleType.Byte)[0];
        for (int y = 0; y < Side; y++)
        {
            plane.RowSpan<byte>(y).Fill(255);
        }

        plane.RowSpan<byte>(5)[10 * index] = 0;
        var stream = new MemoryStream();
        Group4Encoder.Encode(plane, inverted: false, stream, default);
        return stream.ToArray();
    }

    private string Save((byte[] Data, SortedDictionary<ushort, int> Fields)[] pages)
    {
        string path = NewPath(".tif");
        File.WriteAllBytes(path, TinyTiff.Of(pages));
        return path;
    }
}
