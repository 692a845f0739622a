namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>The statistics of one band's stored numbers, without the missing ones. All but the share are NaN if none is there.</summary>
internal sealed record BandStatistics(double Minimum, double Maximum, double Mean, double StandardDeviation, double ValidShare)
{
    [MethodImpl(Hot)]
    public static BandStatistics Of(StoredPage page, int channel, double? noData, CancellationToken cancellation)
    {
        double[] row = new double[page.Width];
        double missing = noData ?? double.NaN;
        double minimum = double.PositiveInfinity;
        double maximum = double.NegativeInfinity;

        // Sums are of the distance from the first sample, so that a large offset costs no digits.
        double origin = 0;
        double sum = 0;
        double squares = 0;
        long count = 0;
        for (int y = 0; y < page.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            page.LoadRow(channel, y, row);
            foreach (double number in row)
            {
                if (number == missing || double.IsNaN(number))
                {
                    continue;
                }

                origin = count++ == 0 ? number : origin;
                minimum = Math.Min(minimum, number);
                maximum = Math.Max(maximum, number);
                sum += number - origin;
                squares += (number - origin) * (number - origin);
            }
        }

        double mean = sum / count;
        double deviation = Math.Sqrt(Math.Max(0, squares / count - mean * mean));
        return count == 0
            ? new BandStatistics(double.NaN, double.NaN, double.NaN, double.NaN, 0)
            : new BandStatistics(minimum, maximum, origin + mean, deviation, count / ((double)page.Width * page.Height));
    }
}
