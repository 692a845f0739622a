using OrderFilters.Ground.Basics;

namespace OrderFilters.Tools.Display;

/// <summary>The samples that show as black and as white, as shares of their type's white.</summary>
internal readonly record struct DisplayRange(double Black, double White)
{
    // 12 bits in 16 reach a sixteenth of white, and look black.
    private const double DarkestThatShows = 1.0 / 8;

    // A few hot pixels must not keep a dark picture black.
    private const double ShareBelowBright = 0.995;
    private const int MostProbes = 1 << 16;

    public static DisplayRange Natural { get; } = new(0, 1);

    public bool IsStretched => this != Natural;

    /// <summary>Stretches floats that leave 0 to 1, and 16-bit or float frames that would show as black. Several frames get one range.</summary>
    public static DisplayRange Of(Still[] stills, CancellationToken cancellation)
    {
        if (Array.TrueForAll(stills, still => still.Frame.SampleType == SampleType.Byte))
        {
            return Natural;
        }

        var survey = new Survey();
        Array.ForEach(stills, still => survey.Add(still, cancellation));
        (double least, double most) = (survey.Least, survey.Most);
        if (!(least < most))
        {
            return Natural;
        }

        if (least < 0 || most > 1)
        {
            return new DisplayRange(least, most);
        }

        double bright = survey.Bright();
        return bright >= DarkestThatShows ? Natural : new DisplayRange(least, bright > least ? bright : most);
    }

    /// <summary>Says what was done, in the units of samples whose white is given.</summary>
    public string Describe(double white) => FormattableString.Invariant($"stretched, so that {Black * white:G6} is black and {White * white:G6} is white");

    /// <summary>The range of the finite samples, and some of them, evenly spread.</summary>
    private sealed class Survey
    {
        private readonly List<double> probes = [];

        public double Least { get; private set; } = double.PositiveInfinity;

        public double Most { get; private set; } = double.NegativeInfinity;

        public void Add(Still still, CancellationToken cancellation)
        {
            double[] row = new double[still.Frame.Width];
            int step = Integers.DivideUp(still.Frame.Width, Math.Max(1, MostProbes / still.Frame.Height));
            for (int y = 0; y < still.Frame.Height; y++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int channel = 0; channel < still.ColorChannels; channel++)
                {
                    still.LoadColor(channel, y, row);
                    AddRow(row, still.White, y % step, step);
                }
            }
        }

        public double Bright()
        {
            probes.Sort();
            return probes.Count == 0 ? Most : probes[(int)(probes.Count * ShareBelowBright)];
        }

        [MethodImpl(Hot)]
        private void AddRow(double[] row, double white, int firstProbe, int step)
        {
            double least = double.PositiveInfinity;
            double most = double.NegativeInfinity;
            foreach (double value in row)
            {
                if (double.IsFinite(value))
                {
                    least = double.MinNative(least, value);
                    most = double.MaxNative(most, value);
                }
            }

            Least = Math.Min(Least, least / white);
            Most = Math.Max(Most, most / white);
            for (int x = firstProbe; x < row.Length; x += step)
            {
                if (double.IsFinite(row[x]))
                {
                    probes.Add(row[x] / white);
                }
            }
        }
    }
}
