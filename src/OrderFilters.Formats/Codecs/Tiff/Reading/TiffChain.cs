using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>The chain of a file's directories, sorted into pages, their masks, and the previews that are passed over.</summary>
internal sealed class TiffChain
{
    private const int ReducedBit = 1;
    private const int PageBit = 2;
    private const int MaskBit = 4;

    private readonly Dictionary<TiffDirectory, TiffDirectory> masks = [];

    public TiffChain(ByteSource source, ReadJob job)
    {
        var structure = new TiffStructure(source);
        var seen = new HashSet<long>();
        for (long offset = structure.FirstOffset; offset != 0; offset = NextOffset(All[^1], job))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            All.Add(seen.Add(offset) ? structure.ReadDirectory(offset) : throw ImageFileException.Corrupt("its pages form a loop"));
        }

        if (All.Count == 0)
        {
            throw ImageFileException.Corrupt("it has no pages");
        }

        // A camera's raw file is a TIFF whose visible pages are only previews.
        bool hasPages = All.Exists(directory => (Kind(directory) & (ReducedBit | MaskBit)) == 0);
        if ((!hasPages && All[0].Find(TiffTags.SubDirectories) is not null) || source.ReadAt(8, 4) is [(byte)'C', (byte)'R', 2, 0])
        {
            throw ImageFileException.Unsupported("camera raw data");
        }

        foreach (TiffDirectory directory in All)
        {
            Sort(directory, hasPages ? Kind(directory) & (ReducedBit | MaskBit) : 0, job);
        }
    }

    public List<TiffDirectory> All { get; } = [];

    public List<TiffDirectory> Pages { get; } = [];

    /// <summary>Tells whether the pictures below a page are only smaller copies of it, which would show it unfiltered.</summary>
    public static bool HasOnlyPreviewsBelow(TiffDirectory page)
    {
        try
        {
            var structure = new TiffStructure(page.Structure.Source);
            long[] offsets = page.Numbers(TiffTags.SubDirectories, byte.MaxValue);
            return Array.TrueForAll(offsets, offset => offset == 0 || (Kind(structure.ReadDirectory(offset)) & ReducedBit) != 0);
        }
        catch (ImageFileException)
        {
            return false;
        }
    }

    public TiffDirectory? MaskOf(TiffDirectory page) => masks.GetValueOrDefault(page);

    private static long Kind(TiffDirectory directory) => directory.Number(TiffTags.SubfileType, 0);

    // A pointer that is missing or leads outside may stand for lost pages, unless the file shows that there are none.
    private long NextOffset(TiffDirectory directory, ReadJob job)
    {
        TiffStructure structure = directory.Structure;
        bool hasPointer = structure.Source.Holds(directory.NextPointerOffset, structure.PointerSize);
        if (hasPointer && structure.Source.Holds(directory.NextOffset, 1))
        {
            return directory.NextOffset;
        }

        bool isLast = directory.Numbers(TiffTags.PageNumber, 2) is [_, long total]
            ? total == All.Count
            : !hasPointer && All.Count == 1 && (Kind(directory) & PageBit) == 0 && FillsFile(directory);
        if (!isLast || directory.Unreadable.Count > 0)
        {
            throw ImageFileException.CutShort();
        }

        job.Remark("The file is cut short or damaged where it should mark its last page. The picture is whole.");
        return 0;
    }

    private static bool FillsFile(TiffDirectory directory)
    {
        const int Padding = 16;
        long[] lengths = [.. directory.Numbers(TiffTags.StripByteCounts, int.MaxValue), .. directory.Numbers(TiffTags.TileByteCounts, int.MaxValue)];
        double values = directory.Entries.Sum(entry => entry.Offset < directory.Offset ? entry.Length + 1.0 : 0);
        return lengths.Sum(length => (double)length) + values + Padding >= directory.Offset;
    }

    private void Sort(TiffDirectory directory, long kind, ReadJob job)
    {
        if (kind == 0)
        {
            Pages.Add(directory);
        }
        else if (kind == MaskBit && (Pages.Count == 0 || !masks.TryAdd(Pages[^1], directory)))
        {
            job.Lose("A mask that belongs to no page, or a page's second mask, was left out.", LossKind.Metadata);
        }
    }
}
