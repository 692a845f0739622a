using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Tools.Conversion;

/// <summary>Keeps the same samples missing, and no others, through a step that changes values.</summary>
internal static class NoDataConversion
{
    /// <summary>Gets the NoData value for another sample type. Between black and white it is converted like a sample. Otherwise it stays if it can, or becomes 0.</summary>
    public static double ValueAfter(double noData, SampleType from, SampleType to)
    {
        if (from == to || !(noData >= 0 && noData <= from.FullScale()))
        {
            return to.Holds(noData) ? noData : 0;
        }

        double scaled = noData * to.FullScale() / from.FullScale();
        return to == SampleType.Single ? (float)scaled : Math.Floor(scaled + 0.5);
    }

    /// <summary>Marks the results of missing samples, and moves any other that equals the mark. Gives the number that were moved.</summary>
    public static long KeepMissing(Plane[] sources, double before, Plane result, double after, FilterOptions options)
    {
        SampleType type = result.SampleType;
        void MarkMissing(double value)
        {
            foreach (Plane source in sources)
            {
                NoDataSamples.Mark(source, before, result, value, options);
                if (source.SampleType == SampleType.Single && type != SampleType.Single)
                {
                    NoDataSamples.Mark(source, double.NaN, result, value, options);
                }
            }
        }

        long moved = 0;
        if (double.IsFinite(after))
        {
            double beside = type == SampleType.Single
                ? after < 1 ? MathF.BitIncrement((float)after) : MathF.BitDecrement((float)after)
                : after < type.FullScale() ? after + 1 : after - 1;

            // The missing ones are put aside first, so that only the others are counted.
            MarkMissing(beside);
            moved = NoDataSamples.Mark(result, after, result, beside, options);
        }

        MarkMissing(after);
        return moved;
    }
}
