using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace OrderFilters.Ground.Images;

/// <summary>Moves rows between a frame's planes and the channel-by-channel order of files and arrays.</summary>
internal static unsafe class Interleaving
{
    private const int Chunk = 16;

    // By channel count and sample size: the byte shuffles that split a group of vectors, and those that join it.
    private static readonly byte[]?[] SplitShuffles = new byte[]?[5 * 5];
    private static readonly byte[]?[] JoinShuffles = new byte[]?[5 * 5];

    /// <summary>Fills row <paramref name="y"/> of each plane from interleaved samples in machine byte order.</summary>
    public static void Split(ReadOnlySpan<byte> pixels, Plane[] planes, int y) =>
        Move(MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(pixels), pixels.Length), planes, y, split: true);

    /// <summary>Writes row <paramref name="y"/> of the planes as interleaved samples. A plane may be listed twice.</summary>
    public static void Join(Plane[] planes, int y, Span<byte> pixels) => Move(pixels, planes, y, split: false);

    private static void Move(Span<byte> pixels, Plane[] planes, int y, bool split)
    {
        int channels = planes.Length;
        int size = planes[0].SampleType.Bytes();
        int rowBytes = planes[0].RowSpan<byte>(y).Length;
        pixels = pixels[..checked(rowBytes * channels)];
        if (channels == 1)
        {
            Span<byte> row = planes[0].RowSpan<byte>(y);
            (split ? pixels : row).CopyTo(split ? row : pixels);
            return;
        }

        fixed (byte* packed = pixels, shuffles = Shuffles(channels, size, split))
        {
            byte** planar = stackalloc byte*[4];
            byte** interleaved = stackalloc byte*[4];
            for (int channel = 0; channel < channels; channel++)
            {
                planar[channel] = planes[channel].Row<byte>(y);
                interleaved[channel] = packed + channel * Chunk;
            }

            int chunks = Vector128.IsHardwareAccelerated ? rowBytes / Chunk : 0;
            for (int target = 0; target < channels; target++)
            {
                byte* picks = shuffles + target * 4 * Chunk;
                if (split)
                {
                    Gather(interleaved, channels * Chunk, channels, picks, planar[target], Chunk, chunks);
                }
                else
                {
                    Gather(planar, Chunk, channels, picks, interleaved[target], channels * Chunk, chunks);
                }

                for (int at = chunks * Chunk; at < rowBytes; at++)
                {
                    byte* sample = packed + PackedIndex(at, target, channels, size);
                    *(split ? planar[target] + at : sample) = *(split ? sample : planar[target] + at);
                }
            }
        }

        GC.KeepAlive(planes);
    }

    private static int PackedIndex(int at, int channel, int channels, int size) => (at / size * channels + channel) * size + at % size;

    // An index with its top bit set picks zero, on x64 and Arm alike.
    [MethodImpl(Hot)]
    private static void Gather(byte** sources, nint sourceStep, int count, byte* picks, byte* target, nint targetStep, int chunks)
    {
        byte* a = sources[0], b = sources[1], c = sources[Math.Min(2, count - 1)], d = sources[count - 1];
        Vector128<byte> fromA = Vector128.Load(picks), fromB = Vector128.Load(picks + Chunk);
        Vector128<byte> fromC = Vector128.Load(picks + 2 * Chunk), fromD = Vector128.Load(picks + 3 * Chunk);
        for (nint at = 0; chunks > 0; chunks--, at += sourceStep, target += targetStep)
        {
            (Vector128.ShuffleNative(Vector128.Load(a + at), fromA) | Vector128.ShuffleNative(Vector128.Load(b + at), fromB)
                | Vector128.ShuffleNative(Vector128.Load(c + at), fromC) | Vector128.ShuffleNative(Vector128.Load(d + at), fromD)).Store(target);
        }
    }

    private static byte[] Shuffles(int channels, int size, bool split)
    {
        ref byte[]? cached = ref (split ? SplitShuffles : JoinShuffles)[channels * 5 + size];
        if (cached is not null)
        {
            return cached;
        }

        byte[] shuffles = new byte[4 * 4 * Chunk];
        shuffles.AsSpan().Fill(0x80);
        for (int channel = 0; channel < channels; channel++)
        {
            for (int at = 0; at < Chunk; at++)
            {
                (int vector, int lane) = Math.DivRem(PackedIndex(at, channel, channels, size), Chunk);
                shuffles[split ? (channel * 4 + vector) * Chunk + at : (vector * 4 + channel) * Chunk + lane] = (byte)(split ? lane : at);
            }
        }

        return cached = shuffles;
    }
}
