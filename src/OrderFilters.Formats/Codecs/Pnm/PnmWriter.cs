using System.Text;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>Writes the raw Netpbm formats and PFM. Frames follow one another in the file.</summary>
internal static unsafe class PnmWriter
{
    private static readonly string[] TupleTypes = ["GRAYSCALE", "GRAYSCALE_ALPHA", "RGB", "RGB_ALPHA"];

    /// <summary>Writes whichever of PBM, PGM and PPM suits the image.</summary>
    public static void WritePnm(WriteJob job)
    {
        if (job.IsBilevel() || Array.TrueForAll(job.Frames, IsRawBitmap))
        {
            WritePbm(job);
        }
        else
        {
            WriteMap(job, "PNM", job.Channels < 3 ? 1 : 3);
        }
    }

    public static void WritePgm(WriteJob job) => WriteMap(job, "PGM", 1);

    public static void WritePpm(WriteJob job) => WriteMap(job, "PPM", 3);

    public static void WritePbm(WriteJob job)
    {
        job.Fit("PBM", 1, SampleType.Byte);
        WriteFrames(job, frame =>
        {
            WriteHeader(job, frame, "P4", $"{frame.Width} {frame.Height}");
            if (IsRawBitmap(frame))
            {
                job.Keep(frame.Metadata.Storage!);
                WriteRows(job, frame.Planes, 1, (y, row) => NarrowRows.Load(frame.Planes, y, 1, (byte*)row));
                return;
            }

            if (!PlaneSurvey.IsBilevel(frame.Planes))
            {
                job.Warn("PBM cannot hold the depth of grey samples, so each became black or white.");
            }

            WriteRows(job, frame.Planes, 1, (y, row) => PackedRows.Load(frame.Planes, y, 1, bigEndian: true, blackIsOne: true, (byte*)row));
        });
    }

    public static void WritePam(WriteJob job)
    {
        job.Fit("PAM", job.Channels, SampleType.UInt16);
        WriteFrames(job, frame => WriteSamples(job, frame, "P7", maximum =>
        {
            string type = TakeField(job, frame, PnmItems.TupleType) ?? TupleTypes[job.Channels - 1];
            return $"WIDTH {frame.Width}\nHEIGHT {frame.Height}\nDEPTH {job.Channels}\nMAXVAL {maximum}\nTUPLTYPE {type}\nENDHDR";
        }));
    }

    // Floats go little-endian and from the bottom up, and their readers know no comments.
    public static void WritePfm(WriteJob job)
    {
        job.RequireCanvas("PFM", int.MaxValue, animated: false);
        job.Fit("PFM", job.Channels < 3 ? 1 : 3, SampleType.Single, shallowest: SampleType.Single);
        WriteFrames(job, frame =>
        {
            string scale = TakeField(job, frame, PnmItems.Scale) ?? "1.0";
            job.Output.Write(Encoding.ASCII.GetBytes($"P{(job.Channels == 1 ? 'f' : 'F')}\n{frame.Width} {frame.Height}\n-{scale}\n"));
            WriteRows(job, frame.Planes, 32, (y, row) => PackedRows.Load(frame.Planes, frame.Height - 1 - y, 32, bigEndian: false, blackIsOne: false, (byte*)row));
        });
    }

    private static bool IsRawBitmap(Frame frame) => frame.Metadata.Storage is { IsRaw: true, Bits: 1, MinIsWhite: true }
        && frame.Planes is [{ SampleType: SampleType.Byte } plane] && PlaneSurvey.HoldsOnly(plane, 0, 1);

    private static string? TakeField(WriteJob job, Frame frame, string kind) => job.Take(kind, frame) is [CarriedItem item, ..] ? Encoding.Latin1.GetString(item.Bytes) : null;

    private static void WriteMap(WriteJob job, string format, int channels)
    {
        job.Fit(format, channels, SampleType.UInt16);
        WriteFrames(job, frame => WriteSamples(job, frame, channels == 1 ? "P5" : "P6", maximum => $"{frame.Width} {frame.Height}\n{maximum}"));
    }

    private static void WriteFrames(WriteJob job, Action<Frame> write)
    {
        job.Keep(Traits.Pages | (job.Options.Compression == FileCompression.None ? Traits.Compression : Traits.None));
        for (int index = 0; index < job.FrameCount; index++)
        {
            using Frame frame = job.TakeFrame(index);
            write(frame);
        }
    }

    // Under the source's largest value, where that holds them.
    private static void WriteSamples(WriteJob job, Frame frame, string signature, Func<int, string> fields)
    {
        PageStorage? source = frame.Metadata.Storage;
        bool suits = source is { Palette: null, Bits: > 1 } and not { IsRaw: true, MinIsWhite: true };
        Plane[]? restored = suits ? StoredSamples.TryRestore(frame, source! with { Channels = job.Channels }, job.Cancellation) : null;
        using Frame stored = restored is null ? frame.Share() : new Frame(restored);
        if (restored is not null)
        {
            job.Keep(source!);
        }

        int bits = 8 * stored.SampleType.Bytes();
        WriteHeader(job, frame, signature, fields(restored is null ? (int)job.SampleType.FullScale() : source!.FullScale));
        WriteRows(job, stored.Planes, bits, (y, row) => NarrowRows.Load(stored.Planes, y, bits, (byte*)row));
    }

    private static void WriteHeader(WriteJob job, Frame frame, string signature, string fields)
    {
        var header = new StringBuilder(signature).Append('\n');
        foreach (CarriedItem item in (CarriedItem[])[.. frame.Metadata.Items, .. job.Output.Position == 0 ? job.Metadata.Items : []])
        {
            if (item is { Kind: CarriedKinds.Text, Key: CarriedKinds.CommentKey })
            {
                job.Keep(item);
                string[] lines = Encoding.Latin1.GetString(item.Bytes).TrimEnd('\0').Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
                Array.ForEach(lines, line => header.Append("# ").Append(line).Append('\n'));
            }
        }

        job.Output.Write(Encoding.Latin1.GetBytes(header.Append(fields).Append('\n').ToString()));
    }

    private static void WriteRows(WriteJob job, Plane[] planes, int bits, Action<int, nint> loadRow)
    {
        using var scratch = new Scratch();
        int rowBytes = PackedRows.Bytes((long)planes[0].Width * planes.Length, bits);
        byte* row = scratch.Take<byte>(rowBytes);
        for (int y = 0; y < planes[0].Height; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            loadRow(y, (nint)row);
            job.Output.Write(new ReadOnlySpan<byte>(row, rowBytes));
        }
    }
}
