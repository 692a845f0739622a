using System.Numerics;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Changes in place how a plane shows single bits.</summary>
internal static unsafe class BitPlanes
{
    /// <summary>Turns 0 and 1 into 0 and 255, or into 255 and 0.</summary>
    public static void Spread(Plane plane, bool invert) => Map(plane, invert ? (byte)0 : byte.MaxValue, invert ? byte.MaxValue : (byte)0);

    /// <summary>Turns 0 and 255 into 0 and 1.</summary>
    public static void Narrow(Plane plane) => Map(plane, 1, 0);

    [MethodImpl(Hot)]
    private static void Map(Plane plane, byte set, byte clear)
    {
        byte* end = plane.Row<byte>(plane.Height);
        for (byte* at = plane.Row<byte>(0); at < end; at += Vector<byte>.Count)
        {
            Vector.ConditionalSelect(Vector.Equals(Vector.Load(at), Vector<byte>.Zero), new Vector<byte>(clear), new Vector<byte>(set)).Store(at);
        }
    }
}
