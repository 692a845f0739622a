using System.Globalization;
using System.Xml.Linq;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Corrects the tags that tell of a page's sample values: their extremes, and GDAL's statistics and scale.</summary>
/// <param name="page">The page.</param>
/// <param name="fields">Its tags, with the NoData value already right.</param>
/// <param name="job">The job.</param>
internal sealed class SampleTags(StoredPage page, TiffFields fields, WriteJob job)
{
    private const string StatisticsPrefix = "STATISTICS_";

    private readonly BandStatistics?[] measured = new BandStatistics?[page.Planes.Length];

    /// <summary>Corrects the tags.</summary>
    /// <param name="sameNumbers">Whether the stored numbers still stand for what they did.</param>
    /// <param name="sameBands">Whether the page has its source's bands.</param>
    public void Correct(bool sameNumbers, bool sameBands)
    {
        CorrectExtremes(TiffTags.MinSampleValue, TiffTags.MaxSampleValue, sameNumbers && sameBands);
        CorrectExtremes(TiffTags.SMinSampleValue, TiffTags.SMaxSampleValue, sameNumbers && sameBands);
        if (fields.Find(TiffTags.GdalMetadata) is { } gdal && (!sameNumbers || !sameBands || gdal.Text.Contains(StatisticsPrefix, StringComparison.Ordinal)))
        {
            CorrectGdalMetadata(gdal, sameNumbers, sameBands);
        }

        // Beside grey samples, this tag is ImageJ's lookup table.
        if (page.Photometric == TiffPhotometric.Rgb && fields.Remove(TiffTags.ColorMap))
        {
            Lose(TagNames.Of(TiffTags.ColorMap));
        }
    }

    private BandStatistics Band(int band) =>
        measured[band] ??= BandStatistics.Of(page, band, page.NoData ?? TiffNoData.Stated(fields.Find(TiffTags.GdalNoData)), job.Cancellation);

    private void Lose(string name) => job.Warn($"A change of the samples made {name} untrue, so that was left out.");

    // Many writers state the range of the sensor or of the type here. That stays true for as long as the samples lie within it.
    private void CorrectExtremes(ushort lowTag, ushort highTag, bool sameMeaning)
    {
        if ((fields.Find(lowTag) ?? fields.Find(highTag)) is null)
        {
            return;
        }

        double low = fields.Number(lowTag, 0);
        double high = fields.Number(highTag, 1);
        bool isNominal = sameMeaning && double.IsPow2(high + 1) && (low == 0 || low == -high - 1);
        if (isNominal && page.Wide is null && high >= page.Storage.FullScale)
        {
            return;
        }

        BandStatistics[] bands = [.. Enumerable.Range(0, measured.Length).Select(Band)];
        if (!isNominal || Array.Exists(bands, band => band.Minimum < low || band.Maximum > high))
        {
            SetExtremes(lowTag, Array.ConvertAll(bands, band => band.Minimum), isLow: true);
            SetExtremes(highTag, Array.ConvertAll(bands, band => band.Maximum), isLow: false);
        }
    }

    private void SetExtremes(ushort tag, double[] extremes, bool isLow)
    {
        if (!fields.Remove(tag) || extremes.Any(double.IsNaN))
        {
            return;
        }

        // libtiff reads one value of the older tags, and takes it for all bands.
        bool isOld = tag is TiffTags.MinSampleValue or TiffTags.MaxSampleValue;
        double overall = isLow ? extremes.Min() : extremes.Max();
        if (isOld && !(double.IsInteger(overall) && overall is >= 0 and <= ushort.MaxValue))
        {
            Lose(TagNames.Of(tag));
            return;
        }

        TiffType type = isOld || page.Wide is null ? TiffType.Short : page.Storage is { Numbers: NumberKind.Float, Bits: <= 32 } ? TiffType.Float : TiffType.Double;
        fields.Set(TiffField.Of(tag, type, isOld ? Array.ConvertAll(extremes, _ => overall) : extremes));
    }

    private void CorrectGdalMetadata(TiffField field, bool sameNumbers, bool sameBands)
    {
        if (TagXml.Parse(field) is not { Root: { } root } document)
        {
            return;
        }

        foreach (XElement item in root.Children("Item"))
        {
            string name = (string?)item.Attribute("name") ?? "";
            bool isOfBand = int.TryParse((string?)item.Attribute("sample"), CultureInfo.InvariantCulture, out int band);
            bool isScale = (string?)item.Attribute("role") is "scale" or "offset" or "unittype";
            bool isTrue = isOfBand && (!sameBands || (uint)band >= measured.Length) ? false
                : name.StartsWith(StatisticsPrefix, StringComparison.Ordinal) ? isOfBand && TryMeasure(item, name[StatisticsPrefix.Length..], band)
                : sameNumbers || !isScale;
            if (!isTrue)
            {
                item.Remove();
                Lose($"GDAL's {name}");
            }
        }

        fields.Set(TagXml.ToField(TiffTags.GdalMetadata, document));
    }

    private bool TryMeasure(XElement item, string statistic, int band)
    {
        // These tell how the others were measured, which is now over every sample.
        if (statistic is "APPROXIMATE" or "SKIPFACTORX" or "SKIPFACTORY")
        {
            item.Remove();
            return true;
        }

        double value = statistic switch
        {
            "MINIMUM" => Band(band).Minimum,
            "MAXIMUM" => Band(band).Maximum,
            "MEAN" => Band(band).Mean,
            "STDDEV" => Band(band).StandardDeviation,
            "VALID_PERCENT" => 100 * Band(band).ValidShare,
            _ => double.NaN,
        };
        item.Value = value.ToString("G14", CultureInfo.InvariantCulture);
        return !double.IsNaN(value);
    }
}
