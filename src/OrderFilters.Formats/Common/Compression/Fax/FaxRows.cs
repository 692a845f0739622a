using System.Numerics;
using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>
/// A row as fax coding sees it: the columns at which the colour changes, in rising order. A row starts white,
/// so the changes at even places are to black. A -1 stands before the list and the width after it, so that searches need no bounds.
/// </summary>
internal static unsafe class FaxRows
{
    private const int Closers = 4;
    private const int WordBits = 64;

    /// <summary>Makes the list of a white row, with room for any other.</summary>
    public static int* New(int width, Scratch scratch)
    {
        int* changes = scratch.Take<int>(width + 2L + Closers) + 1;
        changes[-1] = -1;
        Close(changes, 0, width);
        return changes;
    }

    /// <summary>Ends a list after so many changes.</summary>
    [MethodImpl(Inline)]
    public static void Close(int* changes, nint count, int width) => Vector128.Create(width).Store(changes + count);

    /// <summary>Lists the changes in a plane's row, by the top bit of each sample.</summary>
    /// <param name="samples">The row, padded to whole vectors.</param>
    /// <param name="width">Its width.</param>
    /// <param name="inverted">Whether dark samples count as white.</param>
    /// <param name="changes">A list from <see cref="New"/>.</param>
    [MethodImpl(Hot)]
    public static void Find(byte* samples, int width, bool inverted, int* changes)
    {
        nint count = 0;
        ulong before = inverted ? 0UL : 1UL;
        for (int left = 0; left < width; left += WordBits)
        {
            ulong light = TopBits(samples + left);
            ulong differing = light ^ (light << 1 | before);
            before = light >> (WordBits - 1);
            if (width - left < WordBits)
            {
                differing &= (1UL << (width - left)) - 1;
            }

            for (; differing != 0; differing &= differing - 1)
            {
                changes[count++] = left + BitOperations.TrailingZeroCount(differing);
            }
        }

        Close(changes, count, width);
    }

    /// <summary>Turns a list into samples of 0 and 255, in a scratch buffer.</summary>
    [MethodImpl(Hot)]
    public static void Paint(int* changes, int width, bool inverted, byte* samples)
    {
        Vector<byte> white = inverted ? Vector<byte>.Zero : Vector<byte>.AllBitsSet;
        Vector<byte> black = ~white;
        NativeMemory.Fill(samples, (nuint)width, white[0]);
        for (; changes[0] < width; changes += 2)
        {
            // Whole vectors overshoot the black run, and one of white mends that.
            nint at = changes[0];
            nint end = changes[1];
            do
            {
                black.Store(samples + at);
                at += Vector<byte>.Count;
            }
            while (at < end);

            white.Store(samples + end);
        }
    }

    [MethodImpl(Inline)]
    private static ulong TopBits(byte* samples) => Vector256.IsHardwareAccelerated
        ? Vector256.Load(samples).ExtractMostSignificantBits() | (ulong)Vector256.Load(samples + 32).ExtractMostSignificantBits() << 32
        : Vector128.Load(samples).ExtractMostSignificantBits()
            | (ulong)Vector128.Load(samples + 16).ExtractMostSignificantBits() << 16
            | (ulong)Vector128.Load(samples + 32).ExtractMostSignificantBits() << 32
            | (ulong)Vector128.Load(samples + 48).ExtractMostSignificantBits() << 48;
}
