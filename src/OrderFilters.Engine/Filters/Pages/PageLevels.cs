using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages;

/// <summary>A frame as it is analysed: in bytes that use most of their range, laid on white, and with its missing samples patched.</summary>
internal sealed unsafe class PageLevels
{
    private const int SamplesOnASide = 200;

    // A gap of more missing samples than this is patched with paper, and a shorter one with its neighbour.
    private const int LongestShortGap = 2;

    private readonly Plane? alpha;
    private readonly PageRun run;

    public PageLevels(FilterImage image, Frame frame, PageRun run)
    {
        this.run = run;
        Colors = frame.Planes[..image.ColorChannels];
        alpha = image.HasAlpha ? frame.Planes[^1] : null;
        White = (float)image.NominalType.FullScale();

        // 12 bits stored as 16, floats that count to 255, and photos taken in the dark are stretched or shrunk to fit.
        float bright = BrightSample();
        bool fits = bright <= 0 || (bright >= White / 4 && bright <= White);
        LevelsInUnit = byte.MaxValue / (fits ? White : bright * 1.125f);
    }

    private interface IRowReader
    {
        void Read(Plane source, int y, byte* target);
    }

    public Plane[] Colors { get; }

    public float White { get; }

    /// <summary>Gets what a sample is multiplied by to give a byte.</summary>
    public float LevelsInUnit { get; }

    public Sheet Read(int channel)
    {
        Plane source = Colors[channel];
        IRowReader reader = run.Create(new Factory(this));
        return run.Make(source.Width, source.Height, (sheet, y) =>
        {
            reader.Read(source, y, sheet.Row(y));
            if (source.SampleType == SampleType.Single)
            {
                Patch(source, y, sheet.RowSpan(y));
            }
        });
    }

    /// <summary>Makes a plane of bytes white where the first channel is missing.</summary>
    [MethodImpl(Hot)]
    public void WhitenMissing(Plane result)
    {
        for (int y = 0; y < result.Height && Colors[0].SampleType == SampleType.Single; y++)
        {
            float* samples = Colors[0].Row<float>(y);
            byte* results = result.Row<byte>(y);
            for (int x = 0; x < result.Width; x++)
            {
                results[x] = float.IsNaN(samples[x]) ? byte.MaxValue : results[x];
            }
        }
    }

    private static float SampleAt(Plane plane, int x, int y) => plane.SampleType switch
    {
        SampleType.Byte => plane.Row<byte>(y)[x],
        SampleType.UInt16 => plane.Row<ushort>(y)[x],
        _ => plane.Row<float>(y)[x],
    };

    // A hole must pass for neither ink nor brighter paper, since it would then have edges.
    [MethodImpl(Hot)]
    private static void Patch(Plane source, int y, Span<byte> levels)
    {
        ReadOnlySpan<float> samples = source.RowSpan<float>(y);
        for (int x = 0; x < samples.Length; x++)
        {
            int start = x;
            while (x < samples.Length && float.IsNaN(samples[x]))
            {
                x++;
            }

            if (x > start)
            {
                int reach = x - start <= LongestShortGap ? 1 : PageRun.PaperWindow;
                ReadOnlySpan<byte> beside = start > 0 ? levels[Math.Max(0, start - reach)..start] : levels[x..Math.Min(samples.Length, x + reach)];
                levels[start..x].Fill(Brightest(beside));
            }
        }
    }

    private static byte Brightest(ReadOnlySpan<byte> levels)
    {
        byte brightest = levels.IsEmpty ? byte.MaxValue : byte.MinValue;
        foreach (byte level in levels)
        {
            brightest = Math.Max(brightest, level);
        }

        return brightest;
    }

    /// <summary>Gets the 99th percentile of a grid of samples, or 0 if none is finite.</summary>
    [MethodImpl(Hot)]
    private float BrightSample()
    {
        List<float> samples = [];
        Plane first = Colors[0];
        for (int y = 0; y < first.Height; y += first.Height / SamplesOnASide + 1)
        {
            for (int x = 0; x < first.Width; x += first.Width / SamplesOnASide + 1)
            {
                float brightest = float.NegativeInfinity;
                foreach (Plane plane in Colors)
                {
                    brightest = Math.Max(brightest, SampleAt(plane, x, y));
                }

                if (float.IsFinite(brightest))
                {
                    samples.Add(alpha is null || SampleAt(alpha, x, y) >= White ? brightest : White);
                }
            }
        }

        samples.Sort();
        return samples.Count == 0 ? 0 : samples[(int)(samples.Count * 0.99)];
    }

    private sealed class Factory(PageLevels levels) : INumberKernelFactory<IRowReader>
    {
        IRowReader INumberKernelFactory<IRowReader>.Create<T, TV>() => levels.Colors[0].SampleType switch
        {
            SampleType.Byte => new RowReader<T, TV, byte>(levels),
            SampleType.UInt16 => new RowReader<T, TV, ushort>(levels),
            _ => new RowReader<T, TV, float>(levels),
        };
    }

    private sealed class RowReader<T, TV, TSample>(PageLevels levels) : IRowReader
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        [MethodImpl(Hot)]
        public void Read(Plane source, int y, byte* target)
        {
            TSample* samples = source.Row<TSample>(y);
            TSample* opacities = levels.alpha is null ? null : levels.alpha.Row<TSample>(y);
            TV gain = Lanes<T, TV>.Of(levels.LevelsInUnit);
            TV opaque = Lanes<T, TV>.Of(levels.White);
            TV top = Lanes<T, TV>.Of(byte.MaxValue);
            TV half = Lanes<T, TV>.Of(0.5);
            for (nint x = 0; x < source.Width; x += TV.Count)
            {
                TV level = Clamp(TV.LoadFrom(samples + x) * gain, top);
                if (opacities is not null)
                {
                    level = top - (top - level) * Clamp(TV.LoadFrom(opacities + x), opaque) / opaque;
                }

                TV.StoreAs(level + half, target + x);
            }
        }

        // NaN gives 0.
        [MethodImpl(Inline)]
        private static TV Clamp(TV value, TV top) => TV.Min(TV.IfLess(TV.Of(T.Zero), value, value, TV.Of(T.Zero)), top);
    }
}
