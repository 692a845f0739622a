namespace OrderFilters.Ground.Windows;

/// <summary>Sets of offsets, held as runs in row order that neither touch nor overlap.</summary>
internal static class RunSet
{
    /// <summary>Makes a set from runs in any order, which may overlap. Weights are dropped.</summary>
    public static Patch[] Of(IEnumerable<Patch> runs)
    {
        Patch[] sorted = [.. runs];
        Array.Sort(Array.ConvertAll(sorted, Order), sorted);
        List<Patch> set = new(sorted.Length);
        foreach (Patch run in sorted)
        {
            Append(set, run);
        }

        return [.. set];
    }

    /// <summary>Unites a set with another that is moved by (dx, dy).</summary>
    [MethodImpl(Hot)]
    public static Patch[] Union(Patch[] set, Patch[] other, int dx = 0, int dy = 0)
    {
        List<Patch> union = new(set.Length + Math.Abs(dy));
        int next = 0;
        foreach (Patch run in other)
        {
            var moved = new Patch(run.X + dx, run.Y + dy, run.Width);
            while (next < set.Length && Order(set[next]) <= Order(moved))
            {
                Append(union, set[next++]);
            }

            Append(union, moved);
        }

        while (next < set.Length)
        {
            Append(union, set[next++]);
        }

        return [.. union];
    }

    [MethodImpl(Hot)]
    public static Patch[] Except(Patch[] set, Patch[] removed)
    {
        List<Patch> rest = [];
        int first = 0;
        foreach (Patch run in set)
        {
            while (first < removed.Length && (removed[first].Y < run.Y || (removed[first].Y == run.Y && removed[first].Right <= run.X)))
            {
                first++;
            }

            int x = run.X;
            for (int i = first; i < removed.Length && removed[i].Y == run.Y && removed[i].X < run.Right; i++)
            {
                Append(rest, new Patch(x, run.Y, removed[i].X - x));
                x = removed[i].Right;
            }

            Append(rest, new Patch(x, run.Y, run.Right - x));
        }

        return [.. rest];
    }

    [MethodImpl(Inline)]
    private static long Order(Patch run) => ((long)run.Y << 32) + run.X;

    [MethodImpl(Inline)]
    private static void Append(List<Patch> set, Patch run)
    {
        if (run.Width <= 0)
        {
            return;
        }

        Patch last = set.Count > 0 ? set[^1] : default;
        if (last.Width > 0 && last.Y == run.Y && last.Right >= run.X)
        {
            set[^1] = new Patch(last.X, last.Y, Math.Max(last.Right, run.Right) - last.X);
        }
        else
        {
            set.Add(new Patch(run.X, run.Y, run.Width));
        }
    }
}
