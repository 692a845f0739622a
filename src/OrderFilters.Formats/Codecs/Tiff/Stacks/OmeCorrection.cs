using System.Globalization;
using System.Xml.Linq;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>Makes an OME description true for the stack that is written.</summary>
internal static class OmeCorrection
{
    /// <summary>Gives the corrected description; null if it cannot be made true.</summary>
    public static TiffField? Apply(TiffField description, StackChange change)
    {
        bool unchanged = change.SameFrames && change.SameLayout;
        if (OmeDescription.Parse(description) is not { IsSelfContained: true } ome)
        {
            // One file of a set cannot change without the others.
            return unchanged ? description : null;
        }

        // A reader would look for the planes in the file of the old name, which holds them unfiltered.
        XElement[] fileNames = [.. ome.Images.SelectMany(pixels => pixels.Children("TiffData")).SelectMany(run => run.Children("UUID"))];
        if (unchanged && fileNames.Length == 0)
        {
            return description;
        }

        fileNames.Remove();
        if (!unchanged && !(change.IsUniform && (change.SameFrames || TryChoose(ome, change))))
        {
            return null;
        }

        if (!change.SameLayout)
        {
            Array.ForEach(ome.Images, pixels => SetLayout(pixels, change));
        }

        if ((change.Placement.IsMoved || !change.SameFrames) && ome.Root.Children("ROI") is [_, ..] regions)
        {
            regions.Concat(ome.Root.Children("Image").SelectMany(image => image.Children("ROIRef"))).Remove();
            change.Lose("the regions of interest in the OME description");
        }

        return TagXml.ToField(TiffTags.Description, ome.Document);
    }

    // Leaves one image, with the chosen planes. They must fill a grid.
    private static bool TryChoose(OmeDescription ome, StackChange change)
    {
        if (ome.Planes(change.Source.FrameCount, change.Source.Samples) is not { } all || Array.Exists(change.Picks, pick => pick < 0 || pick >= all.Length))
        {
            return false;
        }

        int[][] planes = Array.ConvertAll(change.Picks, pick => all[pick]);
        if (StackGrid.Fit(OmeDescription.Coordinates, planes) is not { } axes || Array.Exists(axes, axis => axis.Name == "R"))
        {
            return false;
        }

        XElement pixels = ome.Images[planes[0][^1]];
        ome.Root.Children("Image").Where(image => image != pixels.Parent).Remove();
        int[][] places = [.. Enumerable.Range(0, 3).Select(axis => planes.Select(plane => plane[axis]).Distinct().ToArray())];
        string[] fastestFirst = [.. axes.Select(axis => axis.Name).Reverse().Union(OmeDescription.Coordinates[..3])];
        pixels.SetAttributeValue("DimensionOrder", "XY" + string.Concat(fastestFirst));
        pixels.SetAttributeValue("SizeC", places[0].Length * change.Source.Samples);
        pixels.SetAttributeValue("SizeZ", places[1].Length);
        pixels.SetAttributeValue("SizeT", places[2].Length);
        Respace(pixels, "PhysicalSizeZ", places[1], change);
        Respace(pixels, "TimeIncrement", places[2], change);
        ChooseChildren(pixels, places, change.Count);
        return true;
    }

    // The schema wants the channels first, then the pages, and then the planes.
    private static void ChooseChildren(XElement pixels, int[][] places, int count)
    {
        XElement[] channels = pixels.Children("Channel");
        var planes = new List<XElement>();
        foreach (XElement plane in pixels.Children("Plane"))
        {
            int[] at = [.. Enumerable.Range(0, 3).Select(axis => Array.IndexOf(places[axis], OmeDescription.Number(plane, "The" + OmeDescription.Coordinates[axis], 0)))];
            if (!at.Contains(-1))
            {
                plane.SetAttributeValue("TheC", at[0]);
                plane.SetAttributeValue("TheZ", at[1]);
                plane.SetAttributeValue("TheT", at[2]);
                planes.Add(plane);
            }
        }

        var pages = new XElement(pixels.Name.Namespace + "TiffData", new XAttribute("IFD", 0), new XAttribute("PlaneCount", count));
        pixels.Elements().Where(child => child.Name.LocalName is "Channel" or "TiffData" or "Plane").Remove();
        pixels.AddFirst(places[0].Where(channel => channel < channels.Length).Select(channel => channels[channel]), pages, planes);
    }

    private static void Respace(XElement pixels, string attribute, int[] places, StackChange change)
    {
        if (!double.TryParse((string?)pixels.Attribute(attribute), CultureInfo.InvariantCulture, out double distance))
        {
            return;
        }

        int? step = StackGrid.Step(places);
        pixels.SetAttributeValue(attribute, distance * step);
        if (step is null)
        {
            change.Lose($"the OME description's {attribute}");
        }
    }

    private static void SetLayout(XElement pixels, StackChange change)
    {
        SampleLayout layout = change.Layout;
        pixels.SetAttributeValue("SizeX", change.Placement.Size.Width);
        pixels.SetAttributeValue("SizeY", change.Placement.Size.Height);
        if (change.Placement.SwapsAxes)
        {
            Swap(pixels, "PhysicalSizeX", "PhysicalSizeY");
            Swap(pixels, "PhysicalSizeXUnit", "PhysicalSizeYUnit");
        }

        if (layout.Bits != change.Source.Bits || layout.Format != change.Source.Format)
        {
            pixels.SetAttributeValue("Type", TypeName(layout));
            pixels.Attribute("SignificantBits")?.SetValue(layout.Bits);
        }

        if (layout.Samples != change.Source.Samples || layout.IsPlanar != change.Source.IsPlanar)
        {
            pixels.SetAttributeValue("SizeC", OmeDescription.Length(pixels, "C", Math.Max(1, change.Source.Samples)) * layout.Samples);
            pixels.SetAttributeValue("Interleaved", layout is { Samples: > 1, IsPlanar: false });
            Array.ForEach(pixels.Children("Channel"), channel => channel.SetAttributeValue("SamplesPerPixel", layout.Samples));
        }
    }

    private static string TypeName(SampleLayout layout) => layout switch
    {
        { Format: TiffSampleFormat.Float } => layout.Bits == 64 ? "double" : "float",
        { Bits: 1 } => "bit",
        _ => (layout.Format == TiffSampleFormat.Signed ? "int" : "uint") + (layout.Bits <= 8 ? "8" : layout.Bits <= 16 ? "16" : "32"),
    };

    private static void Swap(XElement element, string first, string second)
    {
        string? held = (string?)element.Attribute(first);
        element.SetAttributeValue(first, (string?)element.Attribute(second));
        element.SetAttributeValue(second, held);
    }
}
