using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>Places of one weight, as offsets in a tile. A kernel counts among them in lanes of a byte, and multiplies once.</summary>
internal sealed record PlaceGroup(int Weight, int[] Offsets)
{
    /// <summary>Groups all the places of some patches, each in as many rows as the window has frames.</summary>
    /// <param name="patches">Their weights may be negative.</param>
    /// <param name="rowStep">The offset of the place below.</param>
    /// <param name="frames">The window's depth.</param>
    /// <param name="frameStep">The offset of the same place in the next frame.</param>
    /// <param name="mostWeight">The most that a whole group may weigh. A place that is heavier alone is listed more than once.</param>
    [MethodImpl(Hot)]
    public static PlaceGroup[] Of(Patch[] patches, int rowStep, int frames = 1, int frameStep = 0, int mostWeight = int.MaxValue)
    {
        Dictionary<int, List<int>> byWeight = [];
        foreach (Patch patch in patches)
        {
            if (!byWeight.TryGetValue(patch.Weight, out List<int>? offsets))
            {
                byWeight[patch.Weight] = offsets = [];
            }

            for (int row = 0; row < patch.Height * frames; row++)
            {
                int start = (patch.Y + row / frames) * rowStep + row % frames * frameStep;
                for (int x = patch.X; x < patch.Right; x++)
                {
                    offsets.Add(start + x);
                }
            }
        }

        List<PlaceGroup> groups = [];
        foreach ((int weight, List<int> offsets) in byWeight)
        {
            for (int left = weight, part; left != 0; left -= part)
            {
                part = Math.Min(left, mostWeight);
                int size = Math.Min(byte.MaxValue, mostWeight / Math.Abs(part));
                for (int first = 0; first < offsets.Count; first += size)
                {
                    groups.Add(new PlaceGroup(part, [.. offsets.GetRange(first, Math.Min(size, offsets.Count - first))]));
                }
            }
        }

        return [.. groups];
    }
}
