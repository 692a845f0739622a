using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>One pass of coded data over a frame. The stretches between restart markers are decoded on all cores.</summary>
internal sealed unsafe class JpegScan
{
    private const int UnitsPerTask = 1024;

    private readonly JpegFrame frame;
    private readonly JpegScanChannel[] channels;
    private readonly ReadJob job;
    private readonly int unitsAcross;
    private readonly int units;
    private readonly int unitsPerInterval;
    private bool mustFitExactly;

    /// <summary>Reads a start-of-scan segment.</summary>
    public JpegScan(ReadOnlySpan<byte> segment, JpegFrame frame, JpegDecoder tables, Scratch scratch, ReadJob job)
    {
        this.frame = frame;
        this.job = job;
        Require(segment is [>= 1 and <= 4, ..] && segment.Length == 4 + 2 * segment[0]);
        channels = new JpegScanChannel[segment[0]];
        int bitsBefore = frame.Progressive ? segment[^1] >> 4 : 0;
        (First, Last, LowestBit) = frame.Progressive ? (segment[^3], segment[^2], segment[^1] & 15) : (0, JpegTables.BlockLength - 1, 0);
        Refines = bitsBefore > 0;
        Require(First <= Last && Last < JpegTables.BlockLength && (!Refines || LowestBit == bitsBefore - 1));
        Require(!frame.Progressive || (First == 0 ? Last == 0 : channels.Length == 1));
        for (int i = 0, next = 0; i < channels.Length; i++)
        {
            // In the frame's order, which also tells channels apart when a writer gave them all one id.
            while (next < frame.Components.Length && frame.Components[next].Id != segment[1 + 2 * i])
            {
                next++;
            }

            Require(next < frame.Components.Length);
            JpegComponent component = frame.Components[next++];

            // Each scan must add to those before, which bounds their number.
            Span<byte> missing = component.MissingBits.AsSpan(First..(Last + 1));
            Require(!missing.ContainsAnyExcept(Refines ? (byte)bitsBefore : byte.MaxValue));
            missing.Fill((byte)LowestBit);
            channels[i] = tables.ChannelFor(component, segment[2 + 2 * i], scratch);
        }

        JpegComponent lead = channels[0].Component;
        bool alone = channels.Length == 1;
        unitsAcross = alone ? Integers.DivideUp(lead.Width, JpegTables.BlockSide) : lead.BlocksAcross / lead.Across;
        units = unitsAcross * (alone ? Integers.DivideUp(lead.Height, JpegTables.BlockSide) : lead.BlocksDown / lead.Down);
        unitsPerInterval = tables.RestartInterval > 0 ? tables.RestartInterval : units;
    }

    /// <summary>Gets the first coefficient that the scan codes.</summary>
    public int First { get; }

    public int Last { get; }

    public int LowestBit { get; }

    /// <summary>Gets whether the scan adds one bit to coefficients that an earlier one began.</summary>
    public bool Refines { get; }

    /// <summary>Decodes the data at the start of a scratch buffer, overwriting it, and returns the offset of the marker after it.</summary>
    public int Decode(byte* data, int length)
    {
        List<int> bounds = [0];
        if (RemoveStuffing(new Span<byte>(data, length), bounds) is int marker)
        {
            DecodeIntervals(data, bounds);
            return marker;
        }

        // With no marker after it, data is believed only if it fits the picture to the byte, and is not a blank that a failed copy left.
        mustFitExactly = true;
        if (bounds[^1] >= sizeof(ulong) && *(ulong*)(data + bounds[^1] - sizeof(ulong)) == 0)
        {
            throw ImageFileException.CutShort();
        }

        try
        {
            DecodeIntervals(data, bounds);
            return length;
        }
        catch (ImageFileException)
        {
            throw ImageFileException.CutShort();
        }
    }

    private void DecodeIntervals(byte* data, List<int> bounds)
    {
        int intervals = Integers.DivideUp(units, unitsPerInterval), perTask = Integers.DivideUp(UnitsPerTask, unitsPerInterval);
        if (bounds.Count <= intervals)
        {
            throw ImageFileException.DataEndsEarly();
        }

        Workers.Run(Integers.DivideUp(intervals, perTask), CodecThreads.Count, _ => DecodeTask, null, job.Cancellation);
        CheckUnused(data + bounds[intervals], data + bounds[^1]);

        void DecodeTask(int task)
        {
            for (int i = task * perTask; i < Math.Min(intervals, (task + 1) * perTask); i++)
            {
                byte* end = data + bounds[i + 1];
                CheckUnused(DecodeUnits(i * unitsPerInterval, Math.Min(units, (i + 1) * unitsPerInterval), data + bounds[i], end), end);
            }
        }
    }

    private static void Require(bool sound)
    {
        if (!sound)
        {
            throw ImageFileException.Corrupt("the header of a scan is invalid");
        }
    }

    // Closes up the data, and notes where each interval ends. Gives the offset of the marker after it, if there is one.
    [MethodImpl(Hot)]
    private int? RemoveStuffing(Span<byte> data, List<int> bounds)
    {
        for (int from = 0, to = 0; ;)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            int plain = data[from..].IndexOf((byte)0xFF);
            if (plain < 0 || from + plain + 1 == data.Length)
            {
                int rest = plain < 0 ? data.Length - from : plain;
                data.Slice(from, rest).CopyTo(data[to..]);
                bounds.Add(to + rest);
                return null;
            }

            byte code = data[from + plain + 1];
            data.Slice(from, plain + 1).CopyTo(data[to..]);
            from += plain + (code == 0xFF ? 1 : 2);
            to += plain + (code == 0 ? 1 : 0);
            if (code is 0 or 0xFF)
            {
                continue;
            }

            bounds.Add(to);
            if (code is < JpegMarkers.FirstRestart or > JpegMarkers.LastRestart)
            {
                return from - 2;
            }

            if (code != JpegMarkers.FirstRestart + (bounds.Count - 2) % 8)
            {
                throw ImageFileException.Corrupt("a stretch of its data is missing");
            }
        }
    }

    // Some cameras pad, but anything else left over means that the decoder lost its place.
    private void CheckUnused(byte* start, byte* end)
    {
        if (start < end && mustFitExactly)
        {
            throw ImageFileException.CutShort();
        }

        if (start < end && new ReadOnlySpan<byte>(start, (int)(end - start)).ContainsAnyExcept((byte)0, (byte)0xFF))
        {
            job.Warn("The JPEG data goes on after the picture is complete, so the file may be damaged.");
        }
    }

    [MethodImpl(Hot)]
    private byte* DecodeUnits(int firstUnit, int endUnit, byte* start, byte* end)
    {
        var reader = new JpegBitReader(start);
        short* block = stackalloc short[JpegTables.BlockLength];
        int* carried = stackalloc int[] { 0, 0, 0, 0 };
        NativeMemory.Clear(block, sizeof(short) * JpegTables.BlockLength);
        for (int unit = firstUnit, unitX = unit % unitsAcross, unitY = unit / unitsAcross; unit < endUnit; unit++)
        {
            for (int i = 0; i < channels.Length; i++)
            {
                JpegComponent component = channels[i].Component;
                int across = channels.Length > 1 ? component.Across : 1, down = channels.Length > 1 ? component.Down : 1;
                for (int y = unitY * down; y < (unitY + 1) * down; y++)
                {
                    for (int x = unitX * across; x < (unitX + 1) * across; x++)
                    {
                        if (frame.Progressive)
                        {
                            channels[i].Progressive(ref reader, ref carried[i], component.CoefficientsOf(x, y), this);
                        }
                        else
                        {
                            channels[i].Sequential(ref reader, ref carried[i], block);
                            Dct.Inverse(block, component.SamplesOf(x, y), component.Stride);
                        }

                        if (reader.Position > end)
                        {
                            throw ImageFileException.DataEndsEarly();
                        }
                    }
                }
            }

            if (++unitX == unitsAcross)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                unitX = 0;
                unitY++;
            }
        }

        return reader.Position;
    }
}
