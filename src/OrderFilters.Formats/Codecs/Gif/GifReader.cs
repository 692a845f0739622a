using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Reads GIF. Each frame is the whole picture as an animation shows it.</summary>
internal sealed unsafe class GifReader
{
    // A small patch on a canvas of up to this many pixels is believed, though the file could not fill it.
    private const double PixelsTakenOnTrust = 1 << 24;

    private static readonly byte[] NoControl = new byte[4];

    private readonly ByteSource source;
    private readonly ReadJob job;
    private readonly int width;
    private readonly int height;
    private readonly byte[]? sharedPalette;
    private readonly byte[] background;
    private readonly List<Patch> patches = [];

    private GifReader(ByteSource source, ReadJob job)
    {
        this.source = source;
        this.job = job;
        byte[] header = source.Read(13);
        (width, height) = (ReadUInt16LittleEndian(header.AsSpan(6)), ReadUInt16LittleEndian(header.AsSpan(8)));
        sharedPalette = ReadPalette(header[10]);
        background = 3 * header[11] < sharedPalette?.Length ? [.. sharedPalette.AsSpan(3 * header[11], 3), byte.MaxValue] : [0, 0, 0, byte.MaxValue];
        ListPatches();
        job.LoseTrailer(source, source.Position);
        job.Items.Add(new CarriedItem(GifItems.Background, "", "the background colour", background[..3]) { IsHint = true });
        job.Items.Add(new CarriedItem(GifItems.SharedPalette, "", "the shared palette", sharedPalette ?? []) { IsHint = true });
        if (header[12] != 0)
        {
            // A pixel's width, in 64ths of its height, less 15.
            job.Items.Add(CarriedKinds.NewDensity(64, header[12] + 15) with { IsHint = header[12] + 15 == 64 });
        }

        // Browsers enlarge a canvas that its first patch does not fit.
        (width, height) = (Math.Max(width, patches[0].Left + patches[0].Width), Math.Max(height, patches[0].Top + patches[0].Height));
    }

    public static void Read(ByteSource source, ReadJob job) => new GifReader(source, job).Play();

    private byte[]? ReadPalette(byte flags) => (flags & GifBlocks.HasPalette) != 0 ? source.Read(6 << (flags & 7)) : null;

    // GIF89a leaves the colours to the reader then, and recommends black and white for the first two.
    private byte[] StandInPalette()
    {
        job.Remark("The GIF has no palette, so it was read as black, white and greys.");
        return [.. Enumerable.Range(0, 3 * GifPalette.Size).Select(at => (byte)(at / 3 == 1 ? byte.MaxValue : at / 3))];
    }

    private void ListPatches()
    {
        job.PlayCount = 1;
        byte[] control = NoControl;
        for (byte kind; (kind = NextBlockKind(control)) != GifBlocks.Trailer;)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (kind == GifBlocks.Picture)
            {
                byte[] place = source.Read(9);
                patches.Add(new Patch(place, control, ReadPalette(place[8]) ?? sharedPalette ?? StandInPalette(), source.ReadByte(), source.Position, ReadSubBlocks(null)));
                control = NoControl;
            }
            else if (kind == GifBlocks.Extension)
            {
                control = ReadExtension() ?? control;
            }
            else if (kind != 0)
            {
                throw ImageFileException.Corrupt("it has a block of no known kind");
            }
        }

        if (patches.Count == 0)
        {
            throw ImageFileException.Corrupt("it has no pixel data");
        }
    }

    // Returns a graphic control block, which applies to the next patch.
    private byte[]? ReadExtension()
    {
        long start = source.Position;
        source.ReadByte();
        ReadSubBlocks(null);
        byte[] extension = source.ReadAt(start, source.Position - start);
        if (extension[0] == GifBlocks.GraphicControl)
        {
            return extension[1] >= 4 ? extension[2..6] : null;
        }

        GifExtensions.Read(extension, job);
        return null;
    }

    // A file that ends after its only picture lacks nothing, unless it gave signs of being an animation.
    private byte NextBlockKind(byte[] pendingControl)
    {
        if (source.Position == source.Length && patches is [{ Delay: 0 }] && !job.IsAnimation && pendingControl == NoControl)
        {
            job.Remark("The GIF's end marker is missing, but the picture is whole.");
            return GifBlocks.Trailer;
        }

        return source.ReadByte();
    }

    // Joins up to so many bytes at the target, or only counts them.
    private long ReadSubBlocks(byte* target, long room = 0)
    {
        byte* discard = stackalloc byte[byte.MaxValue];
        long total = 0;
        for (int length; (length = source.ReadByte()) > 0; total += length)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            source.Read(new Span<byte>(total + length <= room ? target + total : discard, length));
        }

        return total;
    }

    private void Play()
    {
        job.Claim(width, height, patches.Count);
        double patchPixels = patches.Sum(patch => (double)patch.Width * patch.Height);
        job.RequireData(Math.Max(patchPixels, (double)width * height - PixelsTakenOnTrust) / LzwDecoder.BestRatio, source);
        if (patches.Exists(patch => (long)patch.Width * patch.Height > Math.Max(PixelsTakenOnTrust, (long)width * height)))
        {
            throw ImageFileException.Corrupt("a frame is far larger than the picture");
        }

        Patch first = patches[0];
        bool covers = first.Width == width && first.Height == height, startsOpaque = covers && first.ClearIndex < 0;
        job.IsAnimation |= patches.Count > 1;
        bool standAlone = patches.Count == 1
            ? covers
            : patches.TrueForAll(patch => patch.Width == width && patch.Height == height && patch is { Left: 0, Top: 0, ClearIndex: < 0 });
        if (standAlone)
        {
            patches.ForEach(patch => AddFrame(job.Raw ? [DecodeIndices(patch)] : Decode(patch, withAlpha: !startsOpaque), patch, job.Raw));
            return;
        }

        if (job.Raw)
        {
            job.Remark(Canvas.NotRawWarning);
        }

        var canvas = new Canvas(width, height, 4, SampleType.Byte, job);
        foreach (Patch patch in patches)
        {
            bool keep = patch.Disposal != GifBlocks.DisposeToPrevious || (startsOpaque && ReferenceEquals(patch, first));
            AddFrame(canvas.Draw(Decode(patch, withAlpha: true), patch.Left, patch.Top, blend: patch.ClearIndex >= 0, keep), patch, isRaw: false);
            if (patch.Disposal == GifBlocks.DisposeToBackground)
            {
                canvas.Fill(patch.Left, patch.Top, patch.Width, patch.Height, startsOpaque && patch.ClearIndex < 0 ? background : new byte[4]);
            }
        }

        if (startsOpaque)
        {
            job.DropOpaqueAlpha();
        }
    }

    private void AddFrame(Plane[] planes, Patch patch, bool isRaw)
    {
        PageStorage storage = Palettes.StorageOf(8, patch.Colors, patch.ClearIndex < 0 ? null : patch.Alphas, isRaw);
        job.AddFrame(planes, delayMilliseconds: patch.Delay, metadata: new FrameMetadata { Storage = storage, Coding = new PageCoding(CodingMethod.Lzw) });
    }

    private Plane[] Decode(Patch patch, bool withAlpha) =>
        ColorModels.ExpandPalette(DecodeIndices(patch), ColorModels.PaletteTables(patch.Colors, withAlpha ? patch.Alphas : null), job);

    private Plane DecodeIndices(Patch patch)
    {
        if (patch.LiteralBits is < 1 or >= LzwDecoder.WidestCode || patch.Width == 0 || patch.Height == 0)
        {
            throw ImageFileException.Corrupt("the header of a frame is invalid");
        }

        Plane indices = job.NewPlanes(patch.Width, patch.Height, 1, SampleType.Byte)[0];
        using (var scratch = new Scratch())
        {
            long count = (long)patch.Width * patch.Height;
            byte* packed = scratch.Take<byte>(patch.Length), row = scratch.Take<byte>(count);
            source.Position = patch.Offset;
            ReadSubBlocks(packed, patch.Length);
            new LzwDecoder(scratch).Decode(packed, patch.Length, row, count, patch.LiteralBits, tiffOrder: false, job.Cancellation);

            // Each pass is a first row and a step.
            for (ReadOnlySpan<byte> pass = patch.Interlaced ? [0, 8, 4, 8, 2, 4, 1, 2] : [0, 1]; !pass.IsEmpty; pass = pass[2..])
            {
                for (int y = pass[0]; y < patch.Height; y += pass[1], row += patch.Width)
                {
                    PackedRows.Store(row, patch.Width, [indices], y);
                }
            }
        }

        return indices;
    }

    private sealed record Patch(byte[] Place, byte[] Control, byte[] Palette, int LiteralBits, long Offset, long Length)
    {
        public int Left => ReadUInt16LittleEndian(Place);

        public int Top => ReadUInt16LittleEndian(Place.AsSpan(2));

        public int Width => ReadUInt16LittleEndian(Place.AsSpan(4));

        public int Height => ReadUInt16LittleEndian(Place.AsSpan(6));

        public bool Interlaced => (Place[8] & GifBlocks.Interlaced) != 0;

        public int Disposal => Control[0] >> 2 & 7;

        public int Delay => GifBlocks.MillisecondsPerTick * ReadUInt16LittleEndian(Control.AsSpan(1));

        public int ClearIndex => Control[0] % 2 == 1 ? Control[3] : -1;

        /// <summary>Gets the palette with black for the clear index, which has no colour and may lie past the palette's end.</summary>
        public byte[] Colors
        {
            get
            {
                byte[] colors = [.. Palette, .. new byte[Math.Max(0, 3 * ClearIndex + 3 - Palette.Length)]];
                colors.AsSpan(3 * Math.Max(0, ClearIndex), ClearIndex < 0 ? 0 : 3).Clear();
                return colors;
            }
        }

        /// <summary>Gets the alphas up to the clear index. All later ones are opaque.</summary>
        public byte[] Alphas => ClearIndex < 0 ? [] : [.. Enumerable.Repeat(byte.MaxValue, ClearIndex), 0];
    }
}
