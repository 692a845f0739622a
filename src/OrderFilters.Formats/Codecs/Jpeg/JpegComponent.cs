using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Basics;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>One channel of a JPEG frame, at its own resolution and padded to whole units.</summary>
internal sealed unsafe class JpegComponent(byte id, int across, int down, int quantizationSlot)
{
    public byte Id => id;

    /// <summary>Gets how many blocks wide this channel's part of a unit is.</summary>
    public int Across => across;

    /// <summary>Gets how many blocks high this channel's part of a unit is.</summary>
    public int Down => down;

    public int QuantizationSlot => quantizationSlot;

    /// <summary>Gets the pixels across for each sample.</summary>
    public int StepX { get; private set; }

    /// <summary>Gets the pixels down for each sample.</summary>
    public int StepY { get; private set; }

    public int Width { get; private set; }

    public int Height { get; private set; }

    public int BlocksAcross { get; private set; }

    public int BlocksDown { get; private set; }

    /// <summary>Gets the bytes from one row of samples to the next.</summary>
    public nint Stride { get; private set; }

    /// <summary>Gets or sets the steps, in coded order, that were in force at the first scan; null before it.</summary>
    public int[]? Quantization { get; set; }

    /// <summary>Gets or sets the samples. Until a progressive file's last scan, each row of blocks holds its coefficients instead.</summary>
    public byte* Samples { get; set; }

    /// <summary>Gets, for each coefficient, how many of its bits the scans have still to give.</summary>
    public byte[] MissingBits { get; } = NewMissingBits();

    public void LayOut(int width, int height, int widestAcross, int tallestDown, bool progressive)
    {
        if (widestAcross % across != 0 || tallestDown % down != 0)
        {
            throw ImageFileException.Unsupported("JPEG subsampling by a fraction");
        }

        (StepX, StepY) = (widestAcross / across, tallestDown / down);
        (Width, Height) = (Integers.DivideUp(width, StepX), Integers.DivideUp(height, StepY));
        BlocksAcross = Integers.DivideUp(width, JpegTables.BlockSide * widestAcross) * across;
        BlocksDown = Integers.DivideUp(height, JpegTables.BlockSide * tallestDown) * down;
        Stride = BlocksAcross * JpegTables.BlockSide * (progressive ? sizeof(short) : 1);
    }

    [MethodImpl(Inline)]
    public byte* SamplesOf(int blockX, int blockY) => Samples + (blockY * Stride + blockX) * JpegTables.BlockSide;

    /// <summary>Gets what the scans of a progressive file have given for a block so far, in coded order.</summary>
    [MethodImpl(Inline)]
    public short* CoefficientsOf(int blockX, int blockY) => (short*)Samples + ((long)blockY * BlocksAcross + blockX) * JpegTables.BlockLength;

    /// <summary>Gives a row at the picture's resolution: interpolated where it is doubled, and otherwise repeated.</summary>
    /// <param name="y">The picture's row.</param>
    /// <param name="sums">Room for a row of sums and one more on each side.</param>
    /// <param name="buffer">Room for the row, in case the stored one will not do.</param>
    [MethodImpl(Hot)]
    public byte* FullRow(int y, ushort* sums, byte* buffer)
    {
        byte* near = Samples + y / StepY * Stride;
        byte* far = StepY == 2 ? Samples + Math.Clamp(y / 2 + 2 * (y % 2) - 1, 0, Height - 1) * Stride : near;
        if (StepX == 2 && StepY <= 2 && Width > 2)
        {
            YCbCr.Weigh(near, far, sums + 1, Width);
            YCbCr.Double(sums + 1, Width, (ushort)(StepY == 2 ? 8 : 4), (ushort)(StepY == 2 ? 7 : 8), buffer);
        }
        else if (StepX > 1 || StepY == 2)
        {
            Resample(near, StepX == 1 ? far : near, 1 + y % 2, buffer);
        }
        else
        {
            return near;
        }

        return buffer;
    }

    private static byte[] NewMissingBits()
    {
        byte[] missing = new byte[JpegTables.BlockLength];
        missing.AsSpan().Fill(byte.MaxValue);
        return missing;
    }

    [MethodImpl(Hot)]
    private void Resample(byte* near, byte* far, int bias, byte* target)
    {
        for (int x = 0, width = Width, step = StepX; x < width; x++, target += step)
        {
            *(int*)target = ((3 * near[x] + far[x] + bias) >> 2) * 0x01010101;
        }
    }
}
