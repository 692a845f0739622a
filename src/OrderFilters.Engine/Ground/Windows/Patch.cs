namespace OrderFilters.Ground.Windows;

/// <summary>A rectangle of offsets that each count <paramref name="Weight"/> times. One that is a row high is a run.</summary>
internal readonly record struct Patch(int X, int Y, int Width, int Height = 1, int Weight = 1)
{
    /// <summary>Gets the first column past it.</summary>
    public int Right => X + Width;

    /// <summary>Gets the first row past it.</summary>
    public int Bottom => Y + Height;

    public static Patch Bounds(IReadOnlyList<Patch> patches)
    {
        int left = int.MaxValue, top = int.MaxValue, right = int.MinValue, bottom = int.MinValue;
        foreach (Patch patch in patches)
        {
            (left, top) = (Math.Min(left, patch.X), Math.Min(top, patch.Y));
            (right, bottom) = (Math.Max(right, patch.Right), Math.Max(bottom, patch.Bottom));
        }

        return new Patch(left, top, right - left, bottom - top);
    }

    /// <summary>Joins runs, given in row order, with the same runs right below them.</summary>
    public static Patch[] Stack(IEnumerable<Patch> runs)
    {
        List<Patch> patches = [];
        Dictionary<Patch, int> awaited = [];
        foreach (Patch run in runs)
        {
            if (awaited.Remove(run, out int index))
            {
                patches[index] = patches[index] with { Height = patches[index].Height + 1 };
            }
            else
            {
                index = patches.Count;
                patches.Add(run);
            }

            awaited[run with { Y = run.Y + 1 }] = index;
        }

        return [.. patches];
    }
}
