using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Codes bands of grey or 4:2:0 colour. A restart marker stands between bands, so each is independent.</summary>
internal sealed unsafe class JpegBandEncoder : IBandEncoder
{
    private const int Side = JpegTables.BlockSide;

    private readonly Plane[] planes;
    private readonly JpegBlockEncoder luma;
    private readonly JpegBlockEncoder? chroma;
    private readonly Stream output;
    private readonly int bandHeight;
    private readonly int unitSide;
    private readonly int paddedWidth;
    private readonly int stride;

    // A row of units: luma, then both chromas halved, then two rows of each at full size.
    private readonly byte* lumaRows;
    private readonly byte* chromaRows;
    private readonly byte* fullChroma;
    private readonly byte* coded;
    private readonly byte* stuffed;

    public JpegBandEncoder(Plane[] planes, JpegBlockEncoder luma, JpegBlockEncoder? chroma, int bandHeight, Stream output, Scratch scratch)
    {
        this.planes = planes;
        this.luma = luma;
        this.chroma = chroma;
        this.bandHeight = bandHeight;
        this.output = output;
        unitSide = UnitSide(planes.Length);
        paddedWidth = Integers.DivideUp(planes[0].Width, unitSide) * unitSide;
        stride = (int)planes[0].Stride + Block.Alignment;
        lumaRows = scratch.Take<byte>((4L * Side + 4) * stride);
        chromaRows = lumaRows + 2 * Side * stride;
        fullChroma = chromaRows + 2 * Side * stride;
        long longest = 2L * paddedWidth * bandHeight / JpegTables.BlockLength * JpegBlockEncoder.LongestBlock;
        coded = scratch.Take<byte>(3 * longest);
        stuffed = coded + longest;
    }

    /// <summary>Gets the side of the square of pixels that is coded together.</summary>
    public static int UnitSide(int channels) => channels == 1 ? Side : 2 * Side;

    public ReadOnlySpan<byte> Encode(int band)
    {
        var writer = new JpegBitWriter(coded);
        int[] previousDc = new int[3];
        int bottom = Math.Min(planes[0].Height, (band + 1) * bandHeight);
        for (int top = band * bandHeight; top < bottom; top += unitSide)
        {
            LoadUnits(top);
            EncodeUnits(top, previousDc, ref writer);
        }

        writer.PadWithOnes();
        int length = Stuff(new ReadOnlySpan<byte>(coded, (int)(writer.Position - coded)));
        stuffed[length++] = 0xFF;
        stuffed[length++] = bottom == planes[0].Height ? JpegMarkers.EndOfImage : (byte)(JpegMarkers.FirstRestart + band % 8);
        return new ReadOnlySpan<byte>(stuffed, length);
    }

    public void Write(int band, ReadOnlySpan<byte> encoded) => output.Write(encoded);

    // Past the right and bottom edges, the last column and row are repeated.
    private void LoadUnits(int top)
    {
        int width = planes[0].Width, height = planes[0].Height;
        for (int row = 0; row < unitSide; row++)
        {
            int y = Math.Min(top + row, height - 1);
            byte* lumaRow = lumaRows + row * stride, blueness = fullChroma + row % 2 * stride, redness = blueness + 2 * stride;
            if (chroma is null)
            {
                Buffer.MemoryCopy(planes[0].Row<byte>(y), lumaRow, width, width);
                Pad(lumaRow);
                continue;
            }

            YCbCr.FromRgb(planes, y, lumaRow, blueness, redness);
            Pad(lumaRow);
            for (int channel = 0; channel < 2; channel++)
            {
                byte* pair = fullChroma + 2 * channel * stride, halved = chromaRows + (channel * Side + row / 2) * stride;
                Pad(pair + row % 2 * stride);
                if (row % 2 == 1 && top + row > height)
                {
                    Buffer.MemoryCopy(halved - stride, halved, stride, stride);
                }
                else if (row % 2 == 1)
                {
                    YCbCr.Halve(pair, pair + stride, halved, paddedWidth / 2);
                }
            }
        }

        void Pad(byte* row) => NativeMemory.Fill(row + width, (nuint)(paddedWidth - width), row[width - 1]);
    }

    [MethodImpl(Hot)]
    private void EncodeUnits(int top, int[] previousDc, ref JpegBitWriter writer)
    {
        for (int left = 0; left < paddedWidth; left += unitSide)
        {
            for (int y = 0; y < unitSide; y += Side)
            {
                for (int x = left; x < left + unitSide; x += Side)
                {
                    if (x < planes[0].Width && top + y < planes[0].Height)
                    {
                        luma.Encode(lumaRows + y * stride + x, stride, ref previousDc[0], ref writer);
                    }
                    else
                    {
                        luma.EncodeFiller(ref writer);
                    }
                }
            }

            chroma?.Encode(chromaRows + left / 2, stride, ref previousDc[1], ref writer);
            chroma?.Encode(chromaRows + Side * stride + left / 2, stride, ref previousDc[2], ref writer);
        }
    }

    // A zero after each 0xFF tells it from a marker.
    private int Stuff(ReadOnlySpan<byte> data)
    {
        var target = new Span<byte>(stuffed, 2 * data.Length);
        int length = 0;
        for (int count; (count = data.IndexOf((byte)0xFF) + 1) > 0; data = data[count..])
        {
            data[..count].CopyTo(target[length..]);
            length += count;
            target[length++] = 0;
        }

        data.CopyTo(target[length..]);
        return length + data.Length;
    }
}
