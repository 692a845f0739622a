namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>Codes a black-and-white plane as CCITT Group 4.</summary>
internal static class Group4Encoder
{
    /// <summary>Writes a whole stream, with its end mark. Samples from 128 up make the white runs, unless they are inverted.</summary>
    public static void Encode(Plane plane, bool inverted, Stream output, CancellationToken cancellation) =>
        FaxEncoder.Encode(plane, new FaxCoding(FaxScheme.Group4) { Inverted = inverted }, output, cancellation);
}
