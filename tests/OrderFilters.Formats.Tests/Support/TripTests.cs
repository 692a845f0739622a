using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>Takes files through an image and back in memory, and keeps the warnings of reading and of writing apart.</summary>
public abstract class TripTests
{
    protected List<string> ReadWarnings { get; } = [];

    protected List<string> Warnings { get; } = [];

    protected static byte[] Sample(string name) => File.ReadAllBytes(Places.Sample(name));

    protected static byte[] Plain(string extension, int side = 16, int channels = 3)
    {
        var output = new MemoryStream();
        ImageFile.Write(Pictures.Make(side, side, channels), output, extension, new() { NoMetadata = true });
        return output.ToArray();
    }

    protected FilterImage Read(byte[] file, bool raw = false) => ImageFile.Read(file, new() { Warn = ReadWarnings.Add, Raw = raw });

    protected byte[] Trip(byte[] file, string extension) => Write(Read(file), extension);

    private protected static FilterImage Changed(FilterImage image, ImageChange change) =>
        new([.. image.Frames().Select(frame => frame.With(frame.Share().Planes, change.Apply(frame.Metadata)))], change.Apply(image));

    /// <summary>Gives other samples the metadata of an image, as a filter does.</summary>
    private protected static FilterImage Filtered(FilterImage source, FilterImage result) =>
        new([.. source.Frames().Zip(result.Frames(), (before, after) => before.With(after.Share().Planes))], source.Metadata);

    private protected byte[] Write(FilterImage image, string extension, WriteOptions options = null)
    {
        var output = new MemoryStream();
        ImageFile.Write(image, output, extension, (options ?? new()) with { Warn = Warnings.Add });
        return output.ToArray();
    }
}
