using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using static System.FormattableString;

namespace OrderFilters.Ground.Wrappers;

/// <summary>
/// Makes an image's NoData missing to a filter. Every filter knows NaN, so it runs on a stand-in: the same numbers
/// as floats, with NaN for NoData. The stand-in's <see cref="FilterImage.NominalType"/> says what white is.
/// </summary>
internal static class MissingValues
{
    /// <summary>Runs a filter. Samples that were NoData stay so.</summary>
    public static FilterImage Around(FilterImage image, FilterOptions? options, ImageFilter filter) => Around(image, options, fillsHoles: false, filter);

    /// <summary>Runs a filter. If it <paramref name="fillsHoles"/>, samples that were NoData take its results.</summary>
    public static FilterImage Around(FilterImage image, FilterOptions? options, bool fillsHoles, ImageFilter filter)
    {
        ArgumentNullException.ThrowIfNull(image);
        options ??= new FilterOptions();
        if (image.NoData is not double noData || !image.SampleType.Holds(noData) || image.IsStandIn)
        {
            return filter(image, options);
        }

        using FilterImage.Lease lease = image.Use();
        Frame[] sources = lease.Frames;
        using var standIn = new FilterImage(Array.ConvertAll(sources, frame => Hide(frame, image, options)), image.Metadata) { StandsFor = image.SampleType };
        bool borderIsMissing = (float)options.BorderValue == (float)noData;
        FilterImage filtered = filter(standIn, borderIsMissing ? options with { BorderValue = double.NaN } : options);
        if (filtered.SampleType != SampleType.Single || filtered.Channels != image.Channels)
        {
            // Such a filter, a threshold for one, has made samples of its own kind.
            return filtered;
        }

        using (filtered)
        {
            return Restore(sources, filtered, image, fillsHoles, options);
        }
    }

    private static Frame Hide(Frame source, FilterImage image, FilterOptions options)
    {
        Plane[] planes = Frame.AllocatePlanes(source.Width, source.Height, image.Channels, SampleType.Single);
        for (int channel = 0; channel < planes.Length; channel++)
        {
            NoDataRows rows = NoDataRows.For(image, channel, options.VectorWidth);
            Plane from = source.Planes[channel];
            Plane to = planes[channel];
            EachRow.Run(to, options, y => rows.Hide(from, to, y));
        }

        return source.With(planes);
    }

    private static FilterImage Restore(Frame[] sources, FilterImage filtered, FilterImage image, bool fillsHoles, FilterOptions options)
    {
        using FilterImage.Lease results = filtered.Use();
        long collisions = 0;
        var frames = new Frame[sources.Length];
        for (int index = 0; index < frames.Length; index++)
        {
            Frame result = results.Frames[index];
            frames[index] = result.With(Frame.AllocatePlanes(result.Width, result.Height, image.Channels, image.SampleType));
            for (int channel = 0; channel < image.Channels; channel++)
            {
                NoDataRows rows = NoDataRows.For(image, channel, options.VectorWidth);
                Plane source = sources[index].Planes[channel];
                Plane from = result.Planes[channel];
                Plane to = frames[index].Planes[channel];
                EachRow.Run(to, options, y => Interlocked.Add(ref collisions, rows.Restore(source, from, to, y, fillsHoles)));
            }
        }

        if (collisions > 0)
        {
            options.Warn?.Invoke(Invariant($"{collisions} result(s) equal NoData, which is {image.NoData}, and count as missing from here on."));
            options.NoteLoss?.Invoke(new Loss(Invariant($"Some results of a filter equal NoData, which is {image.NoData}, and count as missing."), LossKind.Samples));
        }

        return new FilterImage(frames, filtered.Metadata);
    }
}
