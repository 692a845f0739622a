using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>Walks a WebP file's chunks for its metadata and the coding of each frame.</summary>
internal sealed class WebpChunks(ReadJob job)
{
    public const int RiffHeaderLength = 12;
    public const int HeaderLength = 8;

    private const int FrameHeaderLength = 16;

    public List<PageCoding> Codings { get; } = [];

    /// <summary>Takes a run of chunks. Lossy frames are mended where they stand.</summary>
    public void Read(Span<byte> chunks, bool inFrame = false)
    {
        while (chunks.Length >= HeaderLength)
        {
            long length = ReadUInt32LittleEndian(chunks[4..]);
            Span<byte> data = length <= chunks.Length - HeaderLength ? chunks.Slice(HeaderLength, (int)length) : throw ImageFileException.CutShort();
            Take(Encoding.Latin1.GetString(chunks[..4]), data, inFrame);
            chunks = chunks[(int)Math.Min(chunks.Length, HeaderLength + length + length % 2)..];
        }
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
