using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Codes 8-bit grey or RGB planes as a baseline JPEG stream, whether a file or a part of a TIFF or PDF. Safe to call from many threads.</summary>
internal static class JpegEncoder
{
    public const int DefaultQuality = 95;

    /// <summary>The format allows 65,535, but common decoders stop here.</summary>
    public const int LongestSide = 65500;

    /// <summary>Gives the usual tables for a quality from 1 to 100, scaled as the Independent JPEG Group defined it.</summary>
    public static JpegSettings SettingsFor(int quality, int across = 2, int down = 2)
    {
        ushort[] chroma = Scaled(JpegTables.ChromaQuantization, quality);
        return new JpegSettings(across, down, [Scaled(JpegTables.LumaQuantization, quality), chroma, chroma]);
    }

    /// <summary>Chooses how to code a frame: by -Quality and -Subsampling where given, else as its source was if that is wanted, else as usual.</summary>
    /// <param name="job">The export, which is told that those options took effect.</param>
    /// <param name="frame">The frame.</param>
    /// <param name="preferSource">Whether to follow the source even without -Compression Source.</param>
    public static JpegSettings SettingsFor(WriteJob job, Frame frame, bool preferSource = false)
    {
        WriteOptions options = job.Options;
        job.Keep(Traits.Quality | Traits.Subsampling);
        PageCoding? source = preferSource || options.Compression == FileCompression.Source ? frame.Metadata.Coding : null;
        JpegSettings settings = source?.Jpeg ?? SettingsFor(source?.Quality ?? DefaultQuality);
        if (options.Quality is int quality)
        {
            settings = SettingsFor(quality, settings.Across, settings.Down);
        }

        if (options.Subsampling is (int across, int down))
        {
            return settings with { Across = across, Down = down, IsRgb = false };
        }

        // 4:1:1 and its like are rare, and take the next finer layout.
        return settings with { Across = Math.Min(settings.Across, 2), Down = Math.Min(settings.Down, 2) };
    }

    /// <summary>Writes a whole stream, with its tables.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="planes">One plane, or three.</param>
    /// <param name="settings">The tables and subsampling.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="top">The first row to code.</param>
    /// <param name="rows">How many rows; null for all below the first.</param>
    public static void Write(Stream output, Plane[] planes, JpegSettings settings, CancellationToken cancellation, int top = 0, int? rows = null)
    {
        output.Write([0xFF, JpegMarkers.StartOfImage]);
        WritePicture(output, planes, settings, top..(top + (rows ?? planes[0].Height - top)), cancellation);
    }

    /// <summary>Writes all of a stream that comes after its start marker and its metadata.</summary>
    public static void WritePicture(Stream output, Plane[] planes, JpegSettings settings, Range rows, CancellationToken cancellation)
    {
        if (planes.Length == 1 || settings.IsRgb)
        {
            settings = settings with { Across = 1, Down = 1, IsRgb = planes.Length > 1 };
        }

        int width = planes[0].Width, height = rows.GetOffsetAndLength(planes[0].Height).Length;
        int unitWidth = JpegTables.BlockSide * settings.Across, unitHeight = JpegTables.BlockSide * settings.Down;
        int bandHeight = RowBands.Height(Math.Max(width, 64), unitHeight), bands = Integers.DivideUp(height, bandHeight);
        JpegBlockEncoder[] channels = NewBlockEncoders(planes.Length, settings);
        WriteHeaders(output, width, height, channels, settings);
        if (bands > 1)
        {
            int units = bandHeight / unitHeight * Integers.DivideUp(width, unitWidth);
            JpegMarkers.WriteSegment(output, JpegMarkers.RestartInterval, [(byte)(units >> 8), (byte)units]);
        }

        // Each channel's id, and its Huffman tables.
        ReadOnlySpan<byte> selectors = planes.Length == 1 ? [1, 1, 0] : [3, Id(0, settings), 0, Id(1, settings), 0x11, Id(2, settings), 0x11];
        JpegMarkers.WriteSegment(output, JpegMarkers.StartOfScan, selectors, [0, JpegTables.BlockLength - 1, 0]);
        OrderedBands.Run(bands, scratch => new JpegBandEncoder(planes, rows, settings, channels, bandHeight, output, scratch), cancellation);
    }

    private static ushort[] Scaled(ReadOnlySpan<byte> baseSteps, int quality)
    {
        quality = Math.Clamp(quality, 1, 100);
        int percent = quality < 50 ? 5000 / quality : 200 - 2 * quality;
        ushort[] steps = new ushort[JpegTables.BlockLength];
        for (int k = 0; k < steps.Length; k++)
        {
            steps[k] = (ushort)Math.Clamp((baseSteps[JpegTables.Zigzag[k]] * percent + 50) / 100, 1, byte.MaxValue);
        }

        return steps;
    }

    private static byte Id(int channel, JpegSettings settings) => settings.IsRgb ? "RGB"u8[channel] : (byte)(channel + 1);

    private static JpegBlockEncoder[] NewBlockEncoders(int count, JpegSettings settings)
    {
        var huffman = new HuffmanTable?[4];
        HuffmanTable.ReadAll(JpegTables.Huffman, huffman);
        var channels = new JpegBlockEncoder[count];
        for (int channel = 0; channel < count; channel++)
        {
            int pair = channel == 0 ? 0 : 2;
            ushort[] steps = settings.Steps[Math.Min(channel, settings.Steps.Length - 1)];
            channels[channel] = new JpegBlockEncoder(steps, huffman[pair]!, huffman[pair + 1]!);
        }

        return channels;
    }

    private static void WriteHeaders(Stream output, int width, int height, JpegBlockEncoder[] channels, JpegSettings settings)
    {
        if (settings.IsRgb)
        {
            // Version 100, no flags, and no colour transform.
            JpegMarkers.WriteSegment(output, JpegMarkers.Adobe, "Adobe"u8, [0, 100, 0, 0, 0, 0, 0]);
        }

        // Each channel has an id, its blocks in a unit and its table.
        byte[] layout = new byte[3 * channels.Length];
        for (int channel = 0; channel < channels.Length; channel++)
        {
            bool sharesTable = channel == 2 && channels[2].Steps.AsSpan().SequenceEqual(channels[1].Steps);
            layout[3 * channel] = Id(channel, settings);
            layout[3 * channel + 1] = (byte)(channel == 0 ? settings.Across << 4 | settings.Down : 0x11);
            layout[3 * channel + 2] = (byte)(sharesTable ? 1 : channel);
            if (!sharesTable)
            {
                JpegMarkers.WriteSegment(output, JpegMarkers.QuantizationTables, [(byte)channel], channels[channel].Steps);
            }
        }

        ReadOnlySpan<byte> size = [8, (byte)(height >> 8), (byte)height, (byte)(width >> 8), (byte)width, (byte)channels.Length];
        JpegMarkers.WriteSegment(output, JpegMarkers.Baseline, size, layout);
        JpegMarkers.WriteSegment(output, JpegMarkers.HuffmanTables, JpegTables.Huffman[..(JpegTables.Huffman.Length / (channels.Length == 1 ? 2 : 1))]);
    }
}
