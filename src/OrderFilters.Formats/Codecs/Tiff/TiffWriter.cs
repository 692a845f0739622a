using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Writes a page for each frame: Group 4 if it is black and white, and otherwise Deflate.</summary>
internal static class TiffWriter
{
    // Deflate may grow noise a little, and offsets must stay under 4 GB.
    private const double MostBytesInClassicTiff = 3.5e9;

    public static void Write(WriteJob job)
    {
        double overhead = 1024.0 + (job.Metadata.IccProfile?.Length ?? 0), bytes = 0;
        foreach (Frame frame in job.Frames)
        {
            bytes += overhead + (double)frame.Width * frame.Height * job.Channels * job.SampleType.Bytes();
        }

        Write(job, big: bytes > MostBytesInClassicTiff);
    }

    /// <summary>Writes TIFF, or BigTIFF.</summary>
    public static void Write(WriteJob job, bool big)
    {
        long link = TiffFields.WriteHeader(job.Output, big);
        byte[]? profile = job.IccProfile(job.Channels >= 3);
        bool allBilevel = Array.TrueForAll(job.Frames, frame => SuitsGroup4(frame.Planes));
        for (int i = 0; i < job.Frames.Length; i++)
        {
            // A blank slice among grey ones stays 8-bit, since stack viewers want one depth.
            Plane[] planes = job.Frames[i].Planes;
            bool bilevel = allBilevel || (SuitsGroup4(planes) && !PlaneSurvey.HoldsOnly(planes[0], 0, 0) && !PlaneSurvey.IsOpaque(planes[0]));
            TiffFields fields = WritePixels(planes, bilevel, big, job);
            if (job.Frames[i].Resolution is { } resolution)
            {
                fields.AddFraction(TiffTags.XResolution, resolution.X);
                fields.AddFraction(TiffTags.YResolution, resolution.Y);
                fields.AddShort(TiffTags.ResolutionUnit, 2);
            }

            if (profile is { Length: > 0 })
            {
                fields.Add(TiffTags.IccProfile, TiffType.Undefined, profile.Length, profile);
            }

            if (i == 0 && job.Metadata.Exif is { } exif && !TiffExif.Embed(exif, fields))
            {
                job.Warn(ExifBlock.DamageWarning);
            }

            link = fields.Append(job.Output, big, link);
        }
    }

    private static bool SuitsGroup4(Plane[] planes) => planes[0].Width <= TiffPage.WidestFax && PlaneSurvey.IsBilevel(planes);

    private static TiffFields WritePixels(Plane[] planes, bool bilevel, bool big, WriteJob job)
    {
        int width = planes[0].Width, height = planes[0].Height, rowsPerStrip = bilevel ? height : Math.Min(height, RowBands.Height(width));
        long[] offsets = new long[Integers.DivideUp(height, rowsPerStrip)], lengths = new long[offsets.Length];
        if (bilevel)
        {
            WriteStrip(0, LibTiffCodecs.EncodeGroup4(planes[0], job.Cancellation));
        }
        else
        {
            OrderedBands.Run(offsets.Length, scratch => new TiffStripEncoder(planes, rowsPerStrip, WriteStrip, scratch), job.Cancellation);
        }

        var fields = new TiffFields();
        fields.AddStrips(width, height, rowsPerStrip, offsets, lengths, big);
        fields.AddShort(TiffTags.SamplesPerPixel, planes.Length);
        fields.AddShort(TiffTags.BitsPerSample, bilevel ? 1 : 8 * job.SampleType.Bytes(), planes.Length);
        fields.AddShort(TiffTags.Compression, (int)(bilevel ? TiffCompression.Group4 : TiffCompression.Deflate));
        fields.AddShort(TiffTags.Photometric, (int)(bilevel ? TiffPhotometric.MinIsWhite : planes.Length < 3 ? TiffPhotometric.MinIsBlack : TiffPhotometric.Rgb));
        fields.AddShort(TiffTags.PlanarConfiguration, 1);
        if (job.SampleType == SampleType.Single)
        {
            fields.AddShort(TiffTags.SampleFormat, (int)TiffSampleFormat.Float, planes.Length);
        }
        else if (!bilevel)
        {
            fields.AddShort(TiffTags.Predictor, (int)TiffPredictor.Horizontal);
        }

        if (planes.Length % 2 == 0)
        {
            fields.AddShort(TiffTags.ExtraSamples, (int)TiffAlpha.Straight);
        }

        return fields;

        void WriteStrip(int strip, ReadOnlySpan<byte> bytes)
        {
            (offsets[strip], lengths[strip]) = (job.Output.Position, bytes.Length);
            job.Output.Write(bytes);
        }
    }
}
