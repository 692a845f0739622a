using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Serialization;

namespace OrderFilters.Formats.Tests.Fuzzing;

/// <summary>What the fuzzer does with an input, and what counts as a fault. The tests replay its finds through the same code.</summary>
internal static class FuzzTargets
{
    public const string Accepted = "Accepted";

    // Enough for frames of several bands, and little enough to stay quick.
    private const long MostPixels = 1 << 20;
    private const long MostManagedBytes = 512L << 20;

    private static readonly ReadOptions Reading = new() { MaximumPixels = MostPixels, Threads = 1 };

    /// <summary>Gets the extension of each format, without its dot. Each has a target of that name.</summary>
    public static string[] Formats { get; } = ["png", "jpeg", "tiff", "gif", "bmp", "webp", "pnm", "pdf"];

    public static string[] Names { get; } = [.. Formats, "metadata", "stored"];

    /// <summary>Runs a target, and returns <see cref="Accepted"/> or the id of a clean refusal. Whatever it throws is a fault.</summary>
    public static string Run(string target, byte[] input)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        string outcome = target switch
        {
            "stored" => Restore(Envelopes.Pack(input)),
            "metadata" => Outcome(() => Rewrite(Envelopes.WithChecksums(input))),
            "pdf" => Outcome(() => ReadTwice(input)) is var read && read != Accepted ? read : Outcome(() => Rewrite(input)),
            _ => Outcome(() => ReadTwice(Envelopes.WithChecksums(input))),
        };
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Require(allocated < MostManagedBytes, $"{input.Length} bytes of input took {allocated >> 20} MB.");
        return outcome;
    }

    /// <summary>Tells a format by the first bytes of a file.</summary>
    public static string FormatOf(ReadOnlySpan<byte> file) => file switch
    {
        [0x89, ..] => "png",
        [0xFF, ..] => "jpeg",
        [(byte)'I' or (byte)'M', ..] => "tiff",
        [(byte)'G', ..] => "gif",
        [(byte)'B', ..] => "bmp",
        [(byte)'R', ..] => "webp",
        [(byte)'P', ..] => "pnm",
        _ => "pdf",
    };

    private static string Outcome(Action work)
    {
        try
        {
            work();
            return Accepted;
        }
        catch (ImageFileException refusal) when (refusal.InnerException?.GetType() != typeof(OutOfMemoryException))
        {
            // A failed allocation is left out: it means that a small file's word was taken for a huge size.
            return refusal.Error.ToString();
        }
    }

    // A sample that the reader never wrote shows in the second picture, which gets the spoilt memory of the first.
    private static void ReadTwice(byte[] file)
    {
        int first = HashAndSpoil(ImageFile.Read(file, Reading));
        Require(first == HashAndSpoil(ImageFile.Read(file, Reading)), "The picture holds samples that were left in memory.");
    }

    private static int HashAndSpoil(FilterImage image)
    {
        HashCode hash = default;
        using (image)
        {
            using FilterImage.Lease lease = image.Use();
            Plane[] planes = [.. lease.Frames.SelectMany(frame => frame.Planes).Distinct()];
            foreach (Plane plane in planes)
            {
                for (int y = 0; y < plane.Height; y++)
                {
                    Span<byte> row = plane.RowSpan<byte>(y);
                    hash.AddBytes(row);
                    row.Fill((byte)~row[^1]);
                }
            }
        }

        return hash.ToHashCode();
    }

    // The input's length picks the settings, so that the fuzzer can steer them and a find stays a plain file.
    private static void Rewrite(byte[] file)
    {
        using FilterImage image = ImageFile.Read(file, Reading with { Raw = file.Length % 5 == 0 });
        WriteAndRead(image, FormatOf(file), file.Length % 3 == 0 ? FileCompression.Source : FileCompression.Auto);
        WriteAndRead(image, Formats[file.Length % Formats.Length], FileCompression.Auto);
        StoredImage.Read(StoredImage.Write(image)).Dispose();
    }

    private static string Restore(byte[] stored)
    {
        FilterImage image;
        try
        {
            if (stored.AsSpan().StartsWith("OFWN"u8))
            {
                StoredWindow.Read(stored);
                return Accepted;
            }

            image = StoredImage.Read(stored);
        }
        catch (InvalidDataException)
        {
            return "StoredFormUnreadable";
        }

        using (image)
        {
            StoredImage.Read(StoredImage.Write(image)).Dispose();
            WriteAndRead(image, Formats[stored.Length % Formats.Length], FileCompression.Source);
            return Accepted;
        }
    }

    // A writer may refuse an image. What it does write must open, at the same size.
    private static void WriteAndRead(FilterImage image, string format, FileCompression compression)
    {
        var file = new MemoryStream();
        if (Outcome(() => ImageFile.Write(image, file, "." + format, new WriteOptions { Compression = compression, Threads = 1 })) != Accepted)
        {
            return;
        }

        try
        {
            using FilterImage again = ImageFile.Read(file.ToArray(), Reading with { MaximumPixels = null });
            Require(again.SizeOf(0) == image.SizeOf(0) && again.FrameCount == image.FrameCount, $"{image} came back from {format} as {again}.");
        }
        catch (ImageFileException refusal)
        {
            throw new InvalidOperationException($"The {format} file that was written does not open.", refusal);
        }
    }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException(fault);
        }
    }
}
