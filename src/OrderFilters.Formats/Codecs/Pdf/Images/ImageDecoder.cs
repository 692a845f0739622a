using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>Turns an image's stored numbers into grey, RGB and alpha.</summary>
internal static class ImageDecoder
{
    private const int ByteToWord = 257;

    /// <summary>Tells whether an image's stored numbers can be given as they are, and written back with the same meaning.</summary>
    public static bool CanBeRaw(PdfImage image) => !image.HasAlpha && image.Bits <= 8 && image.Space.Colors != 4
        && (image.Space.Table is null ? image.Decode is null || image.IsMinIsWhite : image.Space.IsIndexed && image.Decode is null);

    /// <summary>Gives the planes, as they lie in the image and not yet upright, and how they were stored.</summary>
    public static (Plane[] Planes, FrameMetadata Metadata) Decode(PdfImage image, ReadJob job)
    {
        Samples samples = SampleDecoder.Decode(image, job);
        bool raw = job.Raw && CanBeRaw(image);
        var metadata = new FrameMetadata { Storage = StorageOf(image, raw), Coding = samples.Coding };
        if (raw)
        {
            int highest = (1 << image.Bits) - 1;
            return (samples.Maximum == highest ? samples.Planes : LookUp(samples.Planes[0], samples.Maximum, share => [(byte)(share * highest)], job), metadata);
        }

        Plane[] alpha = image.Mask is { } mask ? ToColors(mask, SampleDecoder.Decode(mask, job), job)
            : image.ColorKey is { } key ? [KeyedAlpha(image, key, samples, job)]
            : samples.Planes[image.Space.Components..];
        if (image.HasAlphaInData)
        {
            ColorModels.Stretch(alpha, samples.Maximum, job.Cancellation);
        }

        Plane[] planes = [.. ToColors(image, samples, job), .. alpha];
        return (Array.ConvertAll(planes, plane => Deepened(plane, image.SampleType, job)), metadata);
    }

    private static PageStorage StorageOf(PdfImage image, bool raw)
    {
        if (image.Space is { IsIndexed: true, Table: { } table } && (raw || image.Channels == 3))
        {
            ushort[][] palette = [.. Enumerable.Range(0, 3).Select(channel => Array.ConvertAll(table, color => (ushort)(ByteToWord * color[channel])))];
            return new PageStorage(image.Bits, raw ? 1 : 3) { Palette = palette, IsRaw = raw };
        }

        bool isPlain = image.Space.Table is null || image.Space.IsBlackAndWhite;
        return new PageStorage(isPlain && !image.HasAlpha ? image.Bits : 8 * image.SampleType.Bytes(), image.Channels) { MinIsWhite = image.IsMinIsWhite, IsRaw = raw };
    }

    private static Plane[] ToColors(PdfImage image, Samples samples, ReadJob job)
    {
        ColorSpace space = image.Space;
        if (space.Colors == 4 && !space.IsBlackAndWhite)
        {
            job.Lose("The source's CMYK inks were lost, because it was read as RGB.", LossKind.Samples);
        }

        if (space.Table is not null)
        {
            double[] range = image.Decode ?? [0, space.IsIndexed ? (1 << image.Bits) - 1 : 1];
            return LookUp(samples.Planes[0], samples.Maximum, share => space.ToRgb([double.Lerp(range[0], range[1], share)])[..space.Channels], job);
        }

        Plane[] planes = samples.Planes[..space.Colors];
        for (int channel = 0; channel < planes.Length; channel++)
        {
            double[] range = image.Decode?[(2 * channel)..(2 * channel + 2)] ?? [0, 1];

            // Inks are turned into the light that they leave.
            planes[channel] = Ranged(planes[channel], samples.Maximum, space.Colors == 4 ? [1 - range[0], 1 - range[1]] : range, job);
        }

        return space.Colors == 4 ? ColorModels.RgbFromInvertedCmyk(planes, job.Cancellation) : planes;
    }

    private static Plane Ranged(Plane plane, int maximum, double[] range, ReadJob job)
    {
        if (range is not ([0, 1] or [1, 0]))
        {
            return LookUp(plane, maximum, share => [ColorSpace.Level(double.Lerp(range[0], range[1], share))], job)[0];
        }

        ColorModels.Stretch([plane], maximum, job.Cancellation);
        if (range[0] == 1)
        {
            ColorModels.Invert(plane, job.Cancellation);
        }

        return plane;
    }

    // Replaces 8-bit samples by a colour that depends on their share of the maximum.
    private static Plane[] LookUp(Plane plane, int maximum, Func<double, byte[]> colorOf, ReadJob job)
    {
        byte[][] colors = [.. Enumerable.Range(0, maximum + 1).Select(sample => colorOf((double)sample / maximum))];
        ushort[][] tables = [.. Enumerable.Range(0, colors[0].Length).Select(channel => Array.ConvertAll(colors, color => (ushort)color[channel]))];
        return ColorModels.ExpandPalette(plane, tables, job);
    }

    private static Plane KeyedAlpha(PdfImage image, double[] key, Samples samples, ReadJob job)
    {
        Plane alpha = job.NewPlanes(image.Width, image.Height, 1, samples.Planes[0].SampleType)[0];
        double toStored = alpha.SampleType.FullScale() * ((1 << image.Bits) - 1) / samples.Maximum;
        RowBands.ForEachRow(alpha, KeyRow, job.Cancellation);
        return alpha;

        void KeyRow(int y)
        {
            for (int x = 0; x < alpha.Width; x++)
            {
                bool isClear = true;
                for (int channel = 0; channel < image.Space.Components; channel++)
                {
                    double stored = Math.Round(UnitSamples.Get(samples.Planes[channel], x, y) * toStored);
                    isClear &= stored >= key[2 * channel] && stored <= key[2 * channel + 1];
                }

                UnitSamples.Set(alpha, x, y, isClear ? 0 : 1);
            }
        }
    }

    // An image and its mask may differ in depth.
    private static Plane Deepened(Plane plane, SampleType type, ReadJob job)
    {
        if (plane.SampleType == type)
        {
            return plane;
        }

        using Plane converted = FrameFitting.Convert(new Frame([plane]), 1, type, job.Cancellation)[0];
        Plane owned = job.NewPlanes(plane.Width, plane.Height, 1, type)[0];
        converted.CopyTo(owned);
        return owned;
    }
}
