using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Reads PNG and APNG.</summary>
internal sealed class PngReader(PngHeader header, ByteSource source, ReadJob job)
{
    private readonly List<PngChunk> data = [];
    private readonly PngAnimation animation = new();
    private readonly PngMetadataReader metadata = new(header, job);
    private byte[]? palette;
    private byte[]? transparency;

    // Only indices and narrow greys are stored as other numbers than scripts see, and a blend of frames has no indices.
    private bool IsRaw => job.Raw && (header.Indexed || header.Bits < 8) && !animation.Blends;

    public static void Read(ByteSource source, ReadJob job)
    {
        if (!PngHeader.Signature.SequenceEqual(source.ReadAt(0, PngHeader.Signature.Length)))
        {
            throw ImageFileException.Corrupt("its PNG signature was altered, as by a transfer in text mode");
        }

        var chunk = new PngChunk(source, PngHeader.Signature.Length);
        var header = new PngHeader(chunk.Type switch
        {
            "IHDR" => chunk.Read(),
            "CgBI" => throw ImageFileException.Unsupported("Apple's CgBI variant of PNG"),
            _ => throw ImageFileException.Corrupt("it does not start with a header"),
        });
        job.Claim(header.Width, header.Height);
        job.RequireData((double)header.Width * header.Height * header.Channels * header.Bits / 8 / Inflater.BestRatio, source);
        new PngReader(header, source, job).ReadFrom(chunk.End);
    }

    private void ReadFrom(long position)
    {
        while (true)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            PngChunk chunk;
            try
            {
                chunk = new PngChunk(source, position);
            }
            catch (ImageFileException refusal) when (data.Count > 0 && !animation.IsAnnounced)
            {
                AddStillDespite(refusal);
                return;
            }

            position = chunk.End;
            if (chunk.Type == "IEND")
            {
                job.LoseTrailer(source, position);
                AddFrames();
                return;
            }

            Take(chunk);
        }
    }

    // The chunks break off after some pixel data, which may be all of it.
    private void AddStillDespite(ImageFileException refusal)
    {
        try
        {
            AddFrames();
        }
        catch (ImageFileException later) when (later.Error == ImageFileError.FileCorrupt)
        {
            throw refusal;
        }

        string flaw = refusal.Error == ImageFileError.FileCutShort ? "cut short" : "damaged";
        job.Warn($"The PNG is {flaw} after its pixels, which are whole. Any metadata that followed them is missing.", LossKind.Metadata);
    }

    private void Take(PngChunk chunk)
    {
        switch (chunk.Type)
        {
            case "IDAT":
                data.Add(chunk);
                animation.AddData(chunk, source);
                break;
            case "fdAT" when animation.IsAnnounced:
                animation.AddData(chunk, source);
                break;
            case "acTL" when data.Count == 0:
                animation.Announce(chunk.Read(8));
                break;
            case "fcTL" when animation.IsAnnounced || data.Count == 0:
                animation.BeginFrame(chunk.Read(PngAnimation.FrameControlLength));
                break;
            case "acTL" or "fcTL" or "fdAT":
                job.Lose("The source's animation chunks were left out, because no acTL chunk comes before the pixels.", LossKind.Metadata);
                break;
            case "PLTE" when header.Indexed:
                palette = chunk.Read(3);
                break;
            case "PLTE":
                job.Items.Add(new CarriedItem(PngItems.SuggestedPalette, chunk.Type, "the suggested palette", chunk.Read()) { IsHint = true });
                break;
            case "tRNS" when header.Channels % 2 == 1:
                transparency = header.Indexed ? chunk.Read() : chunk.Read(2 * header.Channels)[..(2 * header.Channels)];
                break;
            case "tRNS":
                // Beside an alpha channel it means nothing.
                break;
            case [<= 'Z', ..]:
                chunk.Read();
                throw ImageFileException.Unsupported($"an unexpected critical chunk named {chunk.Type}");
            default:
                metadata.Take(chunk, palette, isLate: data.Count > 0);
                break;
        }
    }

    private void AddFrames()
    {
        if (data.Count == 0 || (header.Indexed && palette is null))
        {
            throw ImageFileException.Corrupt(data.Count == 0 ? "it has no pixel data" : "its palette is missing");
        }

        if (transparency is not null && !header.Indexed)
        {
            job.Items.Add(new CarriedItem(PngItems.ColorKey, "tRNS", "the transparent colour", transparency) { IsHint = !IsRaw, Describes = Aspects.SampleType });
        }

        if (job.Raw && header.Indexed && !IsRaw)
        {
            job.Remark(Canvas.NotRawWarning);
        }

        PageStorage storage = header.Indexed
            ? Palettes.StorageOf(header.Bits, palette!, transparency, IsRaw)
            : new PageStorage(header.Bits, header.Channels + (transparency is null || IsRaw ? 0 : 1)) { IsRaw = IsRaw };
        if (animation.IsAnnounced)
        {
            animation.Play(header, Decode, AddFrame, job);
        }
        else
        {
            AddFrame(Decode(data, header.Width, header.Height), data, 0);
        }

        void AddFrame(Plane[] planes, List<PngChunk> chunks, int delay)
        {
            long bytes = 0;
            chunks.ForEach(chunk => bytes += chunk.Length);
            var page = new FrameMetadata { Storage = storage, Coding = new PageCoding(CodingMethod.Deflate) { Bytes = bytes } };
            job.AddFrame(planes, metadata.Resolution, delay, metadata: page);
        }
    }

    private Plane[] Decode(List<PngChunk> chunks, int width, int height)
    {
        Plane[] planes = job.NewPlanes(width, height, header.Channels, PackedRows.TypeFor(header.Bits));
        PngRowDecoder.Decode(header, chunks, planes, job.Cancellation);
        return !IsRaw && (header.Indexed || header.Bits < 8 || transparency is not null) ? Interpret(planes) : planes;
    }

    private Plane[] Interpret(Plane[] stored)
    {
        if (header.Indexed)
        {
            return ColorModels.ExpandPalette(stored[0], ColorModels.PaletteTables(palette!, transparency), job);
        }

        int maximum = (1 << header.Bits) - 1;
        ColorModels.Stretch(stored, maximum, job.Cancellation);
        if (transparency is null)
        {
            return stored;
        }

        double[] key = new double[stored.Length];
        for (int channel = 0; channel < key.Length; channel++)
        {
            key[channel] = (double)(ReadUInt16BigEndian(transparency.AsSpan(2 * channel)) & maximum) / maximum;
        }

        return ColorModels.AddKeyedAlpha(stored, key, job);
    }
}
