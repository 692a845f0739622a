using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Execution;

/// <summary>Shares the rows of a plane among threads, for simple passes that need no kernel.</summary>
internal static class EachRow
{
    private const int SamplesAtOnce = 1 << 17;

    public static void Run(Plane plane, FilterOptions options, Action<int> doRow)
    {
        int rows = Integers.DivideUp(SamplesAtOnce, plane.Width);
        void DoBand(int band)
        {
            for (int y = band * rows; y < Math.Min(plane.Height, (band + 1) * rows); y++)
            {
                doRow(y);
            }
        }

        Workers.Run(Integers.DivideUp(plane.Height, rows), options.Threads, _ => DoBand, null, options.Cancellation);
    }
}
