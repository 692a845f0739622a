using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Writes BMP: as its source was stored if that holds it, and else 1 bit for black and white, 8 for grey, 24 for colour and 32 with alpha.</summary>
internal sealed unsafe class BmpWriter
{
    // "sRGB".
    private const int StandardColorSpace = 0x73524742;
    private const int PerceptualIntent = 4;

    private readonly WriteJob job;
    private readonly CanvasMetadata metadata;
    private readonly Plane[] planes;
    private readonly byte[] palette = [];
    private readonly uint[] masks = new uint[4];
    private readonly int bits;
    private readonly bool inRuns;

    private BmpWriter(WriteJob job, StoredFrames stored)
    {
        this.job = job;
        metadata = new CanvasMetadata(job);
        Plane[] source = stored.Planes[0];
        if (stored.Storage.Palette is not null || stored.Storage.Bits == 1)
        {
            planes = source;
            bits = stored.Storage.Bits == 2 ? 4 : stored.Storage.Bits;
            palette = stored.Storage.Palette is { } colors ? Entries(colors, bits) : GreyEntries(bits);
        }
        else if (PlaneSurvey.IsGrey(source))
        {
            planes = source[..1];
            bits = job.Frames[0].Metadata.PrefersOneBit && PlaneSurvey.IsBilevel(planes) ? 1 : 8;
            palette = GreyEntries(bits);
        }
        else if (SourceMasks() is { } narrow && new BmpMasks(narrow, 16).Holds(source))
        {
            planes = source;
            bits = 16;
            masks = narrow;
        }
        else
        {
            planes = source.Length == 2 ? [source[0], source[0], source[0], source[1]] : [source[2], source[1], source[0], .. source[3..]];
            bits = 8 * planes.Length;
            masks = bits == 32 ? [0xFF0000, 0xFF00, 0xFF, 0xFF000000] : masks;
        }

        bool isPlainAsked = job.Options.Compression == FileCompression.None;
        inRuns = bits is 4 or 8 && !isPlainAsked && job.Frames[0].Metadata.Coding?.Method == CodingMethod.BmpRuns;
        job.Keep(isPlainAsked ? Traits.Compression : Traits.None);
    }

    private int Compression => inRuns ? 8 / bits : bits is 16 or 32 ? BmpHeader.BitFields : 0;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("BMP", int.MaxValue, animated: false);
        job.Fit("BMP", job.Channels, SampleType.Byte);
        using var stored = StoredFrames.Choose(
            job, storage => storage is { Palette.Length: 3, Bits: 1 or 2 or 4 or 8 } && storage.Channels == (storage.IsRaw ? 1 : 3));
        new BmpWriter(job, stored).WriteFile();
    }

    // Blue, green, red and a zero for each colour.
    private static byte[] Entries(ushort[][] colors, int bits)
    {
        byte[] entries = new byte[4 * Math.Min(colors[0].Length, 1 << bits)];
        for (int at = 0; at < entries.Length; at++)
        {
            entries[at] = (byte)(at % 4 == 3 ? 0 : colors[2 - at % 4][at / 4] >> 8);
        }

        return entries;
    }

    private static byte[] GreyEntries(int bits)
    {
        ushort[] greys = new ushort[1 << bits];
        for (int index = 0; index < greys.Length; index++)
        {
            greys[index] = (ushort)(index * ushort.MaxValue / (greys.Length - 1));
        }

        return Entries([greys, greys, greys], bits);
    }

    private static void RequireRoom(long length)
    {
        if (length > int.MaxValue)
        {
            throw ImageFileException.CannotHold("BMP holds at most 2 GB, and the image needs more. Write PNG or TIFF.");
        }
    }

    private uint[]? SourceMasks() => metadata.TakeOne(BmpItems.Masks) is { Bytes.Length: 16 } item ? MemoryMarshal.Cast<byte, uint>(item.Bytes).ToArray() : null;

    private void WriteFile()
    {
        byte[] profile = job.IccProfile(color: true) ?? [];
        byte[] headers = Headers(BmpHeader.RowBytes(planes[0].Width, bits) * planes[0].Height, profile.Length);
        job.Output.Write(headers);
        WriteRows();
        if (inRuns)
        {
            long end = job.Output.Position;
            job.Output.Position = 0;
            job.Output.Write(Headers(end - headers.Length, profile.Length));
            job.Output.Position = end;
        }

        job.Output.Write(profile);
    }

    private void WriteRows()
    {
        using var scratch = new Scratch();
        int length = (int)BmpHeader.RowBytes(planes[0].Width, bits);
        byte* row = scratch.TakeZeroed<byte>(Math.Max(length, 2L * planes[0].Width + 2));
        BmpMasks? narrow = bits == 16 ? new BmpMasks(masks, bits) : null;
        for (int y = planes[0].Height - 1; y >= 0; y--)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (inRuns)
            {
                length = BmpRuns.Encode(planes[0].RowSpan<byte>(y), bits, isLast: y == 0, row);
            }
            else if (narrow is not null)
            {
                narrow.Pack(planes, y, (ushort*)row);
            }
            else
            {
                NarrowRows.Load(planes, y, Math.Min(bits, 8), row);
            }

            job.Output.Write(new ReadOnlySpan<byte>(row, length));
        }
    }

    private byte[] Headers(long dataLength, int profileLength)
    {
        byte[]? calibration = profileLength == 0 ? metadata.TakeOne(BmpItems.Calibration)?.Bytes : null;
        int? intent = metadata.TakeOne(BmpItems.Intent)?.Bytes is [byte stated] ? stated : null;
        bool needsVersion5 = masks[3] != 0 || profileLength > 0 || calibration is not null || intent is not null;
        int infoLength = needsVersion5 ? BmpHeader.Version5Length : BmpHeader.InfoLength;

        // The short header is followed by three masks, if there are any.
        int writtenLength = infoLength + (!needsVersion5 && bits == 16 ? 3 * sizeof(uint) : 0);
        int dataOffset = BmpHeader.FileHeaderLength + writtenLength + palette.Length;
        long fileLength = dataOffset + dataLength + profileLength;
        RequireRoom(fileLength);

        (int across, int down) = metadata.TakeResolution() is { } dpi ? (Resolutions.PerMeter(dpi.X), Resolutions.PerMeter(dpi.Y)) : (0, 0);
        int colorSpace = profileLength > 0 ? BmpHeader.EmbeddedProfile : calibration is null ? StandardColorSpace : 0;
        int profileOffset = profileLength > 0 ? (int)(dataOffset + dataLength) - BmpHeader.FileHeaderLength : 0;
        int[] fileHeader = [(int)fileLength, 0, dataOffset];
        int[] layout = [infoLength, planes[0].Width, planes[0].Height, bits << 16 | 1, Compression, (int)dataLength, across, down, palette.Length / 4, 0];
        int[] colors = [colorSpace, .. calibration is { Length: BmpHeader.CalibrationLength } ? MemoryMarshal.Cast<byte, int>(calibration) : new int[12]];
        int[] info = [.. layout, .. MemoryMarshal.Cast<uint, int>(masks), .. colors, intent ?? PerceptualIntent, profileOffset, profileLength, 0];
        return [.. "BM"u8, .. MemoryMarshal.AsBytes(fileHeader.AsSpan()), .. MemoryMarshal.AsBytes(info.AsSpan())[..writtenLength], .. palette];
    }
}
