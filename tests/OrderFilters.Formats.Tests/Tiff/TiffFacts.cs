using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using BitMiracle.LibTiff.Classic;
using OrderFilters.Formats.Codecs.Png;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Tests;

/// <summary>
/// Reads from a written file the facts that record_trips.py had GDAL, tifffile and ImageJ give.
/// The pixels come from LibTiff, and the meaning of the tags from the formats' own documents.
/// </summary>
internal sealed class TiffFacts
{
    private static readonly ushort[] LayoutTags = [256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 284, 292, 317, 322, 323, 324, 325, 338, 339, 347];

    private readonly byte[] file;

    public TiffFacts(string path)
    {
        file = File.ReadAllBytes(path);
        var structure = new TiffStructure(new ByteSource(new MemoryStream(file)));
        for (long offset = structure.FirstOffset; offset != 0; offset = Directories[^1].NextOffset)
        {
            Directories.Add(structure.ReadDirectory(offset));
        }
    }

    public List<TiffDirectory> Directories { get; } = [];

    public string Description => Text(TiffTags.Description);

    private IEnumerable<TiffDirectory> Pages => Directories.Where(page => page.Number(TiffTags.SubfileType, 0) != 4);

    public string Text(ushort tag, int page = 0) => Directories[page].Text(tag).TrimEnd('\0');

    public double[] Numbers(ushort tag, int page = 0) => Directories[page].Find(tag) is { } entry ? Directories[page].Field(entry).Numbers() : [];

    public double[] Pixels() => [.. Pages.SelectMany(Stored)];

    /// <summary>Gives a fact as text, or as numbers.</summary>
    public object Get(string fact) => fact switch
    {
        "tags" => string.Join(',', Directories.SelectMany((page, index) => page.Entries
            .Where(entry => !LayoutTags.Contains(entry.Tag))
            .Select(entry => $"{index}:{entry.Tag}={Crc32.Append(0, page.Bytes(entry)):x8}"))),
        "storage" => string.Join(',', Directories.Select(Storage)),
        "compression" => string.Join(',', Directories.Skip(1).Select(page => page.Number(TiffTags.Compression, 1))),
        "pixels" or "array" => Digest(Pixels()),
        "mask" => Digest(Stored(Directories[1])),
        "place" => Place(),
        "nodata" => new[] { Parse(Text(TiffTags.GdalNoData)) },
        "statistics" => new[] { "MINIMUM", "MAXIMUM", "MEAN", "STDDEV" }.Select(name => Parse(Regex.Match(Text(TiffTags.GdalMetadata), $"_{name}\"[^>]*>([^<]*)").Groups[1].Value)).ToArray(),
        "imagej" => ImageJ(),
        "labels" => Labels(),
        "ome" => Ome(),
        "shape" => Shape(),
        _ => throw new ArgumentException(fact),
    };

    public static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string Digest(double[] numbers) => Pictures.Hash(MemoryMarshal.AsBytes(numbers.AsSpan()))[..16];

    private static string Storage(TiffDirectory page) => string.Join(
        '/',
        page.Number(TiffTags.BitsPerSample, 1),
        page.Number(TiffTags.SampleFormat, 1),
        page.Number(TiffTags.Photometric, 1),
        page.Number(TiffTags.PlanarConfiguration, 1),
        string.Concat(page.Numbers(TiffTags.ExtraSamples, 4)));

    private static double Sample(byte[] row, int index, int bits, long format) => (bits, format) switch
    {
        (16, 3) => (double)BitConverter.ToHalf(row, 2 * index),
        (32, 3) => BitConverter.ToSingle(row, 4 * index),
        (64, 3) => BitConverter.ToDouble(row, 8 * index),
        (16, 2) => BitConverter.ToInt16(row, 2 * index),
        (32, 2) => BitConverter.ToInt32(row, 4 * index),
        (16, 1) => BitConverter.ToUInt16(row, 2 * index),
        (32, 1) => BitConverter.ToUInt32(row, 4 * index),
        _ => Enumerable.Range(index * bits, bits).Aggregate(0, (value, bit) => value << 1 | (row[bit / 8] >> (7 - bit % 8) & 1)),
    };

    private double[] Stored(TiffDirectory page)
    {
        using Tiff tiff = Tiff.ClientOpen("written", "r", new MemoryStream(file), new TiffStream());
        Assert.True(tiff.SetSubDirectory(page.Offset));
        int width = (int)page.Number(TiffTags.Width, 0);
        int height = (int)page.Number(TiffTags.Height, 0);
        int samples = (int)page.Number(TiffTags.SamplesPerPixel, 1);
        int planes = page.Number(TiffTags.PlanarConfiguration, 1) == 2 ? samples : 1;
        int bits = (int)page.Number(TiffTags.BitsPerSample, 1);
        long format = page.Number(TiffTags.SampleFormat, 1);
        double[] numbers = new double[width * height * samples];
        byte[] row = new byte[tiff.ScanlineSize()];
        for (int line = 0; line < planes * height; line++)
        {
            Assert.True(tiff.ReadScanline(row, line % height, (short)(line / height)));
            for (int i = 0; i < width * samples / planes; i++)
            {
                numbers[line % height * width * samples + i * planes + line / height] = Sample(row, i, bits, format);
            }
        }

        return numbers;
    }

    // GDAL's transform starts at the corner of the first pixel, and its control points are listed as they are.
    private double[] Place()
    {
        double[] tie = Numbers(TiffTags.ModelTiepoint);
        double[] scale = Numbers(TiffTags.ModelPixelScale);
        if (tie.Length > 6)
        {
            return [.. tie.Where((_, i) => i % 3 != 2)];
        }

        double[] m = tie.Length == 0 ? Numbers(TiffTags.ModelTransformation) : [scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]];
        double inset = Numbers(TiffTags.GeoKeys).Chunk(4).Any(key => key is [1025, 0, 1, 2]) ? 0.5 : 0;
        return [m[3] - inset * (m[0] + m[1]), m[0], m[1], m[7] - inset * (m[4] + m[5]), m[4], m[5]];
    }

    private double ImageJValue(string key, double otherwise) => Regex.Match(Description, $"\n{key}=(.*)") is { Success: true } line ? Parse(line.Groups[1].Value) : otherwise;

    // ImageJ takes no notice of a predictor under Deflate.
    private double[] ImageJ() => Numbers(TiffTags.Compression) is [8] && Numbers(TiffTags.Predictor) is [2] ? [] :
    [
        ImageJValue("channels", 1), ImageJValue("slices", 1), ImageJValue("frames", 1),
        1 / Numbers(TiffTags.XResolution)[0], 1 / Numbers(TiffTags.YResolution)[0], ImageJValue("spacing", 1), ImageJValue("finterval", 0),
        ImageJValue("xorigin", 0), ImageJValue("yorigin", 0), 1 - Numbers(TiffTags.Photometric)[0],
        Pixels().Sum(number => ImageJValue("c0", 0) + ImageJValue("c1", 1) * number),
    ];

    // The label of each slice, and the last colour of each lookup table.
    private string Labels()
    {
        Assert.Equal([1], Numbers(TiffTags.Compression));
        byte[] data = Directories[0].Bytes(TiffTags.ImageJMetadata);
        double[] lengths = Numbers(TiffTags.ImageJLengths);
        byte[][] blocks = [.. lengths.Select((length, i) => data.AsSpan((int)lengths[..i].Sum(), (int)length).ToArray())];
        string[] kinds = ["header", .. blocks[0][4..].Chunk(8).SelectMany(entry => Enumerable.Repeat(Encoding.ASCII.GetString(entry, 0, 4), entry[7]))];
        return string.Concat(kinds.Zip(blocks).Where(pair => pair.First == "labl").Select(pair => Encoding.BigEndianUnicode.GetString(pair.Second) + ","))
            + string.Concat(kinds.Zip(blocks).Where(pair => pair.First == "luts").Select(pair => $"{pair.Second[255]:x2}{pair.Second[511]:x2}{pair.Second[767]:x2},"));
    }

    private XElement OmePixels() => XDocument.Parse(Description).Descendants().Single(element => element.Name.LocalName == "Pixels");

    private string Ome()
    {
        XElement pixels = OmePixels();
        XNamespace ome = pixels.Name.Namespace;
        return string.Join(',', (string[])
        [
            .. new[] { "Type", "SizeX", "SizeY", "SizeC", "SizeZ", "SizeT", "PhysicalSizeZ" }.Select(name => (string)pixels.Attribute(name)),
            .. pixels.Elements(ome + "Channel").Select(channel => (string)channel.Attribute("Name")),
            .. pixels.Elements(ome + "Plane").Select(plane => string.Concat(plane.Attribute("TheC").Value, plane.Attribute("TheZ").Value, plane.Attribute("TheT").Value, "=", plane.Attribute("DeltaT").Value)),
        ]);
    }

    private string Shape()
    {
        (char Name, double Length)[] axes;
        if (Description.StartsWith('{'))
        {
            JsonElement json = JsonElement.Parse(Description);
            Assert.False(json.TryGetProperty("truncated", out _));
            axes = [.. json.GetProperty("axes").GetString().Zip(json.GetProperty("shape").EnumerateArray().Select(length => length.GetDouble()))];
        }
        else if (Description.StartsWith('<'))
        {
            axes = [.. OmePixels().Attribute("DimensionOrder").Value.Reverse().Select(name => (name, (double)OmePixels().Attribute($"Size{name}")))];
        }
        else
        {
            axes = [.. "TZCYX".Zip([ImageJValue("frames", 1), ImageJValue("slices", 1), ImageJValue("channels", 1), Numbers(TiffTags.Height)[0], Numbers(TiffTags.Width)[0]])];
        }

        axes = Array.FindAll(axes, axis => axis.Length > 1);
        return $"{string.Concat(axes.Select(axis => axis.Name))}:{string.Join(',', axes.Select(axis => axis.Length))}";
    }
}
