using System.Globalization;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>
/// tifffile's description of the array that a file holds: JSON that gives the shape, or in old files the shape alone.
/// It is patched as text, since loading a JSON parser would slow the first read of every file that tifffile wrote.
/// </summary>
internal sealed class ShapeDescription
{
    private const string ShapeKey = "\"shape\": [";
    private const string AxesKey = "\"axes\": \"";
    private const string Truncated = "\"truncated\": true";

    private readonly string text;
    private readonly long[] shape;

    public ShapeDescription(TiffField description)
    {
        text = description.Text;
        string[] lengths = text[ShapeIn(text)].Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        shape = Array.ConvertAll(lengths, length => long.TryParse(length, CultureInfo.InvariantCulture, out long number) ? number : 0);
    }

    /// <summary>Gets whether it holds more than the shape and the axes.</summary>
    public bool SaysMore => text.Split("\":").Length - 1 > 1 + (AxesIn(text) is null ? 0 : 1) + (IsTruncated ? 1 : 0);

    /// <summary>Gets whether the file has one directory for all its frames.</summary>
    public bool IsTruncated => text.Contains(Truncated, StringComparison.Ordinal);

    /// <summary>Gets the samples in the whole array.</summary>
    public double Size => shape.Aggregate(1.0, (product, length) => product * length);

    public static bool Matches(TiffField field) =>
        field.Tag == TiffTags.Description && ((field.Value is [(byte)'{', ..] && field.Text.Contains(ShapeKey, StringComparison.Ordinal)) || field.Value.AsSpan().StartsWith("shape=("u8));

    /// <summary>Gives the named axes that come before those of a page; none unless they account for all frames.</summary>
    public ImageAxis[] Axes(int frameCount)
    {
        string names = AxesIn(text) is Range range ? text[range] : "";
        var axes = new List<ImageAxis>();
        double product = 1;
        for (int i = 0; names.Length == shape.Length && i < shape.Length && product < frameCount; i++)
        {
            product *= Math.Max(0, shape[i]);
            axes.AddRange(shape[i] > 1 ? [new ImageAxis(names[i].ToString(), (int)shape[i])] : []);
        }

        // These letters say only that the frames follow one another.
        return product == frameCount && !axes.TrueForAll(axis => axis.Name is "I" or "Q") ? [.. axes] : [];
    }

    /// <summary>Gives the description for a changed stack; null if one shape cannot describe it.</summary>
    public TiffField? Corrected(StackChange change)
    {
        string corrected = text;
        if (!change.SameFrames || !change.SameLayout)
        {
            if (!change.IsUniform)
            {
                return null;
            }

            List<ImageAxis> axes = AxesOf(change);
            string lengths = string.Join(", ", axes.Select(axis => axis.Length));
            corrected = Replaced(text, ShapeIn(text), lengths);
            if (AxesIn(corrected) is Range names)
            {
                corrected = Replaced(corrected, names, string.Concat(axes.Select(axis => axis.Name)));
            }
        }

        // Every written frame has a directory.
        corrected = corrected.Replace(Truncated + ", ", "", StringComparison.Ordinal).Replace(", " + Truncated, "", StringComparison.Ordinal);
        return TiffField.OfText(TiffTags.Description, corrected);
    }

    // tifffile adds the shape after whatever its user gave it.
    private static Range ShapeIn(string text)
    {
        int start = text.StartsWith('{') ? text.LastIndexOf(ShapeKey, StringComparison.Ordinal) + ShapeKey.Length : "shape=(".Length;
        return start..Math.Max(start, text.IndexOfAny([']', ')'], start));
    }

    private static Range? AxesIn(string text) => text.IndexOf(AxesKey, StringComparison.Ordinal) is >= 0 and int key && text.IndexOf('"', key + AxesKey.Length) is >= 0 and int end
        ? (key + AxesKey.Length)..end
        : null;

    private static string Replaced(string text, Range part, string replacement) => text[..part.Start] + replacement + text[part.End..];

    private List<ImageAxis> AxesOf(StackChange change)
    {
        List<ImageAxis> axes = change.Axes.Length > 0 ? [.. change.Axes] : UnnamedAxes(change);
        ImageAxis[] samples = change.Layout.Samples > 1 ? [new ImageAxis("S", change.Layout.Samples)] : [];
        ImageAxis[] page = [new ImageAxis("Y", change.Placement.Size.Height), new ImageAxis("X", change.Placement.Size.Width)];
        axes.AddRange(change.Layout.IsPlanar ? [.. samples, .. page] : [.. page, .. samples]);
        return axes;
    }

    // The same frames keep their dimensions, however many those are.
    private List<ImageAxis> UnnamedAxes(StackChange change)
    {
        var axes = new List<ImageAxis>();
        double product = 1;
        for (int i = 0; change.SameFrames && i < shape.Length && product < change.Count; i++)
        {
            product *= Math.Max(0, shape[i]);
            axes.Add(new ImageAxis("Q", (int)shape[i]));
        }

        return product == change.Count ? axes : [new ImageAxis("Q", change.Count)];
    }
}
