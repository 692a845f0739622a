using System.Globalization;
using System.Xml.Linq;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>The OME-XML of an OME-TIFF file: its images, each with channels, slices and times, and the page that holds each plane.</summary>
internal sealed class OmeDescription
{
    /// <summary>The coordinates of a plane. The last counts the file's images.</summary>
    public static readonly string[] Coordinates = ["C", "Z", "T", "R"];

    private OmeDescription(XDocument document, XElement root)
    {
        Document = document;
        Root = root;
        Images = [.. root.Children("Image").SelectMany(image => image.Children("Pixels"))];
    }

    public XDocument Document { get; }

    public XElement Root { get; }

    /// <summary>Gets the Pixels element of each image.</summary>
    public XElement[] Images { get; }

    /// <summary>Gets whether no plane is in another file.</summary>
    public bool IsSelfContained => Images.Length > 0 && Images.SelectMany(pixels => pixels.Children("TiffData")).All(IsHere);

    /// <summary>Reads a description; null if it is not sound XML.</summary>
    public static OmeDescription? Parse(TiffField description) => TagXml.Parse(description) is { Root: { } root } document ? new OmeDescription(document, root) : null;

    public static int Number(XElement element, string attribute, int fallback) =>
        int.TryParse((string?)element.Attribute(attribute), CultureInfo.InvariantCulture, out int number) && number >= 0 ? number : fallback;

    /// <summary>Gets an image's planes along C, Z or T. The samples of a colour page count as one channel.</summary>
    public static int Length(XElement pixels, string axis, int samples)
    {
        int size = Math.Max(1, Number(pixels, "Size" + axis, 1));
        return axis == "C" && size % samples == 0 ? size / samples : size;
    }

    /// <summary>Gets the coordinates of each frame; null unless each frame is one plane.</summary>
    public int[][]? Planes(int frameCount, int samples)
    {
        int[]?[] planes = new int[]?[frameCount];
        int filled = 0;
        for (int image = 0; image < Images.Length; image++)
        {
            XElement[] runs = Images[image].Children("TiffData");
            foreach (XElement run in runs.Length > 0 ? runs.Where(IsHere) : [new XElement("TiffData")])
            {
                int page = Number(run, "IFD", run.Attribute("PlaneCount") is null && runs.Length <= 1 ? filled : 0);
                int count = Number(run, "PlaneCount", run.Attribute("IFD") is null ? frameCount : 1);
                foreach (int[] plane in PlanesFrom(run, image, samples).Take(count).TakeWhile(_ => page < frameCount))
                {
                    if (planes[page] is not null)
                    {
                        return null;
                    }

                    planes[page++] = plane;
                    filled++;
                }
            }
        }

        return filled == frameCount ? [.. planes.OfType<int[]>()] : null;
    }

    /// <summary>Gives the axes. Frames that fill no grid get one axis that is neither depth nor time, so that no window crosses them.</summary>
    public ImageAxis[] Axes(int frameCount, int samples) =>
        (Planes(frameCount, samples) is { } planes ? StackGrid.Fit(Coordinates, planes) : null) ?? (frameCount > 1 ? [new ImageAxis("I", frameCount)] : []);

    private bool IsHere(XElement run) => run.Children("UUID") is not [XElement file] || file.Value.Trim() == (string?)Root.Attribute("UUID");

    // Counts on from a run's first plane to the image's last, with the axes in the image's order.
    private IEnumerable<int[]> PlanesFrom(XElement run, int image, int samples)
    {
        XElement pixels = Images[image];
        string order = (string?)pixels.Attribute("DimensionOrder") ?? "XYCZT";
        int[] axes = [.. Enumerable.Range(0, 3).OrderBy(axis => order.IndexOf(Coordinates[axis], StringComparison.Ordinal))];
        int[] lengths = [.. Coordinates[..3].Select(axis => Length(pixels, axis, samples))];
        int[] plane = [Number(run, "FirstC", 0), Number(run, "FirstZ", 0), Number(run, "FirstT", 0), image];
        for (bool more = true; more;)
        {
            yield return [.. plane];
            more = false;
            for (int i = 0; i < axes.Length && !more; i++)
            {
                more = plane[axes[i]] < lengths[axes[i]] - 1;
                plane[axes[i]] = more ? plane[axes[i]] + 1 : 0;
            }
        }
    }
}
