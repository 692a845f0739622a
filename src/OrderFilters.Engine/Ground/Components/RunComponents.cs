using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Components;

/// <summary>Says which components stay. It is a struct, so that it is compiled into the loop over the runs.</summary>
internal interface IComponentChoice
{
    bool Keeps(int component, int area);
}

/// <summary>
/// The connected areas of a plane's set bits, by union-find over its runs. Runs are numbered in reading order, and a
/// component has the number of its first run. Bands of rows are joined up side by side, and then to one another.
/// </summary>
internal sealed unsafe class RunComponents : IDisposable
{
    private readonly Scratch memory = new();
    private readonly BitPlane bits;
    private readonly FilterRun run;
    private readonly bool joinsCorners;
    private readonly int* firstRuns;
    private readonly int* parents;
    private readonly int* areas;

    /// <summary>Finds the components. The bits must outlive them.</summary>
    public RunComponents(BitPlane bits, int connectivity, FilterRun run)
    {
        Connectivity.RequireCountable(bits.Width, bits.Height);
        joinsCorners = Connectivity.JoinsCorners(connectivity);
        this.bits = bits;
        this.run = run;
        try
        {
            firstRuns = memory.Take<int>(bits.Height + 1);
            ForEachBand(_ => CountRuns);
            NumberRuns();
            parents = memory.Take<int>(RunCount);
            areas = memory.Take<int>(RunCount);
            ForEachBand(scratch =>
            {
                int* edges = TakeEdges(scratch);
                return band => JoinWithin(band, edges);
            });
            JoinBands();
        }
        catch
        {
            memory.Dispose();
            throw;
        }
    }

    /// <summary>Gets the number of runs. Every component's number is below it.</summary>
    public int RunCount => firstRuns[bits.Height];

    /// <summary>Gets the number of a row's first run. The others follow from left to right.</summary>
    public int FirstRunOf(int y) => firstRuns[y];

    // A run points to its band's root, and that to the component's.
    [MethodImpl(Inline)]
    public int ComponentOf(int runNumber) => parents[parents[runNumber]];

    /// <summary>Gets the number of pixels in a component.</summary>
    [MethodImpl(Inline)]
    public int AreaOf(int component) => areas[component];

    /// <summary>Gets a buffer that is large enough for <see cref="ReadRuns"/>.</summary>
    public int* TakeEdges(Scratch scratch) => scratch.Take<int>(bits.Width + 8);

    /// <summary>Writes, for each run of a row, its first column and the one after its last. Gives the number of runs.</summary>
    [MethodImpl(Hot)]
    public int ReadRuns(int y, int* edges)
    {
        ulong* row = bits.Row(y);
        int* next = edges;
        ulong carry = 0;
        for (int word = 0, words = bits.WordsInRow; word < words; word++)
        {
            ulong changes = row[word] ^ ((row[word] << 1) | carry);
            carry = row[word] >> 63;
            int* end = next + BitOperations.PopCount(changes);

            // Four at a time, past the end if need be: how many there are cannot be predicted.
            for (int left = word * 64; next < end; next += 4)
            {
                next[0] = left + TakeLowest(ref changes);
                next[1] = left + TakeLowest(ref changes);
                next[2] = left + TakeLowest(ref changes);
                next[3] = left + TakeLowest(ref changes);
            }

            next = end;
        }

        return (int)(next - edges) / 2;
    }

    /// <summary>Clears the bits of all components but those chosen. After it, the runs' numbers no longer match the bits.</summary>
    public void Keep<TChoice>(TChoice choice)
        where TChoice : struct, IComponentChoice => ForEachBand(_ => band => Keep(band, choice));

    /// <summary>Clears the bits of the components with fewer pixels than given.</summary>
    public void RemoveSmallerThan(int area) => Keep(new AtLeast(area));

    public void Dispose() => memory.Dispose();

    [MethodImpl(Inline)]
    private static int TakeLowest(ref ulong set)
    {
        int position = BitOperations.TrailingZeroCount(set);
        set &= set - 1;
        return position;
    }

    [MethodImpl(Inline)]
    private static int CountUpToLowest(ulong counted, ulong set) => BitOperations.PopCount(counted & (set ^ (set - 1)));

    [MethodImpl(Inline)]
    private static int Root(int* parents, int node)
    {
        // Two steps without a test nearly always get there.
        int root = parents[parents[node]];
        while (parents[root] != root)
        {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }

        parents[node] = root;
        return root;
    }

    private void ForEachBand(Func<Scratch, Action<Tile>> start)
    {
        Tiling bands = bits.Bands;
        Workers.Run(
            bands.Count,
            run.Threads,
            scratch =>
            {
                Action<Tile> work = start(scratch);
                return index => work(bands[index]);
            },
            null,
            run.Cancellation);
    }

    [MethodImpl(Hot)]
    private void CountRuns(Tile band)
    {
        for (int y = band.Y; y < band.Y + band.Height; y++)
        {
            ulong* row = bits.Row(y);
            ulong carry = 0;
            int count = 0;
            for (int word = 0, words = bits.WordsInRow; word < words; word++)
            {
                count += BitOperations.PopCount(row[word] & ~((row[word] << 1) | carry));
                carry = row[word] >> 63;
            }

            firstRuns[y + 1] = count;
        }
    }

    [MethodImpl(Hot)]
    private void NumberRuns()
    {
        firstRuns[0] = 0;
        for (int y = 0; y < bits.Height; y++)
        {
            firstRuns[y + 1] += firstRuns[y];
        }
    }

    [MethodImpl(Hot)]
    private void JoinWithin(Tile band, int* edges)
    {
        int* parentOf = parents;
        int* areaOf = areas;
        for (int y = band.Y; y < band.Y + band.Height; y++)
        {
            int first = firstRuns[y];
            for (int i = 0, count = ReadRuns(y, edges); i < count; i++)
            {
                parentOf[first + i] = first + i;
                areaOf[first + i] = edges[2 * i + 1] - edges[2 * i];
            }

            if (y > band.Y)
            {
                JoinToRowAbove(y, null);
            }
        }

        AddUpAreas(firstRuns[band.Y], firstRuns[band.Y + band.Height]);
    }

    /// <summary>Points a band's runs to their roots, and adds their lengths there. A parent always comes before its child, so one pass will do.</summary>
    [MethodImpl(Hot)]
    private void AddUpAreas(int first, int end)
    {
        int* parentOf = parents;
        int* areaOf = areas;

        // Neighbouring runs often share a root, and adding to it in memory would make each wait for the last.
        int current = first;
        int added = 0;
        for (int node = first; node < end; node++)
        {
            int root = parentOf[parentOf[node]];
            parentOf[node] = root;
            if (root != current)
            {
                areaOf[current] += added;
                current = root;
                added = 0;
            }

            added += areaOf[node];
            areaOf[node] = 0;
        }

        if (first < end)
        {
            areaOf[current] += added;
        }
    }

    [MethodImpl(Hot)]
    private void JoinBands()
    {
        List<int> absorbed = [];
        for (int rows = bits.Bands.TileHeight, y = rows; y < bits.Height; y += rows)
        {
            JoinToRowAbove(y, absorbed);
        }

        foreach (int bandRoot in absorbed)
        {
            areas[Root(parents, bandRoot)] += areas[bandRoot];
        }
    }

    /// <summary>Joins each pair of runs that touch. They do so first where one of them starts, and whole words of such places are found at once.</summary>
    /// <param name="y">The lower row.</param>
    /// <param name="absorbed">Between bands, the list of the roots that cease to be roots. Null within a band, where the lower row's runs are still alone.</param>
    [MethodImpl(Hot)]
    private void JoinToRowAbove(int y, List<int>? absorbed)
    {
        int* parentOf = parents;
        ulong* upperRow = bits.Row(y - 1);
        ulong* lowerRow = bits.Row(y);
        ulong* rowBefore = bits.Row(Math.Max(0, y - 2));
        ulong corners = joinsCorners ? ulong.MaxValue : 0;
        int upperRun = firstRuns[y - 1] - 1;
        int lowerRun = firstRuns[y] - 1;
        ulong upper = 0;
        ulong lower = 0;
        for (int word = 0, words = bits.WordsInRow; word < words; word++)
        {
            ulong upperLeft = (upperRow[word] << 1) | (upper >> 63);
            ulong lowerLeft = (lowerRow[word] << 1) | (lower >> 63);

            // A gap of one pixel that is bridged from above too lies between runs that are joined already. Halftones are full of them.
            ulong bridged = (upperRow[word] << 2) & lowerLeft & (rowBefore[word] << 1) & corners;
            upper = upperRow[word];
            lower = lowerRow[word];
            ulong upperStarts = upper & ~upperLeft;
            ulong lowerStarts = lower & ~lowerLeft;
            ulong firstContacts = lowerStarts & (upper | (upperLeft & corners));
            ulong contacts = upperStarts & (lower | (lowerLeft & corners)) & ~firstContacts & ~bridged;
            if (absorbed is not null)
            {
                contacts |= firstContacts;
                firstContacts = 0;
            }

            for (; firstContacts != 0; firstContacts &= firstContacts - 1)
            {
                parentOf[lowerRun + CountUpToLowest(lowerStarts, firstContacts)] = parentOf[upperRun + CountUpToLowest(upperStarts, firstContacts)];
            }

            for (; contacts != 0; contacts &= contacts - 1)
            {
                int upperRoot = Root(parentOf, upperRun + CountUpToLowest(upperStarts, contacts));
                int lowerRoot = Root(parentOf, lowerRun + CountUpToLowest(lowerStarts, contacts));

                // A mask, not a branch: which root is the earlier cannot be predicted.
                int shortfall = (upperRoot - lowerRoot) & ((upperRoot - lowerRoot) >> 31);
                int later = upperRoot - shortfall;
                parentOf[later] = lowerRoot + shortfall;
                if (absorbed is not null && upperRoot != lowerRoot)
                {
                    absorbed.Add(later);
                }
            }

            upperRun += BitOperations.PopCount(upperStarts);
            lowerRun += BitOperations.PopCount(lowerStarts);
        }
    }

    [MethodImpl(Hot)]
    private void Keep<TChoice>(Tile band, TChoice choice)
        where TChoice : struct, IComponentChoice
    {
        int* parentOf = parents;
        int* areaOf = areas;
        int* next = parentOf + firstRuns[band.Y];
        ulong before = 0;
        ulong carry = 0;
        for (ulong* word = bits.Row(band.Y), end = bits.Row(band.Y + band.Height); word < end; word++)
        {
            ulong set = *word;
            ulong dropped = 0;
            for (ulong starts = set & ~((set << 1) | (before >> 63)); starts != 0; starts &= starts - 1)
            {
                int component = parentOf[*next++];
                ulong isKept = Unsafe.BitCast<bool, byte>(choice.Keeps(component, areaOf[component]));
                dropped |= starts & (0 - starts) & (isKept - 1);
            }

            // Adding a run's first bit clears the whole run, and carries into the next word if the run goes on there.
            ulong sum = set + dropped + carry;
            *word = set & sum;
            carry = (set & ~sum) >> 63;
            before = set;
        }
    }

    private readonly struct AtLeast(int smallest) : IComponentChoice
    {
        [MethodImpl(Inline)]
        public bool Keeps(int component, int area) => area >= smallest;
    }
}
