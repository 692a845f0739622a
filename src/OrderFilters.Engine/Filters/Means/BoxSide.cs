using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Means;

/// <summary>One side of a box, along an axis of the image.</summary>
/// <param name="First">Its first offset.</param>
/// <param name="Size">Its length.</param>
/// <param name="Length">The length of the axis.</param>
/// <param name="Border">What lies beyond the axis.</param>
internal readonly record struct BoxSide(int First, int Size, int Length, Border Border)
{
    public int Last => First + Size - 1;

    /// <summary>Makes a side, without the offsets that cannot change a mean.</summary>
    public static BoxSide Of(int first, int size, int length, Border border)
    {
        // A signal one row high shows that same row at every offset.
        (first, size) = length == 1 && border.Mode != BorderMode.Constant ? (0, 1)
            : border.IsIgnored ? WindowFolding.Fold(first, size, length, border)
            : (first, size);
        return new BoxSide(first, size, length, border);
    }

    /// <summary>Counts the samples that it sees from a place on the axis.</summary>
    [MethodImpl(Inline)]
    public int CountAt(int place) => Border.IsIgnored ? Math.Min(place + First + Size, Length) - Math.Max(place + First, 0) : Size;

    /// <summary>Lists the indices that it sees from a place, <see cref="Border.Outside"/> too if that counts, and how often.</summary>
    [MethodImpl(Hot)]
    public List<Visit> VisitsFrom(int place)
    {
        int[] indices = new int[Size];
        for (int i = 0; i < Size; i++)
        {
            indices[i] = Border.Map(place + First + i, Length);
        }

        Array.Sort(indices);
        var visits = new List<Visit>();
        for (int start = 0, end = 1; end <= Size; end++)
        {
            if (end == Size || indices[end] != indices[start])
            {
                if (indices[start] != Border.Outside || !Border.IsIgnored)
                {
                    visits.Add(new Visit(indices[start], end - start));
                }

                start = end;
            }
        }

        return visits;
    }
}

/// <summary>A row or frame, and how often a box sees it.</summary>
internal sealed record Visit(int Index, int Times);
