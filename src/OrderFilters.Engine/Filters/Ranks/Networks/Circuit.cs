namespace OrderFilters.Filters.Ranks.Networks;

/// <summary>A straight-line program of loads, minima and maxima. A wire is the number of the gate that gives it.</summary>
internal sealed class Circuit
{
    private readonly List<Gate> gates = [];

    public enum Operation
    {
        Load,
        Min,
        Max,
    }

    public IReadOnlyList<Gate> Gates => gates;

    public int Load(int offset) => Add(Operation.Load, offset, 0);

    /// <summary>
    /// Gets the wires at sorted indices <paramref name="first"/> to <paramref name="last"/> of the union of sorted
    /// lists. Each half passes on only what can still land there.
    /// </summary>
    public int[] Select(ReadOnlySpan<int[]> lists, int first, int last)
    {
        if (lists.Length == 1)
        {
            return lists[0][first..(last + 1)];
        }

        ReadOnlySpan<int[]> left = lists[..((lists.Length + 1) / 2)], right = lists[left.Length..];
        int leftSize = Size(left), rightSize = Size(right);
        int leftDropped = Math.Max(0, first - rightSize), rightDropped = Math.Max(0, first - leftSize);
        int[] a = Select(left, leftDropped, Math.Min(last, leftSize - 1)), b = Select(right, rightDropped, Math.Min(last, rightSize - 1));
        int start = first - leftDropped - rightDropped;
        return first == last ? [Pick(a, b, start)] : Merge(a, b)[start..(start + last - first + 1)];
    }

    /// <summary>Does the same for wires in no order.</summary>
    public int[] SelectAmong(int[] wires, int first, int last) => Select(Array.ConvertAll(wires, wire => new[] { wire }), first, last);

    /// <summary>Tells, for each wire, whether the outputs depend on it.</summary>
    public bool[] Needed(int[] outputs)
    {
        bool[] needed = new bool[gates.Count];
        foreach (int output in outputs)
        {
            needed[output] = true;
        }

        for (int i = gates.Count - 1; i >= 0; i--)
        {
            if (needed[i] && gates[i].Operation != Operation.Load)
            {
                needed[gates[i].A] = needed[gates[i].B] = true;
            }
        }

        return needed;
    }

    /// <summary>Counts the gates that a wire depends on.</summary>
    public int Cost(int output) => Needed([output]).AsSpan().Count(true);

    private static int Size(ReadOnlySpan<int[]> lists)
    {
        int size = 0;
        foreach (int[] list in lists)
        {
            size += list.Length;
        }

        return size;
    }

    private static int[] EveryOther(int[] list, int start)
    {
        int[] half = new int[(list.Length + 1 - start) / 2];
        for (int i = 0; i < half.Length; i++)
        {
            half[i] = list[start + 2 * i];
        }

        return half;
    }

    // Batcher's odd-even merge, for any two lengths.
    private int[] Merge(int[] a, int[] b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length == 0 ? b : a;
        }

        if (a.Length + b.Length == 2)
        {
            return [Add(Operation.Min, a[0], b[0]), Add(Operation.Max, a[0], b[0])];
        }

        int[] even = Merge(EveryOther(a, 0), EveryOther(b, 0)), odd = Merge(EveryOther(a, 1), EveryOther(b, 1));
        int[] merged = new int[a.Length + b.Length];
        merged[0] = even[0];
        merged[^1] = even.Length > odd.Length ? even[^1] : odd[^1];
        for (int i = 0; i < odd.Length && i + 1 < even.Length; i++)
        {
            merged[2 * i + 1] = Add(Operation.Min, odd[i], even[i + 1]);
            merged[2 * i + 2] = Add(Operation.Max, odd[i], even[i + 1]);
        }

        return merged;
    }

    // Of all ways to take index + 1 wires from the two fronts, the right one has the smallest maximum.
    private int Pick(int[] a, int[] b, int index)
    {
        int best = -1;
        for (int fromA = Math.Max(0, index + 1 - b.Length); fromA <= Math.Min(a.Length, index + 1); fromA++)
        {
            int largest = fromA == 0 ? b[index] : fromA == index + 1 ? a[index] : Add(Operation.Max, a[fromA - 1], b[index - fromA]);
            best = best < 0 ? largest : Add(Operation.Min, best, largest);
        }

        return best;
    }

    private int Add(Operation operation, int a, int b)
    {
        gates.Add(new Gate(operation, a, b));
        return gates.Count - 1;
    }

    /// <summary>A load from byte offset A, or an operation on wires A and B.</summary>
    public sealed record Gate(Operation Operation, int A, int B);
}
