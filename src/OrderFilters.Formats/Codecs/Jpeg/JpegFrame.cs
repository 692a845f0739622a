using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>The size and channels of a JPEG picture, and the last steps from coefficients to planes.</summary>
internal sealed unsafe class JpegFrame
{
    /// <summary>Reads a start-of-frame segment.</summary>
    public JpegFrame(ReadOnlySpan<byte> segment, bool progressive)
    {
        if (segment.Length < 6 || segment.Length < 6 + 3 * segment[5])
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }

        (Height, Width, Progressive) = (ReadUInt16BigEndian(segment[1..]), ReadUInt16BigEndian(segment[3..]), progressive);
        Components = new JpegComponent[segment[5]];
        if (segment[0] != 8 || Height == 0 || Components.Length is not (1 or 3 or 4))
        {
            throw ImageFileException.Unsupported(
                segment[0] != 8 ? $"{segment[0]}-bit JPEG" : Height == 0 ? "a JPEG height given after the data" : $"JPEG with {Components.Length} channels");
        }

        int widest = 1, tallest = 1;
        for (int i = 0; i < Components.Length; i++)
        {
            ReadOnlySpan<byte> fields = segment[(6 + 3 * i)..];
            int sampling = Components.Length == 1 ? 0x11 : fields[1], across = sampling >> 4, down = sampling & 15;
            Components[i] = across is >= 1 and <= 4 && down is >= 1 and <= 4 && fields[2] < 4
                ? new JpegComponent(fields[0], across, down, fields[2])
                : throw ImageFileException.Corrupt("its header is invalid");
            (widest, tallest) = (Math.Max(widest, across), Math.Max(tallest, down));
        }

        foreach (JpegComponent component in Components)
        {
            component.LayOut(Width, Height, widest, tallest, progressive);
            Blocks += (long)Integers.DivideUp(component.Width, JpegTables.BlockSide) * Integers.DivideUp(component.Height, JpegTables.BlockSide);
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool Progressive { get; }

    public JpegComponent[] Components { get; }

    /// <summary>Gets the blocks that hold part of the picture. Each takes at least a bit to code.</summary>
    public long Blocks { get; }

    /// <summary>Gets the tables and subsampling, once all scans are read.</summary>
    public JpegSettings Settings(bool fromYCbCr)
    {
        JpegComponent chroma = Components[Math.Min(1, Components.Length - 1)];
        ushort[][] steps = new ushort[Math.Min(3, Components.Length)][];
        for (int channel = 0; channel < steps.Length; channel++)
        {
            steps[channel] = Array.ConvertAll(Components[channel].Quantization!, step => (ushort)step);
        }

        return new JpegSettings(chroma.StepX, chroma.StepY, steps) { IsRgb = Components.Length == 3 && !fromYCbCr };
    }

    public void Allocate(Scratch scratch, CancellationToken cancellation)
    {
        BlockPool.EnsureAffordable((double)Blocks * JpegTables.BlockLength * (Progressive ? 3 : 2));
        foreach (JpegComponent component in Components)
        {
            long row = component.Stride * JpegTables.BlockSide;
            component.Samples = scratch.Take<byte>(row * component.BlocksDown);
            for (int y = 0; Progressive && y < component.BlocksDown; y++)
            {
                cancellation.ThrowIfCancellationRequested();
                NativeMemory.Clear(component.CoefficientsOf(0, y), (nuint)row);
            }
        }
    }

    /// <summary>Fills a plane for each channel once all scans are read, turning the first three from YCbCr to RGB if asked.</summary>
    public void Render(Plane[] planes, bool fromYCbCr, CancellationToken cancellation)
    {
        foreach (JpegComponent component in Progressive ? Components : [])
        {
            int rowLength = component.BlocksAcross * JpegTables.BlockLength;
            RowBands.ForEachRow(rowLength, component.BlocksDown, StartTransform, cancellation);

            Action<int> StartTransform(Scratch scratch)
            {
                short* copy = scratch.Take<short>(rowLength);
                return y => Transform(component, y, copy);
            }
        }

        RowBands.ForEachRow(Width, Height, Start, cancellation);

        Action<int> Start(Scratch scratch)
        {
            int room = Width + 4 * Block.Alignment;
            byte* buffers = scratch.Take<byte>(5L * room);
            return y => RenderRow(planes, y, fromYCbCr, buffers, room);
        }
    }

    [MethodImpl(Hot)]
    private static void Transform(JpegComponent component, int blockY, short* coded)
    {
        // Copied out, since the samples go where the coefficients are.
        NativeMemory.Copy(component.CoefficientsOf(0, blockY), coded, (nuint)(component.Stride * JpegTables.BlockSide));
        short* block = stackalloc short[JpegTables.BlockLength];
        int* places = stackalloc int[JpegTables.BlockLength];
        for (int k = 0; k < JpegTables.BlockLength; k++)
        {
            places[k] = Dct.PlaceOf(JpegTables.Zigzag[k]);
        }

        int[] steps = component.Quantization!;
        for (int blockX = 0; blockX < component.BlocksAcross; blockX++, coded += JpegTables.BlockLength)
        {
            for (int k = 0; k < JpegTables.BlockLength; k++)
            {
                block[places[k]] = (short)(coded[k] * steps[k]);
            }

            Dct.Inverse(block, component.SamplesOf(blockX, blockY), component.Stride);
        }
    }

    [MethodImpl(Hot)]
    private void RenderRow(Plane[] planes, int y, bool fromYCbCr, byte* buffers, int room)
    {
        ushort* sums = (ushort*)(buffers + 3 * room);
        if (fromYCbCr)
        {
            YCbCr.ToRgb(Components[0].FullRow(y, sums, buffers), Components[1].FullRow(y, sums, buffers + room), Components[2].FullRow(y, sums, buffers + 2 * room), planes, y);
        }

        for (int channel = fromYCbCr ? 3 : 0; channel < planes.Length; channel++)
        {
            Buffer.MemoryCopy(Components[channel].FullRow(y, sums, buffers), planes[channel].Row<byte>(y), Width, Width);
        }
    }
}
