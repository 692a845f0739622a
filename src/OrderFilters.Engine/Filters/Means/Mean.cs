using OrderFilters.Filters.Means;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters;

/// <summary>Means over a box, in a time that does not grow with its width or height. NaN is a missing sample.</summary>
public static class Mean
{
    internal const double DefaultPower = 8;

    // Up to this width plus height, floats are added outright. The scans round differently, so moving it changes results.
    private const int MostDirectTaps = 22;

    /// <summary>Replaces each sample with the mean of its window. Integers round to nearest, halves up. By default the border is replicated.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">A box.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage Arithmetic(FilterImage image, FilterWindow window, FilterOptions? options = null)
    {
        RequireBox(window);
        return MissingValues.Around(image, options, (present, given) => OverBoxes(present, window, given));
    }

    /// <summary>Replaces each sample with a mean that leans toward the largest in its window. By default the window shrinks at the border.</summary>
    /// <param name="image">The source. A float channel that leaves 0..1 is scaled by its own finite range, and back.</param>
    /// <param name="window">A box.</param>
    /// <param name="power">p, from 1 to 64. The higher it is, the nearer the result comes to the maximum.</param>
    /// <param name="method">The formula.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage PowerMax(FilterImage image, FilterWindow window, double power = DefaultPower, PowerMaxMethod method = default, FilterOptions? options = null)
    {
        Setting.RequireDefined(method, "Method");
        return PowerMean(image, window, new PowerFormula(power, IsNegative: false, method == PowerMaxMethod.PowerWeighted, IsInverted: false), options);
    }

    /// <summary>Replaces each sample with a mean that leans toward the smallest in its window. By default the window shrinks at the border.</summary>
    /// <param name="image">The source. A float channel that leaves 0..1 is scaled by its own finite range, and back.</param>
    /// <param name="window">A box.</param>
    /// <param name="power">p, from 1 to 64. The higher it is, the nearer the result comes to the minimum.</param>
    /// <param name="method">The formula. Under a negative power, one sample of 0 makes the result 0.</param>
    /// <param name="options">The border, threads and so on.</param>
    public static FilterImage PowerMin(FilterImage image, FilterWindow window, double power = DefaultPower, PowerMinMethod method = default, FilterOptions? options = null)
    {
        Setting.RequireDefined(method, "Method");

        // At a power of 1, both negative formulas are the harmonic mean.
        bool inverted = method == PowerMinMethod.Inverted;
        return PowerMean(image, window, new PowerFormula(power, !inverted, method == PowerMinMethod.PowerWeighted && power != 1, inverted), options);
    }

    internal static void OverBox(Plane source, Plane target, FilterWindow window, FilterRun run) => OverBox(new MeanBox([source], 0, target, window, run.Border), run);

    internal static void RequireBox(FilterWindow window)
    {
        ArgumentNullException.ThrowIfNull(window);
        if (!window.IsBox)
        {
            throw new ArgumentException($"A mean is taken over a box, but this is a {window.Describe()} of another shape.");
        }

        if (window.Count > int.MaxValue)
        {
            throw new ArgumentException($"Size gives a {window.Describe()} of {window.Count} samples, but a mean takes at most {int.MaxValue}.");
        }
    }

    internal static void RequirePower(double power) => Setting.RequireWithin(power, 1, 64, "Power");

    private static FilterImage OverBoxes(FilterImage image, FilterWindow window, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Replicate);
        run.Explain($"{(image.SampleType == SampleType.Single ? "Gil-Werman scans" : "Running sums")} over a {window.Describe()}");
        return run.MapStacks(window.Depth > 1, (stack, frame, target) => OverBox(new MeanBox(stack, frame, target, window, run.Border), run));
    }

    private static void OverBox(MeanBox box, FilterRun run)
    {
        if (run.SampleType != SampleType.Single)
        {
            RunningMean.Apply(box, run);
            return;
        }

        var average = new BoxAverage(box);
        if (!TryWithoutNaN(average, run))
        {
            average.Apply(new PlainMeanFormula(), inDoubles: true, run);
        }
    }

    private static bool TryWithoutNaN(BoxAverage average, FilterRun run)
    {
        MeanBox box = average.Box;
        if (box.Depth == 1 && box.Across.Size + box.Down.Size <= MostDirectTaps)
        {
            ColumnMean.Apply<double>(box, run, (stripWidth, scratch) => new DirectMeanFactory(average, stripWidth, scratch, run.Cancellation));
            return !average.Spoilt;
        }

        if (ScannedMeanFactory.Suits(box))
        {
            Tiling tiling = average.Tile(run);
            FreshPages.Touch([box.Target], run);
            run.ForEach(tiling, scratch => run.ForReals(inDoubles: true, new ScannedMeanFactory(average, tiling.TileWidth, scratch, run.Cancellation)));
            return !average.Spoilt;
        }

        return false;
    }

    private static FilterImage PowerMean(FilterImage image, FilterWindow window, PowerFormula formula, FilterOptions? options)
    {
        RequireBox(window);
        RequirePower(formula.Power);
        return MissingValues.Around(image, options, (present, given) => OverPowers(present, window, formula, given));
    }

    private static FilterImage OverPowers(FilterImage image, FilterWindow window, PowerFormula formula, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Ignore);
        bool isVolume = window.Depth > 1;
        return run.MapChannels(isVolume, (stack, targets) =>
        {
            SampleSurvey? ofVolume = isVolume ? SampleSurvey.Of(stack, run) : null;
            for (int frame = 0; frame < stack.Length; frame++)
            {
                SampleSurvey survey = ofVolume ?? SampleSurvey.Of([stack[frame]], run);
                var box = new MeanBox(stack, frame, targets[frame], window, run.Border);
                PowerScale scale = PowerScale.For(formula, survey, box, run.NominalType);
                run.Explain($"Gil-Werman scans of powers, in {(scale.FitsSingle ? "floats" : "doubles")}, over a {window.Describe()}");
                var average = new BoxAverage(box) { Spoilt = survey.HasNaN };
                average.Apply(new PowerMeanFormula(formula, scale), inDoubles: !scale.FitsSingle, run);
                if (survey.HasInfinity)
                {
                    Infinities.Restore(box, window, isMin: formula.IsNegative || formula.IsInverted, run);
                }

                run.FinishStep();
            }
        });
    }
}
