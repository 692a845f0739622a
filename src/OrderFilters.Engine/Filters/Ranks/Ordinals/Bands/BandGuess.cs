using OrderFilters.Filters.Ranks.Ordinals.Tables;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals.Bands;

/// <summary>
/// Guesses the band that holds a tile's answers, from a thin sample of its footprint. Under a large window that is
/// a small part of the samples, and the others need no sorting. A wrong guess costs only time.
/// </summary>
internal sealed unsafe class BandGuess
{
    private const int ProbesAcross = 3;
    private const int LeastSpacing = 10;
    private const double MostSamples = 32_768;

    // The margin of safety, in standard deviations of a probe's answer and for each window's length that the tile spans.
    // About one tile in ten then needs a second band, which is cheaper than a wider first one.
    private const double Deviations = 2;
    private const double Drift = 0.05;

    private readonly OrdinalPlan plan;
    private readonly RadixSort sort;
    private readonly long* totals;
    private readonly int mostInBand;
    private uint noise;
    private int count;

    public BandGuess(OrdinalPlan plan, Scratch scratch)
    {
        Footprint footprint = plan.Footprint;
        this.plan = plan;
        Spacing = Math.Max(LeastSpacing, (int)Math.Sqrt(footprint.Size / MostSamples));
        long capacity = (footprint.Width / Spacing + 1L) * (footprint.Height * footprint.Frames / Spacing + 1);
        sort = new RadixSort(capacity, scratch, plan.Job.Run.Cancellation);
        totals = scratch.Take<long>(capacity);
        mostInBand = Math.Max(1, plan.Capacity * 7 / 8 / Spacing / Spacing);
    }

    /// <summary>Gets the side of the squares that each give one sample.</summary>
    public int Spacing { get; }

    public void Start() => (count, noise) = (0, 1);

    /// <summary>Picks one of the next <see cref="Spacing"/> rows or columns at random, so that no pattern in the image can keep in step.</summary>
    [MethodImpl(Inline)]
    public int Jitter()
    {
        noise = noise * 1_664_525 + 1_013_904_223;
        return (int)((ulong)noise * (uint)Spacing >> 32);
    }

    [MethodImpl(Hot)]
    public void AddRow(uint* keys, int width, int y, int frame)
    {
        for (int square = 0; square < width; square += Spacing)
        {
            int x = square + Jitter();
            if (x < width && keys[x] != uint.MaxValue)
            {
                sort.Items[count++] = ((ulong)keys[x] << RadixSort.KeyShift) | (uint)plan.Footprint.Place(x, y, frame);
            }
        }
    }

    /// <summary>Guesses which of the sorted samples bound the answers of a tile with so many outputs.</summary>
    [MethodImpl(Hot)]
    public (int First, int End) Guess(int width, int height)
    {
        (uint smallest, uint largest) = sort.FindRange(count);
        sort.Sort(count, smallest, largest);

        // Between the probes, the window can drift by some part of their distance.
        FilterWindow window = plan.Job.Window;
        double share = (plan.Job.FullIndex + 0.5) / window.Count;
        double drift = Drift * Math.Max((double)width / window.Width, (double)height / window.Height) * Math.Sqrt(share * (1 - share));
        int first = count, end = 0;
        for (int probe = 0; probe < ProbesAcross * ProbesAcross; probe++)
        {
            int inside = Weigh(probe % ProbesAcross * (width - 1) / (ProbesAcross - 1), probe / ProbesAcross * (height - 1) / (ProbesAcross - 1));
            if (inside > 0)
            {
                double doubt = drift + Deviations * Math.Sqrt(share * (1 - share) / inside) + 2.0 / inside;
                first = Math.Min(first, IndexAt(share - doubt) - 1);
                end = Math.Max(end, IndexAt(share + doubt) + 1);
            }
        }

        first = Math.Min(first, end - 1);
        return (first, Math.Min(end, first + mostInBand));
    }

    /// <summary>Gets how many of the sorted samples the next band should span, after one of so many fell short.</summary>
    public int Widen(int span) => Math.Clamp(2 * span, 1, mostInBand);

    /// <summary>Gets the band between two of the sorted samples. Before the first and after the last, it takes in all the rest.</summary>
    public Band Between(int first, int end) => new(BoundAt(first), BoundAt(end));

    private ulong BoundAt(int index) =>
        index < 0 ? Band.All.Start
        : index >= count ? Band.All.End
        : sort.Items[index] - (ulong)plan.Footprint.ColumnOf((int)sort.Items[index]);

    /// <summary>Keeps the running total of the samples' weights in the window at a pixel, and returns how many lie in it.</summary>
    [MethodImpl(Hot)]
    private int Weigh(int left, int top)
    {
        Footprint footprint = plan.Footprint;
        WindowTable table = plan.Table;
        int width = plan.Job.Window.Width, height = plan.Job.Window.Height, inside = 0;
        long total = 0;
        for (int i = 0; i < count; i++)
        {
            int place = (int)sort.Items[i];
            int x = footprint.ColumnOf(place) - left, y = footprint.RowOf(place) - top;

            // A mask, not a branch: which samples are within the bounds cannot be predicted.
            int within = ~(x | y | (width - 1 - x) | (height - 1 - y)) >> 31;
            int weight = table.WeightAt(x & within, y & within) & within;
            inside += -weight >>> 31;
            totals[i] = total += weight;
        }

        return inside;
    }

    private int IndexAt(double share)
    {
        if (share is <= 0 or >= 1)
        {
            return share <= 0 ? 0 : count;
        }

        int index = new Span<long>(totals, count).BinarySearch((long)(share * totals[count - 1]));
        return index < 0 ? ~index : index;
    }
}
