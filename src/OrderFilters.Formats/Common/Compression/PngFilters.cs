using System.Runtime.Intrinsics;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Compression;

/// <summary>
/// PNG's predictors. Every row here has <see cref="Margin"/> bytes on both sides, zeros on the left, so that loops have no edges.
/// </summary>
internal static unsafe class PngFilters
{
    public const int Margin = 16;
    public const byte None = 0;

    private const byte Sub = 1;
    private const byte Up = 2;
    private const byte Average = 3;
    private const byte Paeth = 4;

    public static byte* NewRow(int rowBytes, Scratch scratch) => scratch.TakeZeroed<byte>(rowBytes + 2L * Margin) + Margin;

    /// <summary>Picks the filter whose differences would take the fewest bits, as judged on a sample of a row.</summary>
    public static byte Choose(byte* row, byte* above, int length, int pixelBytes, byte* buffer)
    {
        byte best = Sub;
        long bestCost = long.MaxValue;
        for (byte filter = Sub; filter <= Paeth; filter++)
        {
            Apply(filter, row, above, length, pixelBytes, buffer);
            long cost = Cost(buffer, length);
            (best, bestCost) = cost < bestCost ? (filter, cost) : (best, bestCost);
        }

        return best;
    }

    [MethodImpl(Hot)]
    public static void Apply(byte filter, byte* row, byte* above, int length, int pixelBytes, byte* differences)
    {
        for (nint at = 0; at < length; at += Vector128<byte>.Count)
        {
            Vector128<byte> left = Vector128.Load(row + at - pixelBytes), corner = Vector128.Load(above + at - pixelBytes);
            (Vector128.Load(row + at) - Predict(filter, left, Vector128.Load(above + at), corner)).Store(differences + at);
        }
    }

    /// <summary>Rebuilds a row. Each pixel needs the one before, so a vector does one, and the next overwrites its spare lanes.</summary>
    [MethodImpl(Hot)]
    public static void Undo(byte filter, byte* differences, byte* above, int length, int pixelBytes, byte* row)
    {
        if (filter > Paeth)
        {
            throw ImageFileException.Corrupt("a row names a filter that PNG does not have");
        }

        nint step = filter is None or Up ? Vector128<byte>.Count : pixelBytes;
        Vector128<byte> left = default, corner = default;
        for (nint at = 0; at < length; at += step)
        {
            Vector128<byte> up = Vector128.Load(above + at);
            left = Vector128.Load(differences + at) + Predict(filter, left, up, corner);
            left.Store(row + at);
            corner = up;
        }
    }

    [MethodImpl(Inline)]
    private static Vector128<byte> Predict(byte filter, Vector128<byte> left, Vector128<byte> up, Vector128<byte> corner)
    {
        if (filter != Paeth)
        {
            return filter == Sub ? left : filter == Up ? up : filter == Average ? (left & up) + ((left ^ up) >>> 1) : default;
        }

        // Paeth's nearest of three, without signs: it is the corner only when that lies in the middle third between the other two.
        Vector128<byte> low = Vector128.Min(left, up), high = Vector128.Max(left, up);
        Vector128<byte> aboveLow = Vector128.SubtractSaturate(corner, low), belowHigh = Vector128.SubtractSaturate(high, corner);
        Vector128<byte> takeHigh = Vector128.Equals(Vector128.SubtractSaturate(aboveLow, Vector128.SubtractSaturate(belowHigh, aboveLow)), default);
        Vector128<byte> takeLow = Vector128.Equals(Vector128.SubtractSaturate(belowHigh, Vector128.SubtractSaturate(aboveLow, belowHigh)), default);
        return Vector128.ConditionalSelect(takeHigh, high, Vector128.ConditionalSelect(takeLow, low, corner));
    }

    [MethodImpl(Hot)]
    private static long Cost(byte* differences, int length)
    {
        long cost = 0;
        for (nint at = 0; at < length; at += 5)
        {
            int difference = (sbyte)differences[at];
            cost += System.Numerics.BitOperations.Log2((uint)(difference * difference) * 2 + 1);
        }

        return cost;
    }
}
