using System.Text;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Reads and writes the extensions that hold a GIF's metadata.</summary>
internal static class GifExtensions
{
    private const byte PlainText = 0x01;
    private const byte Comment = 0xFE;
    private const int NameLength = 11;

    // XMP is stored without sub-blocks. It is followed by a ramp of bytes that leads any reader of sub-blocks to the terminator.
    private const int RampLength = 258;

    private static ReadOnlySpan<byte> Looping => "NETSCAPE2.0"u8;

    private static ReadOnlySpan<byte> Xmp => "XMP DataXMP"u8;

    private static ReadOnlySpan<byte> Profile => "ICCRGBG1012"u8;

    /// <summary>Takes an extension other than a graphic control block, from its label to its terminator.</summary>
    public static void Read(byte[] extension, ReadJob job)
    {
        ReadOnlySpan<byte> name = extension is [GifBlocks.Application, NameLength, ..] ? extension.AsSpan(2, NameLength) : [];
        ReadOnlySpan<byte> blocks = extension.AsSpan(name.IsEmpty ? 1 : 2 + NameLength);
        if (extension[0] == Comment)
        {
            job.Items.Add(CarriedKinds.NewText(CarriedKinds.CommentKey, Joined(blocks)));
        }
        else if (extension[0] == PlainText)
        {
            job.Lose("The GIF's plain text extension was left out.", LossKind.Metadata);
        }
        else if (name.SequenceEqual(Looping) && blocks is [>= 3, 1, ..])
        {
            int repeats = ReadUInt16LittleEndian(blocks[2..]);
            job.PlayCount = repeats == 0 ? 0 : repeats + 1;
            job.IsAnimation = true;
        }
        else if (name.SequenceEqual(Xmp) && blocks.Length > RampLength && blocks[^RampLength..].StartsWith([(byte)1, byte.MaxValue]))
        {
            job.Items.Add(CarriedKinds.NewXmp(blocks[..^RampLength].ToArray()));
        }
        else if (name.SequenceEqual(Profile))
        {
            job.IccProfile = Joined(blocks);
        }
        else
        {
            string key = name.IsEmpty ? $"{extension[0]:X2}" : string.Concat(Encoding.ASCII.GetString(name).Where(letter => !char.IsControl(letter)));
            job.Items.Add(new CarriedItem(GifItems.Extension, key, $"the GIF extension {key}", extension));
        }
    }

    public static void Write(WriteJob job, CanvasMetadata metadata)
    {
        Stream output = job.Output;
        if ((job.FrameCount > 1 || job.Metadata.IsAnimation) && job.Metadata.PlayCount != 1)
        {
            WriteBlocks(output, [GifBlocks.Application, NameLength, .. Looping], [1, .. GifBlocks.Word(Math.Max(0, job.Metadata.PlayCount - 1))]);
        }

        if (job.IccProfile(color: true) is { Length: > 0 } profile)
        {
            WriteBlocks(output, [GifBlocks.Application, NameLength, .. Profile], profile);
        }

        // A zero in the packet would end the extension.
        if (metadata.TakeXmp() is { } xmp)
        {
            byte[] ramp = [1, .. Enumerable.Range(0, byte.MaxValue + 1).Select(step => (byte)(byte.MaxValue - step)), 0];
            output.Write([GifBlocks.Extension, GifBlocks.Application, NameLength, .. Xmp, .. xmp.Where(letter => letter != 0), .. ramp]);
        }

        Array.ForEach(metadata.TakeComments(), comment => WriteBlocks(output, [Comment], comment.Bytes));
        Array.ForEach(metadata.Take(GifItems.Extension), extension => output.Write([GifBlocks.Extension, .. extension.Bytes]));
    }

    private static byte[] Joined(ReadOnlySpan<byte> blocks)
    {
        var content = new MemoryStream();
        for (; blocks[0] > 0; blocks = blocks[(1 + blocks[0])..])
        {
            content.Write(blocks.Slice(1, blocks[0]));
        }

        return content.ToArray();
    }

    private static void WriteBlocks(Stream output, ReadOnlySpan<byte> label, byte[] content)
    {
        output.Write([GifBlocks.Extension, .. label]);
        foreach (byte[] block in content.Chunk(byte.MaxValue))
        {
            output.Write([(byte)block.Length, .. block]);
        }

        output.WriteByte(0);
    }
}
