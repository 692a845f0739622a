using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

/// <summary>Pictures as images with more than samples: a NoData value, axes, or pages that are made on demand.</summary>
internal static class Marked
{
    public static FilterImage WithNoData(this Picture picture, double? noData) => picture.With(new ImageMetadata { NoData = noData });

    public static FilterImage With(this Picture picture, ImageMetadata metadata)
    {
        using FilterImage plain = picture.ToImage();
        return plain.Share(metadata);
    }

    /// <summary>Makes a long document of a picture's frames, and tells which are asked for.</summary>
    public static FilterImage AsDocument(this Picture picture, Action<int> asked)
    {
        FilterImage whole = picture.ToImage();
        Frame Make(int index, Effort effort)
        {
            asked(index);
            using FilterImage.Lease lease = whole.Use();
            return lease.Take(index, effort);
        }

        FrameSize[] sizes = [.. Enumerable.Range(0, picture.Frames).Select(whole.SizeOf)];
        return new FilterImage(Make(0, default), new DeferredFrames(sizes, Make), ImageMetadata.None);
    }

    /// <summary>Puts one value in place of another, but not in alpha.</summary>
    public static Picture Replacing(this Picture picture, double? found, double? written) => picture.Map((x, y, channel, frame) =>
        picture[x, y, channel, frame].Equals(found) && (picture.Channels % 2 == 1 || channel < picture.Channels - 1) ? written.Value : picture[x, y, channel, frame]);

    /// <summary>Reads an image, and disposes it.</summary>
    public static Picture Take(this FilterImage image)
    {
        using (image)
        {
            return Picture.Of(image);
        }
    }

    /// <summary>Now and then picks one of a picture's own finite samples as its NoData.</summary>
    public static double? PickNoData(this Picture picture, Random random) =>
        random.Next(3) == 0 && random.Pick(picture.Samples) is double sample && double.IsFinite(sample) ? sample : null;

    /// <summary>Makes another random picture of the same size and kind.</summary>
    public static Picture Another(this Picture picture, Random random, int frames = 1) =>
        Picture.Random(random, picture.Type, picture.Width, picture.Height, picture.Channels, frames);
}
