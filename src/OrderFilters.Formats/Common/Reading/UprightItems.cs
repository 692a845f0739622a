using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>Makes what a file held fit its picture as scripts see it: upright, and without thumbnails.</summary>
internal static class UprightItems
{
    public static CarriedItem[] Of(ReadOnlySpan<CarriedItem> items, int orientation, ReadJob job)
    {
        bool turned = orientation is >= 2 and <= 8;
        var kept = new List<CarriedItem>();
        foreach (CarriedItem item in items)
        {
            if (!turned || (item.Describes & Aspects.Geometry) == 0)
            {
                kept.Add(Corrected(item, turned, Orientation.SwapsAxes(orientation)));
            }
            else if (!item.IsHint)
            {
                job.Lose($"Turning the picture upright made {item.Name} untrue, so that was left out.", LossKind.Metadata);
            }
        }

        return [.. kept];

        CarriedItem Corrected(CarriedItem item, bool turned, bool swapsAxes) => item.Kind switch
        {
            CarriedKinds.Xmp => item with { Bytes = turned ? Upright(item.Bytes, job) : XmpPacket.WithoutThumbnails(item.Bytes) },
            CarriedKinds.Density when swapsAxes && CarriedKinds.DensityOf(item) is { } dots => item with { Bytes = CarriedKinds.NewDensity(dots.Y, dots.X).Bytes },
            _ => item,
        };
    }

    // Regions are given for the picture as it was stored.
    private static byte[] Upright(byte[] packet, ReadJob job)
    {
        byte[] plain = XmpPacket.WithoutRegions(packet);
        if (plain != packet)
        {
            job.Lose("Turning the picture upright made the marked regions in the XMP data untrue, so they were left out.", LossKind.Metadata);
        }

        return XmpPacket.Upright(XmpPacket.WithoutThumbnails(plain));
    }
}
