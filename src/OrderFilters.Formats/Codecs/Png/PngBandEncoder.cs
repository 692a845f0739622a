using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Filters and packs bands of a frame, each by itself, so that together they are one zlib stream.</summary>
internal sealed unsafe class PngBandEncoder : IBandEncoder
{
    private const int RowsPerChoice = 8;

    private readonly PngWriter writer;
    private readonly PngHeader header;
    private readonly Plane[] planes;
    private readonly PngRecipe[] recipes;
    private readonly Deflater[] deflaters;
    private readonly int rowBytes;
    private readonly int bandHeight;
    private readonly byte* filtered;
    private byte* row;
    private byte* above;
    private Deflater best;
    private int filteredLength;

    public PngBandEncoder(PngWriter writer, PngHeader header, Plane[] planes, int bandHeight, PngRecipe[] recipes, Scratch scratch)
    {
        this.writer = writer;
        this.header = header;
        this.planes = planes;
        this.bandHeight = bandHeight;
        this.recipes = recipes;
        rowBytes = header.RowBytes(planes[0].Width);
        long longestBand = (1L + rowBytes) * Math.Min(bandHeight, Height);
        filtered = scratch.Take<byte>(longestBand);
        row = PngFilters.NewRow(rowBytes, scratch);
        above = PngFilters.NewRow(rowBytes, scratch);
        deflaters = Array.ConvertAll(recipes, recipe => new Deflater(longestBand, findRepeats: recipe.Level is not null, scratch, recipe.Level ?? 6));
        best = deflaters[0];
    }

    private int Height => planes[0].Height;

    /// <summary>Packs a band by each recipe, and gives the shortest.</summary>
    public ReadOnlySpan<byte> Encode(int band)
    {
        int top = band * bandHeight, bottom = Math.Min(Height, top + bandHeight);
        ReadOnlySpan<byte> shortest = default;
        for (int i = 0; i < recipes.Length; i++)
        {
            Filter(top, bottom, recipes[i].Filter);
            ReadOnlySpan<byte> packed = deflaters[i].Pack(new ReadOnlySpan<byte>(filtered, filteredLength), last: bottom == Height);
            if (i == 0 || packed.Length < shortest.Length)
            {
                shortest = packed;
                best = deflaters[i];
            }
        }

        return shortest[(band == 0 ? 0 : Deflater.HeaderBytes)..];
    }

    public void Write(int band, ReadOnlySpan<byte> encoded)
    {
        writer.Checksum = band == 0 ? best.Checksum : Deflater.JoinChecksums(writer.Checksum, best.Checksum, filteredLength);
        if ((band + 1) * bandHeight >= Height)
        {
            best.ReplaceChecksum(writer.Checksum);
        }

        writer.WriteData(encoded);
    }

    private void Filter(int top, int bottom, byte? fixedFilter)
    {
        byte filter = fixedFilter ?? PngFilters.None;
        byte* line = filtered;
        if (top > 0)
        {
            LoadRow(top - 1);
        }
        else
        {
            NativeMemory.Clear(row, (nuint)rowBytes);
        }

        for (int y = top; y < bottom; y++, line += 1L + rowBytes)
        {
            LoadRow(y);

            // The first row has nothing above it, so it says little about the second.
            if (fixedFilter is null && ((y - top) % RowsPerChoice == 0 || y == 1))
            {
                filter = PngFilters.Choose(row, above, rowBytes, header.PixelBytes, line + 1);
            }

            line[0] = filter;
            PngFilters.Apply(filter, row, above, rowBytes, header.PixelBytes, line + 1);
        }

        filteredLength = checked((int)(line - filtered));
    }

    private void LoadRow(int y)
    {
        byte* free = above;
        above = row;
        row = free;
        NarrowRows.Load(planes, y, header.Bits, row);
    }
}
