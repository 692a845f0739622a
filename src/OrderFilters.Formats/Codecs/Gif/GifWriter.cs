using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using static OrderFilters.Formats.Codecs.Gif.GifBlocks;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Writes GIF. Of an animation's later frames, only what changes is written.</summary>
internal sealed class GifWriter(WriteJob job)
{
    private const byte EightBitColors = 0x70;

    private readonly CanvasMetadata metadata = new(job);
    private byte[] sharedTable = [];

    private bool HasAlpha => job.Channels % 2 == 0;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("GIF", ushort.MaxValue, animated: true);
        job.Fit("GIF", job.Channels, SampleType.Byte);
        job.Keep(Traits.Timing | (job.Options.Compression == FileCompression.Lzw ? Traits.Compression : Traits.None));
        if (job.Channels % 2 == 0 && !Array.TrueForAll(job.Frames, frame => PlaneSurvey.HoldsOnly(frame.Planes[^1], 0, byte.MaxValue)))
        {
            job.Warn("GIF cannot hold partial alpha, so each pixel became opaque or transparent.");
        }

        new GifWriter(job).WriteFile();
    }

    private static (byte[] Triples, int? Clear) SourcePalette(Frame frame)
    {
        if (frame.Metadata.Storage is not { Palette: { } palette, Bits: <= 8 })
        {
            return ([], null);
        }

        byte[] triples = new byte[3 * Math.Min(palette[0].Length, GifPalette.Size)];
        for (int i = 0; i < triples.Length; i++)
        {
            triples[i] = (byte)(palette[i % 3][i / 3] >> 8);
        }

        return (triples, palette.Length == 4 && Array.IndexOf(palette[3], (ushort)0, 0, triples.Length / 3) is >= 0 and int clear ? clear : null);
    }

    private void WriteFile()
    {
        // What the canvas shows before each frame; null where the frame is to be written whole.
        Frame? shown = null;
        for (int index = 0; index < job.FrameCount; index++)
        {
            using Frame? before = shown;
            shown = WriteFrame(index, before?.Planes);
            job.Cancellation.ThrowIfCancellationRequested();
        }

        shown?.Dispose();
        job.Output.WriteByte(Trailer);
    }

    private Frame? WriteFrame(int index, Plane[]? shown)
    {
        Frame frame = job.Frames[index], next = job.Frames[(index + 1) % job.FrameCount];
        GifPalette? raw = RawPalette(frame);
        PixelRectangle area = Patches.Changed(raw is null ? shown : null, frame.Planes);

        // Only a frame's own rectangle can be cleared after it.
        PixelRectangle? uncovered = HasAlpha ? GifChanges.Uncovered(frame.Planes[^1], next.Planes[^1]) : null;
        area = GifChanges.Around(area, uncovered ?? area);
        bool mustClear = uncovered is not null || raw?.ClearIndex is not null;
        GifPalette[] choices = raw is not null ? [raw] : Choices(frame, area, shown);
        if (index == 0)
        {
            WriteHeader(frame, choices[0]);
        }

        job.Output.Write(choices.Select(palette => Encode(palette, area, frame.DelayMilliseconds, mustClear)).MinBy(bytes => bytes.Length));
        return raw is not null ? null : mustClear ? GifChanges.Cleared(frame, area) : frame.Share();
    }

    private GifPalette? RawPalette(Frame frame)
    {
        if (frame.Metadata.Storage is not { IsRaw: true, Palette: { } palette, Bits: <= 8, Channels: 1 } storage
            || (palette.Length == 4 && palette[3].Count(alpha => alpha != ushort.MaxValue) != (palette[3].Contains((ushort)0) ? 1 : 0))
            || StoredSamples.TryRestore(frame, storage, job.Cancellation) is not { } planes)
        {
            return null;
        }

        using var stored = new Frame(planes);
        byte[] indices = new byte[frame.Width * frame.Height];
        RowBands.ForEachRow(planes[0], y => planes[0].RowSpan<byte>(y).CopyTo(indices.AsSpan(y * frame.Width)), job.Cancellation);
        job.Keep(storage);
        (byte[] triples, int? clear) = SourcePalette(frame);
        return new GifPalette(triples, indices, clear);
    }

    // A patch as it is, and with its unchanged pixels left transparent. Either may be shorter, or the only one that 256 colours hold.
    private GifPalette[] Choices(Frame frame, PixelRectangle area, Plane[]? shown)
    {
        using var whole = new Frame(Patches.Cut(frame.Planes, area));
        using Frame? changes = shown is null ? null : new Frame(GifChanges.Of(whole.Planes, shown, area));
        GifPalette[] exact = [.. new[] { Exact(whole, frame), changes is null ? null : Exact(changes, frame) }.OfType<GifPalette>()];
        if (exact.Length > 0)
        {
            return exact;
        }

        job.Warn("GIF holds 256 colours a frame, so colours were lost.");
        return [GifQuantizer.Reduce((changes ?? whole).Planes, job.Cancellation)];
    }

    // Under the file's palette, or else the frame's source's, or else one of its own.
    private GifPalette? Exact(Frame patch, Frame frame)
    {
        (byte[] triples, int? clear) = frame.Metadata.Storage is { IsRaw: false } ? SourcePalette(frame) : ([], null);
        if (sharedTable.Length > 0 && Under(sharedTable) is { } shared && shared.IsServedBy(sharedTable))
        {
            return shared;
        }

        return (triples.Length > 0 ? Under(triples) : null) ?? Under([]);

        GifPalette? Under(byte[] given) => GifPalette.Exact(patch.Planes, given, 3 * clear < given.Length ? clear : null, job.Cancellation);
    }

    // The file's palette is the source's if the first frame can use that, and else the first frame's.
    private void WriteHeader(Frame first, GifPalette palette)
    {
        byte[] source = metadata.TakeOne(GifItems.SharedPalette)?.Bytes ?? [];
        (sharedTable, int bits) = (source.Length <= 3 * GifPalette.Size && palette.IsServedBy(source) ? palette with { Triples = source } : palette).Table;
        byte[] color = metadata.TakeOne(GifItems.Background)?.Bytes ?? [];
        int background = Math.Max(0, Array.FindIndex([.. sharedTable.Chunk(3)], entry => entry.AsSpan().SequenceEqual(color)));
        job.Output.Write([.. "GIF89a"u8, .. Word(first.Width), .. Word(first.Height), (byte)(HasPalette | EightBitColors | bits - 1), (byte)background, AspectCode(), .. sharedTable]);
        GifExtensions.Write(job, metadata);
    }

    // GIF gives a pixel's width in 64ths of its height, less 15.
    private byte AspectCode()
    {
        if (metadata.Offered(CarriedKinds.Density) is not [CarriedItem item, ..] || CarriedKinds.DensityOf(item) is not { X: 64, Y: > 15 and <= 270 } dots)
        {
            return 0;
        }

        job.Keep(item);
        return (byte)(dots.Y - 15);
    }

    private byte[] Encode(GifPalette palette, PixelRectangle area, int delayMilliseconds, bool mustClear)
    {
        var output = new MemoryStream();
        byte flags = (byte)((mustClear ? DisposeToBackground : Stay) << 2 | (palette.ClearIndex is null ? 0 : 1));
        int ticks = (int)Math.Round((double)delayMilliseconds / MillisecondsPerTick);
        output.Write([Extension, GraphicControl, 4, flags, .. Word(ticks), (byte)(palette.ClearIndex ?? 0), 0]);
        output.Write([Picture, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height)]);
        (byte[] table, int bits) = palette.Table;
        output.Write(palette.IsServedBy(sharedTable) ? [0] : [(byte)(HasPalette | bits - 1), .. table]);
        var encoder = new LzwEncoder(output);
        for (int y = 0; y < area.Height; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            encoder.Write(palette.Indices.AsSpan(y * area.Width, area.Width));
        }

        encoder.Finish();
        return output.ToArray();
    }
}
