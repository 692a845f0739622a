using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Reads BMP: under a palette, in runs, or with any colour masks.</summary>
internal sealed unsafe class BmpReader(BmpHeader header, ByteSource source, ReadJob job)
{
    public static void Read(ByteSource source, ReadJob job)
    {
        var header = new BmpHeader(source);
        job.Claim(header.Width, header.Height);
        if (!header.IsRunLength)
        {
            job.RequireData(header.DataOffset + (double)BmpHeader.RowBytes(header.Width, header.Bits) * header.Height, source);
        }

        new BmpReader(header, source, job).ReadPicture();
    }

    private void ReadPicture()
    {
        PageStorage? storage = null;
        Plane[] planes = header.Bits <= 8 ? ReadIndexed(out storage) : ReadColors();
        long end = source.Position;
        header.ReadColorSpace(source, job);
        if (job.IccProfile is null)
        {
            job.LoseTrailer(source, Math.Max(end, header.DataOffset + header.DataLength));
        }

        var coding = new PageCoding(header.IsRunLength ? CodingMethod.BmpRuns : CodingMethod.None);
        job.AddFrame(planes, header.Resolution, metadata: new FrameMetadata { Storage = storage ?? new PageStorage(8, planes.Length), Coding = coding });
    }

    private Plane[] ReadIndexed(out PageStorage storage)
    {
        byte[] palette = header.ReadPalette(source);
        storage = Palettes.StorageOf(header.Bits, palette, null, job.Raw);
        Plane[] indices = header.IsRunLength ? [BmpRuns.Decode(header, source, job)] : NewPlanes(1);
        if (!header.IsRunLength)
        {
            using var scratch = new Scratch();
            byte* samples = scratch.Take<byte>(header.Width);
            ForEachRow((row, y) => PackedRows.Store(PackedRows.Unpack((byte*)row, indices[0].Width, header.Bits, bigEndian: true, samples), indices[0].Width, indices, y));
        }

        return job.Raw ? indices : ColorModels.ExpandPalette(indices[0], ColorModels.PaletteTables(palette, null), job);
    }

    private Plane[] ReadColors()
    {
        uint[] fields = header.Masks;
        if (header.Bits == 24 || (header.Bits == 32 && fields is [0xFF0000, 0xFF00, 0xFF, 0 or 0xFF000000]))
        {
            Plane[] stored = NewPlanes(header.Bits / 8);
            ForEachRow((row, y) => PackedRows.Store((byte*)row, stored[0].Width, stored, y));
            Plane[] colors = [stored[2], stored[1], stored[0]];
            return stored.Length == 4 && IsAlpha(stored[3]) ? [.. colors, stored[3]] : colors;
        }

        var masks = new BmpMasks(fields, header.Bits);
        Plane[] planes = NewPlanes(masks.Channels);
        ForEachRow((row, y) => masks.Unpack((byte*)row, header.Bits, planes, y));
        if (masks.WidestBits > 8)
        {
            job.Warn($"The samples have {masks.WidestBits} bits, and were rounded to 8.");
        }
        else if (header.Bits == 16)
        {
            job.Items.Add(new CarriedItem(BmpItems.Masks, "", "the colour masks", MemoryMarshal.AsBytes(fields.AsSpan()).ToArray()) { IsHint = true });
        }

        return planes;
    }

    // Where the header leaves it open, a fourth byte that is the same black or white all over is only padding.
    private bool IsAlpha(Plane fourth) => header.HasAlphaMask || (header.MayHaveAlpha && !PlaneSurvey.HoldsOnly(fourth, 0, 0) && !PlaneSurvey.IsOpaque(fourth));

    private Plane[] NewPlanes(int channels) => job.NewPlanes((int)header.Width, (int)header.Height, channels, SampleType.Byte);

    private void ForEachRow(Action<nint, int> store)
    {
        using var scratch = new Scratch();
        int rowBytes = checked((int)BmpHeader.RowBytes(header.Width, header.Bits)), height = (int)header.Height;
        byte* row = scratch.Take<byte>(rowBytes);
        source.Position = header.DataOffset;
        for (int y = 0; y < height; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            source.Read(new Span<byte>(row, rowBytes));
            store((nint)row, header.TopDown ? y : height - 1 - y);
        }
    }
}
