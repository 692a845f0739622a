namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>Finds the grid that a run of frames forms.</summary>
internal static class StackGrid
{
    /// <summary>Gives the axes along which frames are laid out, the slowest first; null if they fill no grid in order.</summary>
    /// <param name="names">The name of each coordinate.</param>
    /// <param name="frames">The coordinates of each frame.</param>
    public static ImageAxis[]? Fit(string[] names, int[][] frames)
    {
        // The sooner a coordinate first changes, the faster its axis runs.
        int[] order = [.. Enumerable.Range(0, names.Length).OrderBy(axis => Array.FindIndex(frames, frame => frame[axis] != frames[0][axis]))];
        var axes = new List<ImageAxis>();
        long stride = 1;
        foreach (int axis in order)
        {
            int[] places = [.. frames.Select(frame => frame[axis]).Distinct()];
            for (int i = 0; i < frames.Length; i++)
            {
                if (frames[i][axis] != places[i / stride % places.Length])
                {
                    return null;
                }
            }

            if (places.Length > 1)
            {
                axes.Insert(0, new ImageAxis(names[axis], places.Length));
            }

            stride *= places.Length;
        }

        return stride == frames.Length ? [.. axes] : null;
    }

    /// <summary>Gives the places that a choice of frames takes along each axis; null unless it is a grid in the stack's own order.</summary>
    public static Dictionary<string, int[]>? Places(ImageAxis[] axes, int[] picks)
    {
        var places = new Dictionary<string, int[]>();
        int[] grid = [0];
        int stride = axes.Aggregate(1, (product, axis) => product * axis.Length);
        foreach (ImageAxis axis in axes)
        {
            int step = stride /= axis.Length;
            int[] taken = places[axis.Name] = [.. picks.Select(pick => pick / step % axis.Length).Distinct()];
            if ((long)grid.Length * taken.Length > picks.Length)
            {
                return null;
            }

            grid = [.. grid.SelectMany(start => taken.Select(place => start + place * step))];
        }

        return grid.AsSpan().SequenceEqual(picks) ? places : null;
    }

    /// <summary>Gives the distance between neighbouring places, which is 1 for a single one; null if they are not evenly spaced.</summary>
    public static int? Step(int[] places)
    {
        int step = places.Length > 1 ? places[1] - places[0] : 1;
        return places.Select((place, i) => place - i * step).All(start => start == places[0]) ? Math.Abs(step) : null;
    }
}
