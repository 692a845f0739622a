using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Codes bands of grey or colour. A restart marker stands between bands, so each is independent.</summary>
internal sealed unsafe class JpegBandEncoder : IBandEncoder
{
    private const int Side = JpegTables.BlockSide;

    private readonly Plane[] planes;
    private readonly JpegSettings settings;
    private readonly JpegBlockEncoder[] channels;
    private readonly Stream output;
    private readonly int firstRow;
    private readonly int height;
    private readonly int bandHeight;
    private readonly int unitWidth;
    private readonly int unitHeight;
    private readonly int paddedWidth;
    private readonly int stride;

    // A row of units: luma, then both chromas as they are coded, then two rows of each at full size.
    private readonly byte* lumaRows;
    private readonly byte* chromaRows;
    private readonly byte* fullChroma;
    private readonly byte* coded;
    private readonly byte* stuffed;

    public JpegBandEncoder(Plane[] planes, Range rows, JpegSettings settings, JpegBlockEncoder[] channels, int bandHeight, Stream output, Scratch scratch)
    {
        this.planes = planes;
        this.settings = settings;
        this.channels = channels;
        this.bandHeight = bandHeight;
        this.output = output;
        (firstRow, height) = rows.GetOffsetAndLength(planes[0].Height);
        unitWidth = Side * settings.Across;
        unitHeight = Side * settings.Down;
        paddedWidth = Integers.DivideUp(planes[0].Width, unitWidth) * unitWidth;
        stride = (int)planes[0].Stride + Block.Alignment;
        lumaRows = scratch.Take<byte>((4L * Side + 4) * stride);
        chromaRows = lumaRows + 2 * Side * stride;
        fullChroma = chromaRows + 2 * Side * stride;
        long units = (long)(paddedWidth / unitWidth) * (bandHeight / unitHeight);
        long longest = units * (settings.Across * settings.Down + planes.Length - 1) * JpegBlockEncoder.LongestBlock;
        coded = scratch.Take<byte>(3 * longest);
        stuffed = coded + longest;
    }

    public ReadOnlySpan<byte> Encode(int band)
    {
        var writer = new JpegBitWriter(coded);
        int[] previousDc = new int[3];
        int bottom = Math.Min(height, (band + 1) * bandHeight);
        for (int top = band * bandHeight; top < bottom; top += unitHeight)
        {
            LoadUnits(top);
            EncodeUnits(top, previousDc, ref writer);
        }

        writer.PadWithOnes();
        int length = Stuff(new ReadOnlySpan<byte>(coded, (int)(writer.Position - coded)));
        stuffed[length++] = 0xFF;
        stuffed[length++] = bottom == height ? JpegMarkers.EndOfImage : (byte)(JpegMarkers.FirstRestart + band % 8);
        return new ReadOnlySpan<byte>(stuffed, length);
    }

    public void Write(int band, ReadOnlySpan<byte> encoded) => output.Write(encoded);

    // Past the right and bottom edges, the last column and row are repeated.
    [MethodImpl(Hot)]
    private void LoadUnits(int top)
    {
        for (int row = 0; row < unitHeight; row++)
        {
            int y = firstRow + Math.Min(top + row, height - 1);
            byte* luma = lumaRows + row * stride;
            byte* blueness = fullChroma + row % settings.Down * stride, redness = blueness + 2 * stride;
            LoadRow(y, luma, blueness, redness);
            Pad(luma);
            if (planes.Length == 1)
            {
                continue;
            }

            Pad(blueness);
            Pad(redness);
            if ((row + 1) % settings.Down == 0)
            {
                bool belowPicture = top + row + 1 - settings.Down >= height;
                byte* target = chromaRows + row / settings.Down * stride;
                Subsample(fullChroma, target, belowPicture);
                Subsample(fullChroma + 2 * stride, target + Side * stride, belowPicture);
            }
        }
    }

    [MethodImpl(Inline)]
    private void LoadRow(int y, byte* first, byte* second, byte* third)
    {
        if (planes.Length == 3 && !settings.IsRgb)
        {
            YCbCr.FromRgb(planes, y, first, second, third);
            return;
        }

        for (int channel = 0; channel < planes.Length; channel++)
        {
            byte* target = channel == 0 ? first : channel == 1 ? second : third;
            NativeMemory.Copy(planes[channel].Row<byte>(y), target, (nuint)planes[0].Width);
        }
    }

    [MethodImpl(Inline)]
    private void Subsample(byte* upper, byte* target, bool belowPicture)
    {
        byte* lower = upper + (settings.Down - 1) * stride;
        if (belowPicture)
        {
            NativeMemory.Copy(target - stride, target, (nuint)stride);
        }
        else if (settings.Across == 2)
        {
            YCbCr.Halve(upper, lower, target, paddedWidth / 2);
        }
        else
        {
            YCbCr.Average(upper, lower, target, paddedWidth);
        }
    }

    [MethodImpl(Inline)]
    private void Pad(byte* row)
    {
        int width = planes[0].Width;
        NativeMemory.Fill(row + width, (nuint)(paddedWidth - width), row[width - 1]);
    }

    [MethodImpl(Hot)]
    private void EncodeUnits(int top, int[] previousDc, ref JpegBitWriter writer)
    {
        JpegBlockEncoder luma = channels[0];
        int width = planes[0].Width;
        for (int left = 0, chromaLeft = 0; left < paddedWidth; left += unitWidth, chromaLeft += Side)
        {
            for (int y = 0; y < unitHeight; y += Side)
            {
                for (int x = left; x < left + unitWidth; x += Side)
                {
                    if (x < width && top + y < height)
                    {
                        luma.Encode(lumaRows + y * stride + x, stride, ref previousDc[0], ref writer);
                    }
                    else
                    {
                        luma.EncodeFiller(ref writer);
                    }
                }
            }

            for (int channel = 1; channel < channels.Length; channel++)
            {
                channels[channel].Encode(chromaRows + (channel - 1) * Side * stride + chromaLeft, stride, ref previousDc[channel], ref writer);
            }
        }
    }

    // A zero after each 0xFF tells it from a marker.
    [MethodImpl(Hot)]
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
