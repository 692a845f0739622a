using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>One image on its way out, and the steps that fit it to a format.</summary>
internal sealed class WriteJob(FilterImage image, Stream output, WriteOptions options) : IDisposable
{
    private FilterImage.Lease lease = image.Use();

    /// <summary>Gets the frames, as <see cref="Fit"/> left them.</summary>
    public Frame[] Frames => lease.Frames;

    public int Channels => Frames[0].Planes.Length;

    public SampleType SampleType => Frames[0].SampleType;

    public ImageMetadata Metadata => image.Metadata;

    public Stream Output => output;

    public int? Quality => options.Quality;

    public CancellationToken Cancellation => options.Cancellation;

    /// <summary>Tells whether every frame is only black and white.</summary>
    public bool IsBilevel() => Array.TrueForAll(Frames, frame => PlaneSurvey.IsBilevel(frame.Planes));

    public void Warn(string message) => options.Warn?.Invoke(message);

    /// <summary>Refuses frames that a format with one canvas would drop, crop or fail to describe.</summary>
    public void RequireCanvas(string format, int longestSide, bool animated)
    {
        if (Frames.Length > 1 && !animated)
        {
            throw ImageFileException.CannotHold($"{format} holds one frame, and the image has {Frames.Length}. Write TIFF, or pick a frame with ConvertTo-FilterImage -Frame.");
        }

        foreach (Frame frame in Frames)
        {
            if (frame.Width != image.Width || frame.Height != image.Height)
            {
                throw ImageFileException.CannotHold($"{format} holds frames of one size only, and the image's differ. Write TIFF.");
            }
        }

        if (Math.Max(image.Width, image.Height) > longestSide)
        {
            throw ImageFileException.CannotHold($"{format} holds at most {longestSide:N0} pixels a side, and the image is {image.Width} x {image.Height}. Write PNG or TIFF.");
        }
    }

    /// <summary>Brings the frames to channels that a format has and a depth that it holds, and says what that loses.</summary>
    public void Fit(string format, int channels, SampleType deepest, SampleType shallowest = SampleType.Byte)
    {
        var type = (SampleType)Math.Clamp((int)SampleType, (int)shallowest, (int)deepest);
        if (type < SampleType)
        {
            string range = SampleType == SampleType.Single ? " Values outside 0 to 1 were clipped, and NaN became 0." : "";
            Warn($"{format} cannot hold the depth of {SampleType} samples, so they were reduced to {8 * type.Bytes()} bits.{range}");
        }

        if (image.HasAlpha && channels % 2 == 1)
        {
            Warn($"{format} cannot hold alpha, so it was dropped.");
        }

        if (Channels >= 3 && channels < 3)
        {
            Warn($"{format} cannot hold colour, so the image was turned to grey.");
        }

        if (type != SampleType || channels != Channels)
        {
            using FilterImage converted = ImageConversion.Convert(image, type, channels, null, Cancellation);
            lease.Dispose();
            lease = converted.Use();
        }
    }

    /// <summary>Gets the ICC profile if it describes what is being written: readers reject a grey one on colour, and the reverse.</summary>
    public byte[]? IccProfile(bool color)
    {
        byte[]? profile = Metadata.IccProfile;
        if (profile is null || !profile.AsSpan(Math.Min(16, profile.Length)).StartsWith(color ? "GRAY"u8 : "RGB "u8))
        {
            return profile;
        }

        Warn($"The ICC profile was left out, because it does not describe {(color ? "colour" : "grey")} samples.");
        return null;
    }

    public void Dispose() => lease.Dispose();
}
