using OrderFilters.Formats;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Formats.Tests.Fuzzing;
using OrderFilters.Tools.Serialization;

namespace OrderFilters.Fuzz;

/// <summary>Makes each target's first inputs: the tests' samples, and what our own writers make of them.</summary>
internal static class Seeds
{
    // A fuzzer spends its time best on small inputs.
    private const int MostBytes = 16 << 10;

    public static void Write(string folder, string[] sampleFolders)
    {
        foreach (string sample in sampleFolders.SelectMany(samples => Directory.GetFiles(samples, "*", SearchOption.AllDirectories)))
        {
            if (new FileInfo(sample).Length <= MostBytes && ImageFile.HasImageContent(sample))
            {
                AddSample(folder, Path.GetFileName(sample), File.ReadAllBytes(sample));
            }
        }

        Add(folder, "stored", "box", Envelopes.Unpack(StoredWindow.Write(FilterWindow.Box(3, 5))));
        Add(folder, "stored", "disk", Envelopes.Unpack(StoredWindow.Write(FilterWindow.Disk(4))));
    }

    private static void AddSample(string folder, string name, byte[] file)
    {
        Add(folder, FuzzTargets.FormatOf(file), name, file);
        Add(folder, "metadata", name, file);
        IgnoreRefusal(() =>
        {
            using FilterImage image = ImageFile.Read(file, new ReadOptions());
            Add(folder, "stored", name, Envelopes.Unpack(StoredImage.Write(image)));
            Array.ForEach(FuzzTargets.Formats, format => IgnoreRefusal(() => Add(folder, format, $"{name}.{format}", Encode(image, format))));
        });
    }

    private static byte[] Encode(FilterImage image, string format)
    {
        var file = new MemoryStream();
        ImageFile.Write(image, file, "." + format, new WriteOptions());
        return file.ToArray();
    }

    private static void Add(string folder, string target, string name, byte[] input)
    {
        if (input.Length <= MostBytes)
        {
            File.WriteAllBytes(Path.Join(Directory.CreateDirectory(Path.Join(folder, target)).FullName, name), input);
        }
    }

    // Some samples are damaged on purpose, and not every format holds every image.
    private static void IgnoreRefusal(Action work)
    {
        try
        {
            work();
        }
        catch (ImageFileException)
        {
        }
    }
}
