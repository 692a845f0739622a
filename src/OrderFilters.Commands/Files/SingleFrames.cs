using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Files;

/// <summary>Takes an image apart for -SplitFrames.</summary>
internal static class SingleFrames
{
    /// <summary>Makes an image of one frame. Of a long document, only that page is made.</summary>
    public static FilterImage Take(FilterImage image, int index, Effort effort)
    {
        using FilterImage.Lease lease = image.Use();
        Frame frame = lease.Take(index, effort);
        var change = new ImageChange { Frames = image.FrameCount > 1 ? [index] : null };
        return new FilterImage([frame.With(frame.Planes, change.Apply(frame.Metadata))], change.Apply(image));
    }
}
