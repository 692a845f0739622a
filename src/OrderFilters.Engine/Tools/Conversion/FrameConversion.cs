using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Wrappers;
using OrderFilters.Tools.Measurement;

namespace OrderFilters.Tools.Conversion;

/// <summary>The steps of a conversion, settled for one image's kind. It keeps no hold on the image, and converts frames on any thread.</summary>
internal sealed class FrameConversion
{
    private static readonly double[] GreyWeights = [299, 587, 114];

    private readonly ConversionSteps steps;
    private readonly SampleType sourceType;
    private readonly bool lastIsData;
    private readonly IReadOnlyList<double>? background;
    private readonly int channels;
    private readonly double? sourceNoData;
    private readonly double? noData;

    public FrameConversion(FilterImage image, ConversionSteps steps)
    {
        this.steps = steps;
        sourceType = image.SampleType;
        SampleType = steps.SampleType ?? sourceType;
        lastIsData = image.Channels % 2 == 0 && !image.HasAlpha;
        background = image.HasAlpha ? steps.Background : null;
        foreach (double value in background ?? [])
        {
            UnsuitableImageException.ThrowUnlessHeld(sourceType, value, nameof(steps.Background));
        }

        channels = steps.Channels ?? (background is null ? image.Channels : IsColored(background) ? 3 : image.ColorChannels);
        sourceNoData = NoDataSamples.ValueIn(image, 0);
        noData = sourceNoData is double missing ? NoDataConversion.ValueAfter(missing, sourceType, SampleType) : null;
        Change = new ImageChange
        {
            Channels = channels == image.Channels ? null : channels,
            ChangesType = SampleType != sourceType,
            ChangesValues = steps.Invert || steps.Stretch is not null,
            NoData = noData,
        };
    }

    public SampleType SampleType { get; }

    /// <summary>Gets what the conversion changes, but for the crop and the choice of frames.</summary>
    public ImageChange Change { get; }

    /// <summary>Makes the planes of a converted frame. Without notes, it spares itself the search for what is clipped.</summary>
    public Plane[] Convert(Frame frame, ConversionNotes? notes, FilterOptions options)
    {
        using var work = new Work(options, notes);
        Plane[] planes = steps.Crop is { } crop ? Array.ConvertAll(frame.Planes, plane => work.Own(PlaneSteps.Crop(plane, crop, options))) : frame.Planes;
        Plane[] colors = planes[..(planes.Length < 3 ? 1 : 3)];
        Plane? last = planes.Length % 2 == 0 ? planes[^1] : null;
        if (background is not null)
        {
            colors = LayOnBackground(colors, last!, work);
            last = null;
        }

        // Each of the result's colours is made of one plane, or of three for grey.
        Plane[][] sources = channels < 3 ? [colors] : Array.ConvertAll(colors, plane => new[] { plane });
        List<Plane> results = [.. ConvertData(sources, work)];
        if (channels >= 3 && results.Count == 1)
        {
            results.AddRange(results[0], results[0]);
        }

        if (channels % 2 == 0)
        {
            results.Add(last is not null && lastIsData ? ConvertData([[last]], work)[0] : ConvertAlpha(last, results[0], work));
        }

        return [.. results.Select(plane => plane.Share())];
    }

    private static bool IsColored(IReadOnlyList<double> color) => color.Any(value => value != color[0]);

    private static PlaneMix Mix(Plane[] sources, SampleType type) => new(sources, sources.Length == 3 ? GreyWeights : [1], type);

    private Plane[] LayOnBackground(Plane[] colors, Plane alpha, Work work)
    {
        var laid = new Plane[IsColored(background!) ? 3 : colors.Length];
        for (int channel = 0; channel < laid.Length; channel++)
        {
            Plane color = colors[channel % colors.Length];
            laid[channel] = work.Own(PlaneSteps.LayOn(color, alpha, background![channel % background.Count], work.Options));
            work.KeepMissing([color], sourceNoData, laid[channel], sourceNoData);
        }

        return laid;
    }

    private Plane ConvertAlpha(Plane? alpha, Plane like, Work work)
    {
        if (alpha is null)
        {
            return work.Own(PlaneFilling.Fill(Frame.AllocatePlanes(like.Width, like.Height, 1, SampleType)[0], SampleType.FullScale()));
        }

        return SampleType == sourceType ? alpha : work.Own(Mix([alpha], SampleType).Make(work.Options));
    }

    private Plane[] ConvertData(Plane[][] sources, Work work)
    {
        Plane[] planes = steps.Stretch is (double low, double high) ? Stretch(sources, low, high, work) : Array.ConvertAll(sources, terms => Rescale(terms, work));
        return steps.Invert ? Array.ConvertAll(planes, plane => Invert(plane, work)) : planes;
    }

    private Plane Rescale(Plane[] terms, Work work)
    {
        if (terms.Length == 1 && SampleType == sourceType)
        {
            return terms[0];
        }

        if (work.Notes is not null && sourceType == SampleType.Single && SampleType != SampleType.Single)
        {
            Array.ForEach(terms, plane => NoteRange(plane, work.Notes, work.Options));
        }

        return Make(Mix(terms, SampleType), noData, work);
    }

    // The colours share their two percentiles, which keeps the hues.
    private Plane[] Stretch(Plane[][] sources, double lowPercentile, double highPercentile, Work work)
    {
        Plane[] planes = Array.ConvertAll(sources, terms => terms.Length == 1 ? terms[0] : Make(Mix(terms, sourceType), sourceNoData, work));
        var distribution = Distribution.Of(new SampleStretches(planes, null), sourceNoData, work.Options);
        double black = distribution.Percentile(lowPercentile);
        double white = distribution.Percentile(highPercentile);
        if (!(black < white && double.IsFinite(white - black)))
        {
            work.Notes?.LeftUnstretched = true;
            return Array.ConvertAll(planes, plane => Rescale([plane], work));
        }

        work.Notes?.NaNBecameZero |= distribution.Missing > 0 && noData is null && SampleType != SampleType.Single;
        return Array.ConvertAll(planes, plane => Make(Mix([plane], SampleType) with { Range = (black, white) }, noData, work));
    }

    private Plane Invert(Plane plane, Work work)
    {
        Plane inverted = work.Own(PlaneSteps.Invert(plane, work.Options));
        work.KeepMissing([plane], noData, inverted, noData);
        return inverted;
    }

    private Plane Make(PlaneMix mix, double? resultNoData, Work work)
    {
        Plane result = work.Own(mix.Make(work.Options));
        work.KeepMissing(mix.Sources, sourceNoData, result, resultNoData);
        return result;
    }

    private void NoteRange(Plane plane, ConversionNotes notes, FilterOptions options)
    {
        using var alone = new FilterImage([new Frame([plane.Share()])], new ImageMetadata { NoData = sourceNoData });
        using Plane present = NoDataSamples.AsFloats(plane, alone, 0, options);
        var survey = SampleSurvey.Of([present], new FilterRun(alone, options with { Border = null }, BorderMode.Ignore));
        notes.Saw(survey);
        notes.NaNBecameZero |= survey.HasNaN && noData is null;
    }

    /// <summary>The conversion of one frame. It holds the planes of every step, until the result has taken its share.</summary>
    private sealed class Work(FilterOptions options, ConversionNotes? notes) : IDisposable
    {
        private readonly List<Plane> planes = [];

        public FilterOptions Options => options;

        public ConversionNotes? Notes => notes;

        public Plane Own(Plane plane)
        {
            planes.Add(plane);
            return plane;
        }

        public void KeepMissing(Plane[] sources, double? before, Plane result, double? after)
        {
            if (before is double missing && after is double marked)
            {
                long moved = NoDataConversion.KeepMissing(sources, missing, result, marked, options);
                notes?.MovedOffNoData += moved;
            }
        }

        public void Dispose() => planes.ForEach(plane => plane.Dispose());
    }
}
