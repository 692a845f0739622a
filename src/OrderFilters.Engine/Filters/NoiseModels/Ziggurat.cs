namespace OrderFilters.Filters.NoiseModels;

/// <summary>
/// Draws standard normal deviates by Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables".
/// Layers of equal area cover the bell. Nearly every point in a layer lies under the curve, and is taken at once.
/// </summary>
internal sealed class Ziggurat
{
    private const int Layers = 256;

    // Where the tail must begin for that many layers to end at the peak, and the area of each.
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 0.00492867323399;

    // The half-width of each layer, from the bottom one up. That one stands in for the tail as well.
    private readonly double[] edges = new double[Layers + 1];
    private readonly double[] heights;

    public Ziggurat()
    {
        (edges[0], edges[1]) = (LayerArea / Bell(TailStart), TailStart);
        for (int layer = 2; layer < Layers; layer++)
        {
            edges[layer] = Math.Sqrt(-2 * Math.Log(Bell(edges[layer - 1]) + LayerArea / edges[layer - 1]));
        }

        heights = Array.ConvertAll(edges, Bell);
    }

    [MethodImpl(Inline)]
    public double Draw(ref RandomStream random)
    {
        while (true)
        {
            long bits = (long)random.Next();
            int layer = (int)bits & (Layers - 1);
            double x = (bits >> 11) * (1.0 / (1L << 52)) * edges[layer];
            if (Math.Abs(x) < edges[layer + 1] || !double.IsNaN(x = Settle(x, layer, new RandomStream((ulong)bits, 0))))
            {
                return x;
            }
        }
    }

    private static double Bell(double x) => Math.Exp(-x * x / 2);

    // Gives NaN for a point above the curve.
    [MethodImpl(Hot)]
    private double Settle(double x, int layer, RandomStream random)
    {
        if (layer > 0)
        {
            return heights[layer] + (heights[layer + 1] - heights[layer]) * random.NextFraction() < Bell(x) ? x : double.NaN;
        }

        while (true)
        {
            double beyond = -Math.Log(1 - random.NextFraction()) / TailStart;
            if (-2 * Math.Log(1 - random.NextFraction()) > beyond * beyond)
            {
                return Math.CopySign(TailStart + beyond, x);
            }
        }
    }
}
