namespace OrderFilters.Tests;

/// <summary>The definitions of the filters over connected areas, written with no thought for speed.</summary>
internal static class PlainAreas
{
    public static IEnumerable<(int X, int Y)> Neighbors(Picture picture, int x, int y, int connectivity)
    {
        for (int row = Math.Max(0, y - 1); row <= Math.Min(picture.Height - 1, y + 1); row++)
        {
            for (int column = Math.Max(0, x - 1); column <= Math.Min(picture.Width - 1, x + 1); column++)
            {
                if ((column, row) != (x, y) && (connectivity == 8 || column == x || row == y))
                {
                    yield return (column, row);
                }
            }
        }
    }

    public static Picture Negated(Picture picture) => picture with { Samples = Array.ConvertAll(picture.Samples, sample => -sample) };

    /// <summary>Puts the source's alpha back, unless the options ask to filter it.</summary>
    public static Picture WithAlphaOf(this Picture filtered, Picture source, FilterOptions options) => filtered.Map((x, y, channel, frame) =>
        (source.Channels % 2 == 0 && channel == source.Channels - 1 && !options.IncludeAlpha ? source : filtered)[x, y, channel, frame]);

    /// <summary>Grows an area from each pixel, always by its brightest neighbour, and takes the darkest pixel that it needed.</summary>
    public static Picture Opening(Picture picture, int area, int connectivity) => picture.Map((x, y, channel, frame) =>
    {
        double level = picture[x, y, channel, frame];
        HashSet<(int, int)> seen = [(x, y)];
        var rim = new PriorityQueue<(int X, int Y), double>([((x, y), -level)]);
        for (int size = 0; size < area && !double.IsNaN(level) && rim.TryDequeue(out (int X, int Y) next, out double negated); size++)
        {
            level = Math.Min(level, -negated);
            foreach ((int column, int row) in Neighbors(picture, next.X, next.Y, connectivity))
            {
                if (!double.IsNaN(picture[column, row, channel, frame]) && seen.Add((column, row)))
                {
                    rim.Enqueue((column, row), -picture[column, row, channel, frame]);
                }
            }
        }

        return level;
    });

    public static Picture Filter(Picture picture, int area, AreaTarget target, int connectivity)
    {
        Picture closed = target == AreaTarget.Bright ? picture : Negated(Opening(Negated(picture), area, connectivity));
        return target == AreaTarget.Dark ? closed : Opening(closed, area, connectivity);
    }
}
