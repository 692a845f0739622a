using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Shares the rows of a frame among all cores. A small frame is one band, and starts no thread.</summary>
internal static class RowBands
{
    private const int PixelsPerBand = 1 << 18;

    /// <summary>Gets the rows in a band, as a multiple of a number.</summary>
    public static int Height(int width, int multiple = 1) => Math.Max(1, PixelsPerBand / width / multiple) * multiple;

    public static void ForEachRow(Plane shape, Action<int> doRow, CancellationToken cancellation) =>
        ForEachRow(shape.Width, shape.Height, _ => doRow, cancellation);

    /// <summary>Does every row. <paramref name="start"/> is called once on each thread, and returns what does a row there.</summary>
    public static void ForEachRow(int width, int height, Func<Scratch, Action<int>> start, CancellationToken cancellation)
    {
        int rows = Height(width);
        Workers.Run(Integers.DivideUp(height, rows), CodecThreads.Count, Start, null, cancellation);

        Action<int> Start(Scratch scratch)
        {
            Action<int> doRow = start(scratch);
            return band =>
            {
                for (int y = band * rows; y < Math.Min(height, (band + 1) * rows); y++)
                {
                    doRow(y);
                }
            };
        }
    }
}
