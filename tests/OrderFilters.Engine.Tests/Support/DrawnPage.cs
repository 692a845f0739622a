namespace OrderFilters.Tests;

/// <summary>A slip of paper with made-up writing, whose every stroke and dot is known. Places and lengths are in points.</summary>
internal sealed class DrawnPage(int dpi, double width = 130, double height = 80)
{
    private const double Pen = 0.9;

    private readonly double scale = dpi / 72.0;

    public int Width { get; } = (int)(width * dpi / 72);

    public int Height { get; } = (int)(height * dpi / 72);

    /// <summary>Gets how much of each pixel is covered.</summary>
    public float[] Cover => field ??= new float[Width * Height];

    /// <summary>Gets the middles of the dots of the i's, and of the full stops.</summary>
    public List<(double X, double Y)> Dots { get; } = [];

    /// <summary>Writes "lion." again and again, at about 11 points, on some baselines.</summary>
    public DrawnPage Write(params double[] baselines)
    {
        foreach (double y in baselines)
        {
            for (double x = 16; x < width - 34; x += 23)
            {
                Stroke(x, y - 7.5, x, y, Pen);
                Stroke(x + 3.2, y - 4.6, x + 3.2, y, Pen);
                Dot(x + 3.2, y - 7.4);
                Ring(x + 7.8, y - 2.3, 2.1, Pen);
                Stroke(x + 12.6, y - 4.6, x + 12.6, y, Pen);
                Stroke(x + 12.6, y - 4.6, x + 15.8, y - 4.3, Pen);
                Stroke(x + 15.8, y - 4.3, x + 15.8, y, Pen);
                Dot(x + 18.8, y - 0.2);
            }
        }

        return this;
    }

    public DrawnPage Stroke(double x0, double y0, double x1, double y1, double pen) => Paint(Math.Min(x0, x1), Math.Min(y0, y1), Math.Max(x0, x1), Math.Max(y0, y1), pen, (x, y) =>
    {
        double along = Math.Clamp(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / (Math.Pow(double.Hypot(x1 - x0, y1 - y0), 2) + 1e-9), 0, 1);
        return double.Hypot(x - double.Lerp(x0, x1, along), y - double.Lerp(y0, y1, along));
    });

    public DrawnPage Ring(double middleX, double middleY, double radius, double pen) =>
        Paint(middleX - radius, middleY - radius, middleX + radius, middleY + radius, pen, (x, y) => Math.Abs(double.Hypot(x - middleX, y - middleY) - radius));

    public int PixelAt(double x, double y) => (int)(y * scale) * Width + (int)(x * scale);

    /// <summary>Scans the page. The scene gives the brightness, from 0 to 1, of a place with a given cover.</summary>
    public byte[] Scan(Func<double, double, double, double> scene, double noise = 0, bool isSoft = true)
    {
        float[] light = new float[Cover.Length];
        for (int i = 0; i < light.Length; i++)
        {
            light[i] = (float)scene((i % Width + 0.5) / scale, (i / Width + 0.5) / scale, Cover[i]);
        }

        // A lens blurs by the same length of paper at any resolution.
        for (int pass = 0; isSoft && pass < 1 + dpi * dpi / 60_000; pass++)
        {
            float weight = dpi < 200 ? 0.08f : 0.25f;
            light = Blur(Blur(light, 1, weight), Width, weight);
        }

        var random = new Random(dpi);
        return Array.ConvertAll(light, value =>
            (byte)Math.Clamp(255 * value + 2 * noise * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5) + 0.5, 0, 255));
    }

    public FilterImage ToImage(Array samples, int channels = 1) => FilterImage.FromSamples(samples, Width, Height, channels);

    public byte[] Clean(byte[] samples, ScanOutput output = default, int channels = 1)
    {
        using FilterImage source = ToImage(samples, channels);
        using FilterImage result = ScanFilter.Apply(source, output);
        return (byte[])result.ToArray();
    }

    /// <summary>Checks that nearly all that is covered is ink, that each dot is there, and that hardly any ink lies away from the strokes.</summary>
    public void ShouldBeReadFrom(byte[] result)
    {
        int reach = 1 + dpi / 400;
        int[] covered = [.. Enumerable.Range(0, Cover.Length).Where(i => Cover[i] > 0.75)];
        int strays = Enumerable.Range(0, Cover.Length).Count(i => result[i] == 0 && Cover[i] == 0 && !Around(i, reach).Any(near => Cover[near] > 0));
        Assert.InRange(covered.Count(i => result[i] != 0), 0, covered.Length / 100);
        Assert.InRange(strays, 0, covered.Length / 200);
        Assert.InRange(result.Count(sample => sample == 0), 0, 1.6 * Cover.Sum());
        Assert.All(Dots, dot => Assert.Contains(Around(PixelAt(dot.X, dot.Y), 1), i => result[i] == 0));
    }

    private float[] Blur(float[] values, int step, float weight)
    {
        float[] blurred = [.. values];
        for (int i = step; i < values.Length - step; i++)
        {
            bool wouldWrap = step == 1 && (i + 1) % Width < 2;
            blurred[i] += wouldWrap ? 0 : weight * (values[i - step] + values[i + step] - 2 * values[i]);
        }

        return blurred;
    }

    private IEnumerable<int> Around(int pixel, int reach)
    {
        for (int y = -reach; y <= reach; y++)
        {
            for (int x = -reach; x <= reach; x++)
            {
                yield return Math.Clamp(pixel + y * Width + x, 0, Cover.Length - 1);
            }
        }
    }

    private void Dot(double x, double y)
    {
        Dots.Add((x, y));
        Stroke(x, y, x, y, 1.3 * Pen);
    }

    private DrawnPage Paint(double left, double top, double right, double bottom, double pen, Func<double, double, double> distance)
    {
        for (int y = (int)((top - pen / 2) * scale) - 1; y <= (bottom + pen / 2) * scale + 1; y++)
        {
            for (int x = (int)((left - pen / 2) * scale) - 1; x <= (right + pen / 2) * scale + 1; x++)
            {
                double inside = (pen / 2 - distance((x + 0.5) / scale, (y + 0.5) / scale)) * scale + 0.5;
                Cover[y * Width + x] = Math.Max(Cover[y * Width + x], (float)Math.Clamp(inside, 0, 1));
            }
        }

        return this;
    }
}
