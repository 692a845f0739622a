using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Windows;
using OrderFilters.Ground.Windows.Taps;

namespace OrderFilters.Filters.Extrema;

/// <summary>
/// How a plan streams down a strip: each stage runs far enough ahead for those that read it, and keeps just the
/// rows that they still need. So the scratch grows with the window's height, not the image's.
/// </summary>
internal sealed class TapSchedule
{
    private const int NarrowestStripBytes = 1024;
    private const int WidestStripBytes = 4096;

    // The rows in use should stay in a core's own cache, beside the rows that stream through it.
    private static readonly int CacheBytes = Processor.CacheBytes / 4 * 3;
    private static readonly ConditionalWeakTable<FilterWindow, TapSchedule[]> OfWindows = [];

    public TapSchedule(TapPlan plan)
    {
        Stages = [.. plan.Stages];
        Reach = plan.Reach();
        RowsKept = new int[Stages.Length];
        for (int stage = 1; stage < Stages.Length; stage++)
        {
            foreach (Tap tap in Reach[stage].Width > 0 ? Stages[stage] : [])
            {
                RowsKept[tap.Stage] = Math.Max(RowsKept[tap.Stage], Age(stage, tap) + 1);
            }
        }
    }

    public Tap[][] Stages { get; }

    public Patch[] Reach { get; }

    public int[] RowsKept { get; }

    /// <summary>Gets how min and max go over a window. It is worked out once, however many images follow.</summary>
    public static TapSchedule[] Of(FilterWindow window) =>
        OfWindows.GetValue(window, static planned => planned.Covering is { } covering ? [new TapSchedule(covering)] : Of(planned.Runs));

    /// <summary>Gets the passes over a window's runs. The result is the extreme of theirs.</summary>
    public static TapSchedule[] Of(Patch[] runs) => Array.ConvertAll(TapPlan.Cheapest(runs), plan => new TapSchedule(plan));

    /// <summary>Gets how many rows before its newest a stage is read by a tap of stage <paramref name="reader"/>.</summary>
    public int Age(int reader, Tap tap) => Reach[tap.Stage].Bottom - Reach[reader].Bottom - tap.Y;

    public Tiling Tile(Plane plane, int threads)
    {
        int size = plane.SampleType.Bytes();
        int fitting = Math.Clamp(CacheBytes / RowsKept.Sum(), NarrowestStripBytes, WidestStripBytes) / size;
        int strip = Tiling.EvenPiece(plane.Width, Math.Max(fitting, Math.Min(3 * Reach[0].Width, Math.Max(Reach[0].Width, 3 * Reach[0].Height))), Block.Alignment / size);
        return Tiling.Bands(plane, strip, Reach[0].Height - 1, threads);
    }
}
