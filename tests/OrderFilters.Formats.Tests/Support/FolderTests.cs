using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Tests;

/// <summary>Gives each test a folder of its own, and keeps the warnings of its reads and writes.</summary>
public abstract class FolderTests : IDisposable
{
    private int files;

    protected string Folder { get; } = Directory.CreateTempSubdirectory("formats [é] ").FullName;

    protected List<string> Warnings { get; } = [];

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static byte[] Sample(string name) => File.ReadAllBytes(Places.Sample(name));

    protected static int Find(byte[] file, ReadOnlySpan<byte> bytes)
    {
        int at = file.AsSpan().IndexOf(bytes);
        Assert.True(at >= 0);
        return at;
    }

    protected string NewPath(string extension) => Path.Join(Folder, $"{files++}{extension}");

    protected FilterImage Read(string path) => ImageFile.Read(path, new() { Warn = Warnings.Add });

    protected FilterImage Read(byte[] file, long maximumPixels = 1_000_000_000)
    {
        string path = NewPath(".bin");
        File.WriteAllBytes(path, file);
        try
        {
            return ImageFile.Read(path, new() { Warn = Warnings.Add, MaximumPixels = maximumPixels });
        }
        finally
        {
            File.Delete(path);
        }
    }

    protected string Write(FilterImage image, string extension, int? quality = null)
    {
        string path = NewPath(extension);
        ImageFile.Write(image, path, new() { Warn = Warnings.Add, Quality = quality });
        return path;
    }

    protected byte[] Encode(FilterImage image, string extension) => File.ReadAllBytes(Write(image, extension));

    protected FilterImage RoundTrip(FilterImage image, string extension) => Read(Write(image, extension));

    private protected static void AssertRefused(ImageFileError error, string cause, Action action)
    {
        ImageFileException refusal = Assert.Throws<ImageFileException>(action);
        Assert.Contains(cause, refusal.Message);
        Assert.Equal(error, refusal.Error);
    }
}
