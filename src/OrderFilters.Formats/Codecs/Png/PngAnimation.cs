using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>The frames of an APNG file, gathered from its acTL, fcTL and fdAT chunks.</summary>
internal sealed class PngAnimation
{
    public const int FrameControlLength = 26;

    private const byte DisposeToBackground = 1;
    private const byte DisposeToPrevious = 2;

    private readonly List<byte[]> controls = [];
    private readonly List<List<PngChunk>> data = [];
    private byte[] control = [];
    private uint sequence;
    private bool hasOwnStill;

    public bool IsAnnounced => control.Length > 0;

    /// <summary>Gets whether any frame is laid over another, or leaves a hole, so that it is more than its own samples.</summary>
    public bool Blends => IsAnnounced && controls.Count > 1 && controls.Exists(frame => frame[24] == DisposeToBackground || frame[25] == 1);

    public void Announce(byte[] animationControl) => control = animationControl;

    public void BeginFrame(byte[] frameControl)
    {
        CheckSequence(frameControl);
        controls.Add(frameControl);
        data.Add([]);
    }

    /// <summary>Adds data to the frame begun last. Data before any frame is a still for other readers, and is passed over.</summary>
    public void AddData(PngChunk chunk, ByteSource source)
    {
        if (chunk.Type == "fdAT")
        {
            CheckSequence(source.ReadAt(chunk.Start, sizeof(uint)));
        }

        hasOwnStill |= data.Count == 0;
        data.LastOrDefault()?.Add(chunk);
    }

    public void Play(PngHeader header, Func<List<PngChunk>, int, int, Plane[]> decode, Action<Plane[], List<PngChunk>, int> addFrame, ReadJob job)
    {
        if (controls.Count == 0 || controls.Count != ReadUInt32BigEndian(control))
        {
            throw ImageFileException.Corrupt($"it announces {ReadUInt32BigEndian(control)} frames and has {controls.Count}");
        }

        if (controls.Count > 1)
        {
            job.Claim(header.Width, header.Height, controls.Count - 1);
        }

        if (hasOwnStill)
        {
            job.Lose("The source's second picture was left out: the still that is shown where the animation cannot be.", LossKind.Metadata);
        }

        job.IsAnimation = true;
        job.PlayCount = Math.Max(0, ReadInt32BigEndian(control.AsSpan(4)));
        Canvas? canvas = null;
        for (int i = 0; i < controls.Count; i++)
        {
            ReadOnlySpan<byte> frame = controls[i];
            int width = ReadInt32BigEndian(frame[4..]), height = ReadInt32BigEndian(frame[8..]);
            int left = ReadInt32BigEndian(frame[12..]), top = ReadInt32BigEndian(frame[16..]);
            if (width <= 0 || height <= 0 || left < 0 || top < 0 || width > header.Width - left || height > header.Height - top)
            {
                throw ImageFileException.Corrupt("a frame lies outside the picture");
            }

            Plane[] patch = decode(data[i], width, height);
            canvas ??= new Canvas(header.Width, header.Height, patch.Length, patch[0].SampleType, job);
            int denominator = ReadUInt16BigEndian(frame[22..]) is > 0 and ushort stated ? stated : 100;
            int delay = (int)Math.Round(1000.0 * ReadUInt16BigEndian(frame[20..]) / denominator);
            addFrame(canvas.Draw(patch, left, top, blend: frame[25] == 1 && i > 0, keep: frame[24] != DisposeToPrevious), data[i], delay);
            if (frame[24] == DisposeToBackground)
            {
                canvas.Fill(left, top, width, height, new byte[patch.Length]);
            }
        }
    }

    private void CheckSequence(byte[] chunk)
    {
        if (ReadUInt32BigEndian(chunk) != sequence++)
        {
            throw ImageFileException.Corrupt("the chunks of its animation are out of order");
        }
    }
}
