using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using static OrderFilters.Formats.ForeignMembers;

namespace OrderFilters.Formats;

/// <summary>
/// Takes the pixels of an ImageSharp image. Other modules load their own ImageSharp, of any version,
/// so its types are known here only by name.
/// </summary>
internal static class ForeignImage
{
    private delegate Vector4 ColorGetter<TPixel>(ref TPixel pixel);

    public static bool IsImage(object value) => PixelTypeOf(value) is not null;

    /// <summary>Copies an image, with its frames and metadata, and turns it upright as reading its file would.</summary>
    public static FilterImage Convert(object value, ReadOptions options)
    {
        Type pixel = PixelTypeOf(value) ?? throw new ImageFileException(ImageFileError.NotAnImage, "The object is not an ImageSharp image.");
        using var job = new ReadJob(options);
        try
        {
            int width = (int)Property(value, "Width")!, height = (int)Property(value, "Height")!;
            object[] frames = [.. ((IEnumerable)Property(value, "Frames")!).Cast<object>()];
            job.Claim(width, height, frames.Length);
            Resolution? resolution = ReadMetadata(Property(value, "Metadata"), job);
            var copy = typeof(ForeignImage).GetMethod(nameof(Copy), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(pixel).CreateDelegate<Func<object, int, int, ReadJob, Plane[]>>();
            foreach (object frame in frames)
            {
                job.AddFrame(copy(frame, width, height, job), resolution);
            }

            return job.Finish(null);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }
    }

    private static Resolution? ReadMetadata(object? metadata, ReadJob job)
    {
        job.IccProfile = ProfileBytes(Property(metadata, "IccProfile"));
        if (ProfileBytes(Property(metadata, "ExifProfile")) is { Length: > 0 } exif)
        {
            job.SetExif(exif);
        }

        if (ProfileBytes(Property(metadata, "XmpProfile")) is { Length: > 0 } xmp)
        {
            job.Items.Add(CarriedKinds.NewXmp(xmp));
        }

        object? iptc = Property(metadata, "IptcProfile");
        Call(iptc, "UpdateData");
        if (Property(iptc, "Data") is byte[] { Length: > 0 } records)
        {
            job.Items.Add(CarriedKinds.NewIptc([.. records]));
        }

        return Resolutions.From(Number("HorizontalResolution"), Number("VerticalResolution"), Property(metadata, "ResolutionUnits")?.ToString() switch
        {
            "PixelsPerInch" => Resolutions.Inch,
            "PixelsPerCentimeter" => Resolutions.Centimeter,
            "PixelsPerMeter" => Resolutions.Meter,
            _ => 0,
        });

        double Number(string name) => System.Convert.ToDouble(Property(metadata, name), CultureInfo.InvariantCulture);
    }

    private static Plane[] Copy<TPixel>(object frame, int width, int height, ReadJob job)
        where TPixel : unmanaged
    {
        RowGetter<TPixel> row = RowsOf<TPixel>(frame);

        // For the pixel types that are plain samples: the channel that each one belongs to, in stored order.
        (int[]? order, SampleType type) = typeof(TPixel).Name switch
        {
            "L8" => ([0], SampleType.Byte),
            "La16" => ([0, 1], SampleType.Byte),
            "Rgb24" => ([0, 1, 2], SampleType.Byte),
            "Bgr24" => ([2, 1, 0], SampleType.Byte),
            "Rgba32" or "Byte4" => ([0, 1, 2, 3], SampleType.Byte),
            "Bgra32" => ([2, 1, 0, 3], SampleType.Byte),
            "Argb32" => ([3, 0, 1, 2], SampleType.Byte),
            "Abgr32" => ([3, 2, 1, 0], SampleType.Byte),
            "L16" => ([0], SampleType.UInt16),
            "La32" => ([0, 1], SampleType.UInt16),
            "Rgb48" => ([0, 1, 2], SampleType.UInt16),
            "Rgba64" => ([0, 1, 2, 3], SampleType.UInt16),
            "RgbaVector" => ([0, 1, 2, 3], SampleType.Single),
            "A8" or "Bgr565" or "Bgra4444" or "Bgra5551" => (null, SampleType.Byte),
            "Rg32" or "Rgba1010102" => (null, SampleType.UInt16),
            _ => ((int[]?)null, SampleType.Single),
        };
        Plane[] planes = job.NewPlanes(width, height, order?.Length ?? (typeof(TPixel).Name == "Bgr565" ? 3 : 4), type);
        if (order is not null)
        {
            Plane[] stored = Array.ConvertAll(order, channel => planes[channel]);
            RowBands.ForEachRow(planes[0], y => Interleaving.Split(MemoryMarshal.AsBytes(row(y)), stored, y), job.Cancellation);
        }
        else
        {
            var color = typeof(TPixel).GetMethod("ToScaledVector4", Type.EmptyTypes)!.CreateDelegate<ColorGetter<TPixel>>();
            RowBands.ForEachRow(planes[0], y => CopyColors(row(y), color, planes, y), job.Cancellation);
        }

        return planes;
    }

    private static void CopyColors<TPixel>(Span<TPixel> row, ColorGetter<TPixel> color, Plane[] planes, int y)
    {
        for (int x = 0; x < row.Length; x++)
        {
            Vector4 rgba = color(ref row[x]);
            for (int channel = 0; channel < planes.Length; channel++)
            {
                UnitSamples.Set(planes[channel], x, y, rgba[channel]);
            }
        }
    }

    private static Type? PixelTypeOf(object value) =>
        value.GetType() is { IsGenericType: true, Name: "Image`1", Namespace: "SixLabors.ImageSharp" } type ? type.GenericTypeArguments[0] : null;

    private static byte[]? ProfileBytes(object? profile) => (byte[]?)Call(profile, "ToByteArray");
}
