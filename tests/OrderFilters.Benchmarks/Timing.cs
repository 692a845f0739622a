using System.Diagnostics;

namespace OrderFilters.Benchmarks;

internal static class Timing
{
    private const int FewestRounds = 3;
    private const int BudgetMilliseconds = 150;
    private const int TurnMilliseconds = 50;

    // Well above what the first touch of a fresh result costs, which must not count against a peer.
    private const int LongCallMilliseconds = 200;

    private static bool isTurn;

    /// <summary>
    /// Gets the median milliseconds of a call after one to warm up: of at least three, and of as many as fit the budget.
    /// Within <see cref="InTurns"/> the budget is smaller, and a long call needs no warming up.
    /// </summary>
    public static double Median(Action action)
    {
        double first = Once(action);
        if (isTurn && first > LongCallMilliseconds)
        {
            return first;
        }

        List<double> times = [];
        while (times.Count < (isTurn ? 1 : FewestRounds) || times.Sum() < (isTurn ? TurnMilliseconds : BudgetMilliseconds))
        {
            times.Add(Once(action));
        }

        return Median(times);
    }

    /// <summary>Takes several timings in turn, so that a slow spell of the machine hits them all, and gives each one's median.</summary>
    public static double[] InTurns(params Func<double>[] timings)
    {
        List<double>[] times = Array.ConvertAll(timings, _ => new List<double>());
        isTurn = true;
        for (int turn = 0; turn < FewestRounds; turn++)
        {
            for (int i = 0; i < timings.Length; i++)
            {
                times[i].Add(timings[i]());
            }
        }

        isTurn = false;
        return Array.ConvertAll(times, Median);
    }

    public static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    public static double Once(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>Gives about three digits, without an exponent.</summary>
    public static string Show(double value) => value >= 100 ? $"{value:F0}" : value >= 10 ? $"{value:F1}" : $"{value:F2}";
}
