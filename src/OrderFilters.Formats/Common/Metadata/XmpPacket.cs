using System.Globalization;
using System.Text;

namespace OrderFilters.Formats.Common.Metadata;

/// <summary>
/// Corrects the few XMP properties that tell of the pixels. The text is patched where it stands and not parsed,
/// so that all else stays byte for byte, even in a packet that is not well formed.
/// </summary>
internal static class XmpPacket
{
    private static readonly string[] Thumbnails = ["xmp:Thumbnails", "xap:Thumbnails", "xmp:PageInfo"];
    private static readonly string[] Regions = ["mwg-rs:Regions", "MP:RegionInfo", "Iptc4xmpExt:ImageRegion"];

    public static byte[] WithoutThumbnails(byte[] packet) => Without(packet, Thumbnails);

    /// <summary>Removes the marked faces and other areas. Gives the packet itself if it has none.</summary>
    public static byte[] WithoutRegions(byte[] packet) => Without(packet, Regions);

    public static byte[] Upright(byte[] packet) => WithNumber(packet, "tiff:Orientation", 1);

    public static byte[] WithSize(byte[] packet, int width, int height)
    {
        packet = WithNumber(packet, "tiff:ImageWidth", width);
        packet = WithNumber(packet, "tiff:ImageLength", height);
        packet = WithNumber(packet, "exif:PixelXDimension", width);
        return WithNumber(packet, "exif:PixelYDimension", height);
    }

    private static byte[] Without(byte[] packet, string[] elements)
    {
        foreach (string element in elements)
        {
            byte[] closing = Encoding.ASCII.GetBytes($"</{element}>");
            int start = packet.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"<{element}"));
            int length = start < 0 ? -1 : packet.AsSpan(start).IndexOf(closing);
            if (length > 0)
            {
                packet = [.. packet.AsSpan(0, start), .. packet.AsSpan(start + length + closing.Length)];
            }
        }

        return packet;
    }

    // A property is an attribute, name="6", or an element, <name>6</name>.
    private static byte[] WithNumber(byte[] packet, string property, int value)
    {
        int name = packet.AsSpan().IndexOf(Encoding.ASCII.GetBytes(property));
        ReadOnlySpan<byte> rest = name < 0 ? [] : packet.AsSpan(name + property.Length).TrimStart("=\"'> \t\r\n"u8);
        int digits = rest.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (digits <= 0)
        {
            return packet;
        }

        byte[] number = Encoding.ASCII.GetBytes(value.ToString(CultureInfo.InvariantCulture));
        return [.. packet.AsSpan(0, packet.Length - rest.Length), .. number, .. rest[digits..]];
    }
}
