namespace OrderFilters.Ground.Images;

/// <summary>Finds the runs of frames that a window's depth may cross.</summary>
internal static class Volumes
{
    /// <summary>Gets each volume's frame numbers: along Z, or else along time. A plain run of frames is one volume.</summary>
    public static int[][] Of(ImageAxis[] axes, int frameCount)
    {
        if (axes.Length == 0)
        {
            return [[.. Enumerable.Range(0, frameCount)]];
        }

        int along = Find(axes, "Z") ?? Find(axes, "T") ?? -1;
        int length = along < 0 ? 1 : axes[along].Length;
        int step = axes[(along + 1)..].Aggregate(1, (product, axis) => product * axis.Length);
        IEnumerable<int> starts = Enumerable.Range(0, frameCount).Where(frame => frame / step % length == 0);
        return [.. starts.Select(start => Enumerable.Range(0, length).Select(place => start + place * step).ToArray())];
    }

    private static int? Find(ImageAxis[] axes, string name) =>
        Array.FindIndex(axes, axis => axis.Name == name && axis.Length > 1) is >= 0 and int index ? index : null;
}
