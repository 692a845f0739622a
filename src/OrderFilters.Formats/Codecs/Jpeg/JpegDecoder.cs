using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Follows the segments of an 8-bit Huffman-coded JPEG stream, sequential or progressive, whether a file or a part of a TIFF.</summary>
internal sealed unsafe class JpegDecoder
{
    private readonly HuffmanTable?[] huffman = new HuffmanTable?[8];
    private readonly int[]?[] quantization = new int[]?[4];
    private readonly Scratch scratch;
    private readonly ReadJob job;
    private JpegFrame? frame;

    public JpegDecoder(Scratch scratch, ReadJob job)
    {
        this.scratch = scratch;
        this.job = job;

        // Frames taken from video leave the usual tables out.
        HuffmanTable.ReadAll(JpegTables.Huffman, huffman);
    }

    public delegate void SegmentHandler(byte marker, ReadOnlySpan<byte> segment);

    /// <summary>Gets what is shown the segments that do not concern decoding.</summary>
    public SegmentHandler? OnOtherSegment { get; init; }

    public int RestartInterval { get; private set; }

    /// <summary>Gets where the last stream ended, after its end marker.</summary>
    public int End { get; private set; }

    /// <summary>Decodes a stream in a scratch buffer, overwriting it.</summary>
    /// <param name="data">The stream.</param>
    /// <param name="length">Its length.</param>
    /// <param name="admit">Sees the header before anything is allocated, and throws to refuse it.</param>
    /// <returns>The frame, ready to render; null if the stream has only tables.</returns>
    public JpegFrame? Decode(byte* data, int length, Action<JpegFrame> admit)
    {
        var stream = new ReadOnlySpan<byte>(data, length);
        for (int at = 0; ;)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            int gap = stream[at..].IndexOf((byte)0xFF);
            if (gap < 0 || at + gap + 1 == length)
            {
                return FinishWithoutMarker(length);
            }

            if (gap > 1)
            {
                job.Remark("There are stray bytes between the JPEG's segments, which were passed over.");
            }

            at += gap + 1;
            byte marker = stream[at];
            if (marker == JpegMarkers.EndOfImage)
            {
                End = at + 1;
                CheckComplete();
                return frame;
            }

            if (marker is <= 1 or 0xFF or (>= JpegMarkers.FirstRestart and <= JpegMarkers.StartOfImage))
            {
                continue;
            }

            int size = at + 3 <= length ? Math.Max(2, (int)ReadUInt16BigEndian(stream[(at + 1)..])) : length;
            ReadOnlySpan<byte> segment = size < length - at ? stream.Slice(at + 3, size - 2) : throw ImageFileException.CutShort();
            at += 1 + size;
            if (marker == JpegMarkers.StartOfScan)
            {
                using var lookups = new Scratch();
                at += new JpegScan(segment, frame ?? throw ImageFileException.Corrupt("it has no header"), this, lookups, job).Decode(data + at, length - at);
            }
            else
            {
                Take(marker, segment, admit);
            }
        }
    }

    /// <summary>Pairs a channel with the tables now in force that a scan names for it.</summary>
    public JpegScanChannel ChannelFor(JpegComponent component, int selectors, Scratch lookups)
    {
        component.Quantization ??= quantization[component.QuantizationSlot] ?? throw ImageFileException.Corrupt("a quantisation table is missing");

        // A progressive scan uses one of the two and may name anything for the other.
        HuffmanTable? dc = huffman[2 * (selectors >> 4 & 3)], ac = huffman[2 * (selectors & 3) + 1];
        return frame!.Progressive || (dc is not null && ac is not null)
            ? new JpegScanChannel(component, dc ?? huffman[0]!, ac ?? huffman[1]!, lookups)
            : throw ImageFileException.Corrupt("a Huffman table is missing");
    }

    private void Take(byte marker, ReadOnlySpan<byte> segment, Action<JpegFrame> admit)
    {
        switch (marker)
        {
            case JpegMarkers.Baseline or JpegMarkers.Extended or JpegMarkers.Progressive:
                frame = frame is null ? new JpegFrame(segment, marker == JpegMarkers.Progressive) : throw ImageFileException.Corrupt("it has two headers");
                admit(frame);
                frame.Allocate(scratch, job.Cancellation);
                break;
            case JpegMarkers.HuffmanTables:
                HuffmanTable.ReadAll(segment, huffman);
                break;
            case JpegMarkers.QuantizationTables:
                ReadQuantization(segment);
                break;
            case JpegMarkers.RestartInterval when segment.Length >= 2:
                RestartInterval = ReadUInt16BigEndian(segment);
                break;
            case (>= 0xC3 and <= 0xCF) or 0xF7:
                throw ImageFileException.Unsupported(
                    marker == 0xC3 ? "lossless JPEG" : marker < 0xC8 ? "hierarchical JPEG" : marker == 0xF7 ? "JPEG-LS" : "arithmetic-coded JPEG");
            default:
                OnOtherSegment?.Invoke(marker, segment);
                break;
        }
    }

    private void ReadQuantization(ReadOnlySpan<byte> segment)
    {
        while (!segment.IsEmpty)
        {
            int size = 1 + (segment[0] >> 4);
            if ((segment[0] & ~0x13) != 0 || segment.Length <= size * JpegTables.BlockLength)
            {
                throw ImageFileException.Corrupt("a quantisation table is invalid");
            }

            int[] steps = quantization[segment[0] & 3] = new int[JpegTables.BlockLength];
            for (int k = 0; k < steps.Length; k++)
            {
                steps[k] = size == 1 ? segment[1 + k] : ReadUInt16BigEndian(segment[(1 + 2 * k)..]);
            }

            segment = segment[(1 + size * steps.Length)..];
        }
    }

    // Once every bit of every block has come, nothing of the picture can be missing.
    private JpegFrame FinishWithoutMarker(int length)
    {
        if (frame is null || Array.Exists(frame.Components, component => component.MissingBits.AsSpan().ContainsAnyExcept((byte)0)))
        {
            throw ImageFileException.CutShort();
        }

        job.Remark("The JPEG's end marker is missing, but the picture is whole.");
        End = length;
        return frame;
    }

    private void CheckComplete()
    {
        foreach (JpegComponent component in frame?.Components ?? [])
        {
            if (component.MissingBits[0] == byte.MaxValue)
            {
                throw ImageFileException.DataEndsEarly();
            }

            if (component.MissingBits.AsSpan().ContainsAnyExcept((byte)0))
            {
                job.Warn("The last scans of this progressive JPEG are missing, so it lacks fine detail.");
            }
        }
    }
}
