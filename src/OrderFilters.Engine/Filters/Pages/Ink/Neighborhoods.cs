namespace OrderFilters.Filters.Pages.Ink;

/// <summary>Weighted means of values that lie scattered over a page, each over a square about as large as a letter and the eight squares around it.</summary>
internal sealed class Neighborhoods
{
    private const int Side = 24;

    // About the outline of one small letter. Less than that may be a chance find.
    private const float LeastWeight = 100;

    private readonly int columns;
    private readonly float[] weights;
    private readonly float[] sums;

    public Neighborhoods(int width, int height)
    {
        // A ring of empty squares spares the edge cases.
        columns = width / Side + 3;
        weights = new float[columns * (height / Side + 3)];
        sums = new float[weights.Length];
    }

    [MethodImpl(Inline)]
    public int At(int x, int y) => (y / Side + 1) * columns + x / Side + 1;

    public void Clear()
    {
        Array.Clear(weights);
        Array.Clear(sums);
    }

    [MethodImpl(Inline)]
    public void Add(int square, float weight, float value)
    {
        weights[square] += weight;
        sums[square] += weight * value;
    }

    /// <summary>Gives the mean around each square, or 0 where too little lies.</summary>
    [MethodImpl(Hot)]
    public float[] Means()
    {
        float[] means = new float[sums.Length];
        for (int square = columns + 1; square < means.Length - columns - 1; square++)
        {
            float weight = Around(weights, square);
            means[square] = weight >= LeastWeight ? Around(sums, square) / weight : 0;
        }

        return means;
    }

    [MethodImpl(Inline)]
    private static float Beside(float[] values, int square) => values[square - 1] + values[square] + values[square + 1];

    [MethodImpl(Inline)]
    private float Around(float[] values, int square) => Beside(values, square - columns) + Beside(values, square) + Beside(values, square + columns);
}
