using System.Buffers;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>Turns a page's stored samples into those that scripts see, and records how they were stored.</summary>
internal static class TiffColors
{
    public static PageStorage StorageOf(TiffPage page) => new(page.Bits, page.Channels)
    {
        Numbers = page.Format switch
        {
            TiffSampleFormat.Signed => NumberKind.Signed,
            TiffSampleFormat.Float => NumberKind.Float,
            _ => NumberKind.Unsigned,
        },
        MinIsWhite = page.IsMinIsWhite,
        Palette = page.Photometric == TiffPhotometric.Palette ? ReadPalette(page) : null,
        IsRaw = page.IsRaw,
    };

    /// <summary>Takes what <see cref="TiffSegmentDecoder"/> gave.</summary>
    public static Plane[] Interpret(TiffPage page, PageStorage storage, Plane[] planes, ReadJob job)
    {
        if (page.Samples > page.ColorSamples + 1)
        {
            job.Remark($"The file has {page.Samples} bands of grey, which were read as red, green, blue{(page.Samples == 4 ? " and a fourth channel" : "")}.");
        }

        if (page.IsFax && (page.IsRaw || storage.Palette is not null))
        {
            BitPlanes.Narrow(planes[0]);
        }

        if (page.IsRaw)
        {
            return planes;
        }

        if (storage.Palette is { } palette)
        {
            Stretch(page, planes[1..], job);
            ushort[][] tables = Array.ConvertAll(palette, table => Array.ConvertAll(table, entry => (ushort)(entry >> 8)));
            if (IndicesAreData(page) && UsesRepeatedColor(planes[0], tables))
            {
                job.Lose("Some palette indices share a colour, and can no longer be told apart. Import-FilterImage -Raw keeps them.", LossKind.Samples);
            }

            return [.. ColorModels.ExpandPalette(planes[0], tables, job), .. planes[1..]];
        }

        if (page is { Bits: 1, Samples: 1 })
        {
            if (!page.IsFax)
            {
                BitPlanes.Spread(planes[0], page.Inverts);
            }

            return planes;
        }

        return InterpretTones(page, planes, job);
    }

    private static Plane[] InterpretTones(TiffPage page, Plane[] planes, ReadJob job)
    {
        Stretch(page, planes, job);
        if (page.IsPremultiplied)
        {
            ColorModels.Unpremultiply(planes, job.Cancellation);
        }

        bool isInk = page.Photometric == TiffPhotometric.Separated;
        if ((page.Inverts || isInk) && !page.IsWideInteger)
        {
            Array.ForEach(planes[..page.ColorSamples], plane => ColorModels.Invert(plane, job.Cancellation));
        }

        if (!isInk)
        {
            return planes;
        }

        string profile = page.Directory.Find(TiffTags.IccProfile) is null ? "" : ", and their ICC profile was left out";
        job.Lose($"The source's CMYK inks were converted to RGB{profile}.", LossKind.Samples);
        return ColorModels.RgbFromInvertedCmyk(planes, job.Cancellation);
    }

    // On a map or under a microscope, an index is a class or a count. In a picture, only its colour matters.
    private static bool IndicesAreData(TiffPage page) =>
        page.IsImageJ || page.Directory.Entries.Exists(entry => entry.Tag is TiffTags.GeoKeys or TiffTags.ModelTiepoint or TiffTags.GdalNoData or TiffTags.GdalMetadata);

    // A colour is written back as the first index that has it.
    private static bool UsesRepeatedColor(Plane indices, ushort[][] tables)
    {
        var seen = new HashSet<int>();
        var repeats = new List<byte>();
        for (int index = 0; index < tables[0].Length; index++)
        {
            if (!seen.Add(tables[0][index] << 16 | tables[1][index] << 8 | tables[2][index]))
            {
                repeats.Add((byte)index);
            }
        }

        var search = SearchValues.Create([.. repeats]);
        return Enumerable.Range(0, indices.Height).Any(y => indices.RowSpan<byte>(y).ContainsAny(search));
    }

    private static void Stretch(TiffPage page, Plane[] planes, ReadJob job)
    {
        if (page.SampleType != SampleType.Single && planes.Length > 0)
        {
            ColorModels.Stretch(planes, (1 << page.Bits) - 1, job.Cancellation);
        }
    }

    private static ushort[][] ReadPalette(TiffPage page)
    {
        int colors = 1 << page.Bits;
        long[] map = page.Directory.Numbers(TiffTags.ColorMap, 3 * colors);
        if (map.Length < 3 * colors)
        {
            throw page.Directory.Unreadable.Exists(entry => entry.Tag == TiffTags.ColorMap)
                ? ImageFileException.CutShort()
                : ImageFileException.Corrupt("its palette is missing or too short");
        }

        // Entries should have 16 bits, but some writers give 8.
        int factor = map.Max() > byte.MaxValue ? 1 : 257;
        ushort[] entries = Array.ConvertAll(map, entry => (ushort)(entry * factor));
        return [entries[..colors], entries[colors..(2 * colors)], entries[(2 * colors)..]];
    }
}
