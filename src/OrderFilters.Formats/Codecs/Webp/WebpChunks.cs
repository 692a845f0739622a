using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>Walks a WebP file's chunks for its metadata and the coding of each frame.</summary>
internal sealed class WebpChunks(ReadJob job)
{
    public const int RiffHeaderLength = 12;

    private const int HeaderLength = 8;
    private const int FrameHeaderLength = 16;

    private bool isAnimation;

    public List<PageCoding> Codings { get; } = [];

    /// <summary>Reads a file as far as its chunks are whole. Only a still picture may end early, and only after its pixels.</summary>
    public byte[] Load(ByteSource source)
    {
        long stated = HeaderLength + (long)ReadUInt32LittleEndian(source.ReadAt(4, 4));
        byte[] file = source.ReadAt(0, Math.Clamp(source.Length, RiffHeaderLength, Math.Max(stated, RiffHeaderLength)));
        int unread = Read(file.AsSpan(RiffHeaderLength), inFrame: false);
        job.LoseTrailer(source, file.Length);
        if (file.Length >= stated && unread < HeaderLength)
        {
            return file;
        }

        if (Codings.Count == 0 || isAnimation)
        {
            throw ImageFileException.CutShort();
        }

        job.Warn("The WebP is cut short after its pixels, which are whole. Any metadata that followed them is missing.", LossKind.Metadata);
        int whole = file.Length - unread;
        Array.Resize(ref file, whole + whole % 2);
        WriteInt32LittleEndian(file.AsSpan(4), file.Length - HeaderLength);
        return file;
    }

    // Gives how many bytes are left after the last whole chunk. Lossy frames are mended where they stand.
    private int Read(Span<byte> chunks, bool inFrame)
    {
        while (chunks.Length >= HeaderLength && ReadUInt32LittleEndian(chunks[4..]) <= chunks.Length - HeaderLength)
        {
            int length = ReadInt32LittleEndian(chunks[4..]);
            Take(Encoding.Latin1.GetString(chunks[..4]), chunks.Slice(HeaderLength, length), inFrame);
            chunks = chunks[Math.Min(chunks.Length, HeaderLength + length + length % 2)..];
        }

        return chunks.Length;
    }

    private void Take(string type, Span<byte> data, bool inFrame)
    {
        switch (type)
        {
            case "VP8X" or "ALPH":
                break;
            case "VP8 ":
                Codings.Add(new PageCoding(CodingMethod.LossyWebp) { Quality = Vp8Header.MendAndRate(data), Bytes = data.Length });
                break;
            case "VP8L":
                Codings.Add(new PageCoding(CodingMethod.LosslessWebp) { Bytes = data.Length });
                break;
            case "ANIM" when data.Length >= 4:
                job.Items.Add(new CarriedItem(WebpItems.Background, type, "the background colour", data[..4].ToArray()) { IsHint = true });
                break;
            case "ANMF" when !inFrame:
                isAnimation = true;
                Read(data[Math.Min(data.Length, FrameHeaderLength)..], inFrame: true);
                break;
            case "ICCP":
                job.IccProfile = data.ToArray();
                break;
            case "EXIF":
                job.SetExif(data);
                break;
            case "XMP ":
                job.Items.Add(CarriedKinds.NewXmp(data.ToArray()));
                break;
            default:
                string name = $"the WebP chunk {string.Concat(type.Where(char.IsAsciiLetterOrDigit))}";
                job.Items.Add(new CarriedItem(WebpItems.Chunk, type, name, data.ToArray()));
                break;
        }
    }
}
