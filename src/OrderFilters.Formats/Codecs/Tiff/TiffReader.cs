using System.Globalization;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Reads TIFF and BigTIFF: every page, or every slice of an ImageJ stack.</summary>
internal static class TiffReader
{
    private const int ThumbnailOrMask = 0b101;

    public static void Read(ByteSource source, ReadJob job)
    {
        List<TiffDirectory> directories = ReadPageDirectories(source, job);
        var pages = new List<TiffPage>();
        var layouts = new List<TiffSegments>();
        foreach (TiffDirectory directory in directories)
        {
            pages.Add(new TiffPage(directory));
            job.Claim(pages[^1].Width, pages[^1].Height);
            layouts.Add(new TiffSegments(pages[^1], job));
        }

        long slices = pages.Count == 1 ? ClaimImageJSlices(pages[0], layouts[0], job) : 1;
        job.IccProfile = pages[0].Photometric == TiffPhotometric.Separated ? null : directories[0].Bytes(TiffTags.IccProfile);
        TiffExif.Extract(directories[0], job);
        byte[]? wholeFile = null;
        for (int i = 0; i < pages.Count; i++)
        {
            TiffPage page = pages[i];
            for (long slice = 0; slice < slices; slice++)
            {
                Plane[] planes = page.NeedsLibTiffColors
                    ? LibTiffCodecs.DecodeColors(page, wholeFile ??= source.ReadAt(0, source.Length), job)
                    : Interpret(page, TiffSegmentDecoder.DecodeAll(page, layouts[i], slice * layouts[i].RowBytes * page.Height, job), job);
                job.AddFrame(planes, page.Directory.Resolution, orientation: page.Small(TiffTags.Orientation, 1));
            }
        }
    }

    private static List<TiffDirectory> ReadPageDirectories(ByteSource source, ReadJob job)
    {
        var structure = new TiffStructure(source, lenient: false);
        var all = new List<TiffDirectory>();
        var seen = new HashSet<long>();
        for (long offset = structure.FirstOffset; offset != 0; offset = all[^1].NextOffset)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            all.Add(seen.Add(offset) ? structure.ReadDirectory(offset) : throw ImageFileException.Corrupt("its pages form a loop"));
        }

        // A camera's raw file is a TIFF whose visible pages are only previews.
        List<TiffDirectory> pages = all.FindAll(directory => (directory.Number(TiffTags.SubfileType, 0) & ThumbnailOrMask) == 0);
        return all.Count == 0 ? throw ImageFileException.Corrupt("it has no pages")
            : (pages.Count == 0 && all[0].Find(TiffTags.SubDirectories) is not null) || source.ReadAt(8, 4) is [(byte)'C', (byte)'R', 2, 0]
            ? throw ImageFileException.Unsupported("camera raw data")
            : pages.Count > 0 ? pages : all;
    }

    // ImageJ gives a large stack one directory, and lays the other slices straight after the first.
    private static long ClaimImageJSlices(TiffPage page, TiffSegments segments, ReadJob job)
    {
        string[] lines = page.Directory.Text(TiffTags.Description).Split('\n');
        string? line = lines[0].StartsWith("ImageJ=", StringComparison.Ordinal) ? Array.Find(lines, line => line.StartsWith("images=", StringComparison.Ordinal)) : null;
        if (!long.TryParse(line?["images=".Length..], CultureInfo.InvariantCulture, out long slices) || slices <= 1)
        {
            return 1;
        }

        if (page.Compression != TiffCompression.None || page.Planar || page.NeedsLibTiffColors || segments.Width != page.Width)
        {
            job.Warn($"The ImageJ description announces {slices} slices, but the file holds one.");
            return 1;
        }

        job.Claim(page.Width, page.Height, slices - 1);
        job.RequireData((double)segments.RowBytes * page.Height * (slices - 1), page.Directory.Structure.Source);
        return slices;
    }

    private static Plane[] Interpret(TiffPage page, Plane[] planes, ReadJob job)
    {
        bool indexed = page.Photometric == TiffPhotometric.Palette;
        if (page.SampleType != SampleType.Single && planes.Length > (indexed ? 1 : 0))
        {
            ColorModels.Stretch(planes[(indexed ? 1 : 0)..], (1 << page.Bits) - 1, job.Cancellation);
        }

        if (page.IsPremultiplied && !indexed)
        {
            ColorModels.Unpremultiply(planes, job.Cancellation);
        }

        if (page.Samples > page.ColorSamples + 1)
        {
            job.Warn($"The file has {page.Samples} bands of grey, which were read as red, green, blue{(page.Samples == 4 ? " and alpha" : "")}.");
        }

        if (page.Photometric is TiffPhotometric.MinIsWhite or TiffPhotometric.Separated && !page.IsWideInteger)
        {
            Array.ForEach(planes[..page.ColorSamples], plane => ColorModels.Invert(plane, job.Cancellation));
        }

        return indexed ? [.. ColorModels.ExpandPalette(planes[0], ReadPalette(page), job), .. planes[1..]]
            : page.Photometric == TiffPhotometric.Separated ? ColorModels.RgbFromInvertedCmyk(planes, job.Cancellation)
            : planes;
    }

    private static ushort[][] ReadPalette(TiffPage page)
    {
        int colors = 1 << page.Bits;
        long[] map = page.Directory.Numbers(TiffTags.ColorMap, 3 * colors);
        if (map.Length < 3 * colors)
        {
            throw ImageFileException.Corrupt("its palette is missing or too short");
        }

        // Entries should have 16 bits, but some writers give 8.
        int shift = map.Max() > byte.MaxValue ? 8 : 0;
        return [.. map.Select(entry => (ushort)(entry >> shift)).Chunk(colors)];
    }
}
