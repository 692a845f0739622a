using System.Buffers.Binary;

namespace OrderFilters.Commands.Files;

/// <summary>Notices where loose bytes hold one file after another. A reader would take the first, and say nothing of the rest.</summary>
internal static class JoinedFiles
{
    private const int HeaderLength = 8;

    // How PNG, JPEG, GIF, TIFF in both byte orders, WebP, BMP and PDF start.
    private static readonly byte[][] Starts =
        [[0x89, .. "PNG"u8], [0xFF, 0xD8, 0xFF], [.. "GIF8"u8], [.. "II*\0"u8], [.. "MM\0*"u8], [.. "RIFF"u8], [.. "BM"u8], [.. "%PDF"u8]];

    public static bool AreIn(ReadOnlySpan<byte> content)
    {
        foreach (byte[] start in content.Length > HeaderLength ? Starts : [])
        {
            for (int at = 1; content[at..].IndexOf(start) is int skipped and >= 0; at++)
            {
                at += skipped;
                if (EndsAt(content, at))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // A file may hold another, such as a thumbnail, so a start counts only where the first file ends.
    private static bool EndsAt(ReadOnlySpan<byte> content, int at) => content switch
    {
        [0x89, (byte)'P', ..] => content[..at] is [.., (byte)'I', (byte)'E', (byte)'N', (byte)'D', _, _, _, _],
        [0xFF, 0xD8, ..] => content[..at] is [.., 0xFF, 0xD9],
        [(byte)'G', (byte)'I', ..] => content[..at] is [.., 0, (byte)';'],
        [(byte)'R', (byte)'I', ..] => at == BinaryPrimitives.ReadUInt32LittleEndian(content[4..]) + HeaderLength,
        [(byte)'B', (byte)'M', ..] => at == BinaryPrimitives.ReadUInt32LittleEndian(content[2..]),

        // TIFF does not tell where it ends, so only its own kind of start counts.
        _ => content[at..].StartsWith(content[..4]),
    };
}
