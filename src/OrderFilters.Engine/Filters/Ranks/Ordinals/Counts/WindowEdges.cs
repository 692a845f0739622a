using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Counts;

/// <summary>The places whose weight changes when a window moves by one pixel, each with its change. They count from the window's new corner.</summary>
internal static class WindowEdges
{
    public static Patch[] StepRight(Patch[] patches)
    {
        var edges = new Patch[2 * patches.Length];
        for (int i = 0; i < patches.Length; i++)
        {
            Patch patch = patches[i];
            edges[2 * i] = patch with { X = patch.Right - 1, Width = 1 };
            edges[2 * i + 1] = patch with { X = patch.X - 1, Width = 1, Weight = -patch.Weight };
        }

        return edges;
    }

    /// <summary>Gives all the places of the frame that is gained and of the one that is lost, with the frames side by side along a row.</summary>
    public static Patch[] StepToNextFrame(Patch[] patches, int depth, int frameStep) =>
    [
        .. Array.ConvertAll(patches, patch => patch with { X = patch.X + (depth - 1) * frameStep }),
        .. Array.ConvertAll(patches, patch => patch with { X = patch.X - frameStep, Weight = -patch.Weight }),
    ];

    /// <summary>Most of one patch's bottom cancels the top of the next, so the edges are added up row by row.</summary>
    [MethodImpl(Hot)]
    public static Patch[] StepDown(Patch[] patches, int width, int height)
    {
        var edgesAbove = new List<Patch>?[height + 1];
        foreach (Patch patch in patches)
        {
            (edgesAbove[patch.Y] ??= []).Add(patch with { Weight = -patch.Weight });
            (edgesAbove[patch.Bottom] ??= []).Add(patch);
        }

        List<Patch> changes = [];
        int[] slopes = new int[width + 1];
        for (int y = 0; y <= height; y++)
        {
            foreach (Patch edge in edgesAbove[y] ?? [])
            {
                slopes[edge.X] += edge.Weight;
                slopes[edge.Right] -= edge.Weight;
            }

            int change = 0;
            for (int x = 0; slopes.AsSpan(x).IndexOfAnyExcept(0) is int length and >= 0; x += length)
            {
                if (change != 0)
                {
                    changes.Add(new Patch(x, y - 1, length, 1, change));
                }

                change += slopes[x + length];
                slopes[x + length] = 0;
            }
        }

        return [.. changes];
    }
}
