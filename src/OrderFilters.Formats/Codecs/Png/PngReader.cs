using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Reads PNG and APNG.</summary>
internal sealed class PngReader(PngHeader header, ByteSource source, ReadJob job)
{
    private const int LargestProfile = 16 << 20;

    private readonly List<PngChunk> data = [];
    private PngAnimation? animation;
    private byte[]? palette;
    private byte[]? transparency;
    private Resolution? resolution;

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
        var reader = new PngReader(header, source, job);
        while ((chunk = new PngChunk(source, chunk.End)).Type != "IEND")
        {
            job.Cancellation.ThrowIfCancellationRequested();
            reader.Take(chunk);
        }

        reader.AddFrames();
    }

    private void Take(PngChunk chunk)
    {
        switch (chunk.Type)
        {
            case "IDAT":
                data.Add(chunk);
                animation?.AddData(chunk, source);
                break;
            case "fdAT":
                animation?.AddData(chunk, source);
                break;
            case "acTL" when data.Count == 0:
                animation = new PngAnimation(chunk.Read(8));
                break;
            case "fcTL":
                animation?.BeginFrame(chunk.Read(PngAnimation.FrameControlLength));
                break;
            case "PLTE":
                palette = chunk.Read(3);
                break;
            case "tRNS" when header.Channels % 2 == 1:
                transparency = chunk.Read(header.Indexed ? 0 : 2 * header.Channels);
                break;
            case "pHYs":
                byte[] density = chunk.Read(9);
                resolution = Resolutions.From(ReadUInt32BigEndian(density), ReadUInt32BigEndian(density.AsSpan(4)), density[8] == 1 ? Resolutions.Meter : 0);
                break;
            case "iCCP":
                job.IccProfile ??= UnpackProfile(chunk.Read());
                break;
            case "eXIf":
                job.SetExif(chunk.Read());
                break;
            case [<= 'Z', ..]:
                chunk.Read();
                throw ImageFileException.Unsupported($"an unexpected critical chunk named {chunk.Type}");
        }
    }

    private void AddFrames()
    {
        if (data.Count == 0 || (header.Indexed && palette is null))
        {
            throw ImageFileException.Corrupt(data.Count == 0 ? "it has no pixel data" : "its palette is missing");
        }

        if (animation is null)
        {
            job.AddFrame(Decode(data, header.Width, header.Height), resolution);
        }
        else
        {
            animation.Play(header, Decode, resolution, job);
        }
    }

    private Plane[] Decode(List<PngChunk> chunks, int width, int height)
    {
        Plane[] planes = job.NewPlanes(width, height, header.Channels, PackedRows.TypeFor(header.Bits));
        PngRowDecoder.Decode(header, chunks, planes, job.Cancellation);
        return header.Indexed || header.Bits < 8 || transparency is not null ? Interpret(planes) : planes;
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

    private byte[] UnpackProfile(byte[] chunk)
    {
        // A name, its terminator and the compression method come first.
        int start = Math.Min(chunk.AsSpan().IndexOf((byte)0) + 2, chunk.Length);
        using var inflater = new Inflater(new MemoryStream(chunk, start, chunk.Length - start));
        var profile = new MemoryStream();
        byte[] piece = new byte[4096];
        for (int count; (count = inflater.Read(piece)) > 0;)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            profile.Write(piece, 0, profile.Length < LargestProfile ? count : throw ImageFileException.Unsupported("an ICC profile of more than 16 MB"));
        }

        return profile.ToArray();
    }
}
