using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>Steps a row's levels up or down until each is its pixel's answer.</summary>
internal abstract class LevelWalk
{
    public static LevelWalk Create(DiskPlan plan, LevelLists lists, RowAnswers answers, int width, Scratch scratch) =>
        Specialization.ForIntegers<int, LevelWalk>(plan.Job.Run.VectorWidth, new Factory(plan, lists, answers, width, scratch));

    /// <summary>Gives up after about as long as it takes to visit <paramref name="budget"/> samples one by one, as fine stripes can make it.</summary>
    public abstract bool TrySettle(int y, int width, long budget);

    private sealed class Factory(DiskPlan plan, LevelLists lists, RowAnswers answers, int width, Scratch scratch) : IIntegerKernelFactory<LevelWalk>
    {
        LevelWalk IIntegerKernelFactory<LevelWalk>.Create<T, TV>() => new LevelWalk<T, TV>(plan, lists, answers, width, scratch);
    }
}

/// <summary>All unsettled pixels take one step, then those that are left take another. So steps need not wait for each other.</summary>
internal sealed unsafe class LevelWalk<T, TV>(DiskPlan plan, LevelLists lists, RowAnswers answers, int width, Scratch scratch) : LevelWalk
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int PixelsInWord = 64;

    // A step costs as much as visiting this many samples, apart from its list.
    private const int StepCost = 12;

    private readonly ulong* unsettled = scratch.Take<ulong>(width / PixelsInWord + 1);
    private int* starts;
    private int* ends;
    private long budget;

    [MethodImpl(Hot)]
    public override bool TrySettle(int y, int width, long budget)
    {
        starts = lists.Before(y);
        ends = lists.After(y + 2 * plan.Radius);
        this.budget = budget * TV.Count;
        for (int x = 0; x < width; x += PixelsInWord)
        {
            unsettled[x / PixelsInWord] = FindUnsettled(x) & (ulong.MaxValue >> Math.Max(0, x + PixelsInWord - width));
        }

        for (ulong any = 1; any != 0 && this.budget >= 0;)
        {
            any = 0;
            for (int word = 0, x = 0; x < width; word++, x += PixelsInWord)
            {
                any |= unsettled[word] = Step(unsettled[word], x, LevelLists.Point(x + plan.Radius, y + plan.Radius));
            }
        }

        return this.budget >= 0;
    }

    [MethodImpl(Inline)]
    private static TV Of(int value) => TV.Of(Unsafe.BitCast<int, T>(value));

    [MethodImpl(Inline)]
    private static int CountWithin(T* point, T* end, TV center, TV limit)
    {
        TV even = Of(0), odd = even;
        do
        {
            even = TV.CountLess(even, TV.SquaredDistance(center, TV.Load(point)), limit);
            odd = TV.CountLess(odd, TV.SquaredDistance(center, TV.Load(point + TV.Count)), limit);
            even = TV.CountLess(even, TV.SquaredDistance(center, TV.Load(point + 2 * TV.Count)), limit);
            odd = TV.CountLess(odd, TV.SquaredDistance(center, TV.Load(point + 3 * TV.Count)), limit);
            point += 4 * TV.Count;
        }
        while (point < end);

        return Unsafe.BitCast<T, int>(TV.Total(even + odd));
    }

    [MethodImpl(Inline)]
    private ulong FindUnsettled(nint first)
    {
        ulong settled = 0;
        for (int x = 0; x < PixelsInWord; x += TV.Count)
        {
            TV place = TV.Load((T*)answers.Places + first + x);
            settled |= (TV.LessBits(Of(-1), place) & TV.LessBits(place, TV.Load((T*)answers.Ties + first + x))) << x;
        }

        return ~settled;
    }

    // Gives the pixels that are still unsettled.
    [MethodImpl(Hot)]
    private ulong Step(ulong pixels, nint first, int firstCenter)
    {
        int* places = answers.Places + first, ties = answers.Ties + first;
        byte* levels = answers.Levels + first;
        TV limit = Of(plan.SquaredRadius + 1);
        T* points = (T*)lists.Points;
        ulong left = 0;
        long spent = 0;
        for (; pixels != 0; pixels &= pixels - 1)
        {
            nint x = BitOperations.TrailingZeroCount(pixels);
            int place = places[x], goesDown = place >> 31;
            nint level = levels[x] = lists.Neighbors[(uint)(levels[x] + (~goesDown & LevelLists.Levels))];

            // Starting early aligns the loads, and adds only points that lie in no window of this row.
            nint start = starts[level] & -TV.Count, end = ends[level];
            spent += end - start + StepCost * TV.Count;
            int tied = CountWithin(points + start, points + end, Of(firstCenter + (int)x), limit);
            place += (tied & goesDown) - (ties[x] & ~goesDown);
            places[x] = place;
            ties[x] = tied;
            left |= ((uint)place >= (uint)tied ? 1UL : 0UL) << (int)x;
        }

        budget -= spent;
        return left;
    }
}
