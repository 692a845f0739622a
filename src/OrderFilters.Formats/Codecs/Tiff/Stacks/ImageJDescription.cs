using System.Globalization;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>ImageJ's description: lines of key=value that give a stack's axes, its scale and its calibration.</summary>
internal sealed class ImageJDescription(TiffField description)
{
    private static readonly (string Axis, string Key)[] AxisKeys = [("T", "frames"), ("Z", "slices"), ("C", "channels")];

    private readonly List<string> lines = [.. description.Text.Split('\n')];

    public long Images => (long)(Number("images") ?? 1);

    public static bool Matches(TiffField field) => field.Tag == TiffTags.Description && field.Value.AsSpan().StartsWith("ImageJ="u8);

    /// <summary>Gives the axes that are longer than 1; none unless they account for all frames.</summary>
    public ImageAxis[] Axes(int frameCount)
    {
        var axes = new List<ImageAxis>();
        double product = 1;
        foreach ((string axis, string key) in AxisKeys)
        {
            if (Number(key) is > 1 and double length && double.IsInteger(length))
            {
                axes.Add(new ImageAxis(axis, (int)length));
                product *= length;
            }
        }

        return product == frameCount ? [.. axes] : [];
    }

    /// <summary>Gives the description for a changed stack, and corrects the further metadata that goes with it.</summary>
    public TiffField Corrected(StackChange change, TiffFields fields)
    {
        ImageAxis[] axes = Axes(change.Source.FrameCount) is [_, ..] stated ? stated : [new ImageAxis("Z", change.Source.FrameCount)];
        Dictionary<string, int[]>? places = StackGrid.Places(axes, change.Picks);
        if (!change.SameFrames)
        {
            SetCounts(change);
            Respace("spacing", "Z", places, change);
            Respace("finterval", "T", places, change);
        }

        if (change.Placement.IsMoved)
        {
            MoveOrigin(change);
        }

        if (!change.SameNumbers)
        {
            Drop(key => key is "min" or "max", "ImageJ's display range", change);
            Drop(key => key is "cf" or "vunit" or "zeroclip" or ['c', >= '0' and <= '9'], "ImageJ's calibration of the values", change);
        }

        ImageJMetadata.Correct(fields, change, places);
        return TiffField.OfText(TiffTags.Description, string.Join('\n', lines));
    }

    private static string KeyOf(string line) => line.Split('=')[0];

    private void SetCounts(StackChange change)
    {
        bool keepsAxes = change.Axes.Length > 0 && Array.TrueForAll(change.Axes, axis => axis.Name is "C" or "Z" or "T");
        ImageAxis[] axes = keepsAxes ? change.Axes : [new ImageAxis("Z", change.Count)];
        Set("images", change.Count > 1 ? change.Count : null);
        foreach ((string name, string key) in AxisKeys)
        {
            Set(key, Array.Find(axes, axis => axis.Name == name) is { Length: > 1 } axis ? axis.Length : null);
        }

        // ImageJ shows several channels by a mode, and a single picture as no stack at all.
        lines.RemoveAll(line => (KeyOf(line) == "mode" && Number("channels") is null) || (KeyOf(line) == "hyperstack" && change.Count == 1));
    }

    private void Respace(string key, string axis, Dictionary<string, int[]>? places, StackChange change)
    {
        int[]? taken = places?.GetValueOrDefault(axis, [0]);
        if (taken is null || StackGrid.Step(taken) is not int step)
        {
            Drop(other => other == key, axis == "Z" ? "ImageJ's spacing of the slices" : "ImageJ's interval between frames", change);
            return;
        }

        Set(key, Number(key) * step);
        if (axis == "Z")
        {
            Set("zorigin", (Number("zorigin") - taken[0]) / step);
        }
    }

    // The origin is in pixels, and stays at the same spot of the picture.
    private void MoveOrigin(StackChange change)
    {
        if ((Number("xorigin") ?? Number("yorigin")) is not null)
        {
            (double x, double y) = change.Placement.FromStored(Number("xorigin") ?? 0, Number("yorigin") ?? 0, byCenters: false);
            Set("xorigin", x);
            Set("yorigin", y);
        }
    }

    private void Drop(Func<string, bool> isKey, string name, StackChange change)
    {
        if (lines.RemoveAll(line => isKey(KeyOf(line))) > 0)
        {
            change.Lose(name);
        }
    }

    private int IndexOf(string key) => lines.FindIndex(line => line.StartsWith(key + "=", StringComparison.Ordinal));

    private double? Number(string key) =>
        IndexOf(key) is >= 0 and int index && double.TryParse(lines[index].AsSpan(key.Length + 1), CultureInfo.InvariantCulture, out double number) ? number : null;

    private void Set(string key, double? number)
    {
        int index = IndexOf(key);
        if (index >= 0)
        {
            lines.RemoveAt(index);
        }

        if (number is not null)
        {
            lines.Insert(index >= 0 ? index : 1, FormattableString.Invariant($"{key}={number}"));
        }
    }
}
