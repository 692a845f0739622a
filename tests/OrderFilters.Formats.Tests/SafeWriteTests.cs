using System.Runtime.Versioning;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Formats.Tests;

/// <summary>Whatever stops a write, the old file stays whole and nothing is left beside it.</summary>
public class SafeWriteTests : FolderTests
{
    private readonly FilterImage image = Pictures.Make(8, 8, 3);
    private readonly string old;

    public SafeWriteTests() => File.WriteAllText(old = NewPath(".png"), "old");

    public static TheoryData<string> Extensions => [".png", ".tif", ".jpg", ".bmp", ".gif", ".ppm"];

    [Fact]
    public void AFileIsReplacedOnlyWhenAsked()
    {
        AssertRefused(ImageFileError.FileExists, "-Force", () => ImageFile.Write(image, old, new()));
        AssertUntouched();
        ImageFile.Write(image, old, new() { Overwrite = true });
        Pictures.AssertSame(image, Read(Assert.Single(Directory.GetFiles(Folder))));
    }

    [Fact]
    public void AFileThatAppearsDuringTheWriteIsKept()
    {
        File.Delete(old);
        WriteOptions options = new() { Warn = _ => File.WriteAllText(old, "old") };
        AssertRefused(ImageFileError.FileExists, "exists", () => ImageFile.Write(Pictures.Make(8, 8, 1, SampleType.Single), old, options));
        AssertUntouched();
    }

    [Fact]
    public void AStopInMidWriteLeavesNothing()
    {
        using var stop = new CancellationTokenSource();
        WriteOptions options = new() { Overwrite = true, Cancellation = stop.Token, Warn = _ => Stop() };
        Assert.ThrowsAny<OperationCanceledException>(() => ImageFile.Write(Pictures.Make(8, 8, 1, SampleType.Single), old, options));
        AssertUntouched();

        void Stop()
        {
            Assert.Equal(2, Directory.GetFiles(Folder).Length);
            stop.Cancel();
        }
    }

    [Fact]
    public void ADisposedImageLeavesNothing()
    {
        image.Dispose();
        Assert.Throws<ObjectDisposedException>(() => ImageFile.Write(image, old, new() { Overwrite = true }));
        AssertUntouched();
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void AFullDiskEndsEveryWriter(string extension)
    {
        using var job = new WriteJob(Pictures.Make(600, 1500, 1), new TrippingStream(() => throw new IOException("full")), new());
        Assert.Equal("full", Assert.Throws<IOException>(() => FileFormats.WriterFor(extension)(job)).Message);
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void ReadersAndWritersStopPartWay(string extension)
    {
        // More bands than can be under way at once. They are wide, since JPEG holds only 65,535 rows. GIF goes a frame at a time.
        int bands = Environment.ProcessorCount + 2;
        using FilterImage band = Pictures.Make(4096, 64, 1);
        using FilterImage tall = extension == ".gif"
            ? Pictures.Make(512, 512, 1, frames: 2)
            : FilterImage.FromSamples(Enumerable.Repeat(band.Bytes(), bands).SelectMany(rows => rows).ToArray(), band.Width, band.Height * bands);
        using CancellationTokenSource stopWriting = new(), stopReading = new();
        using var writing = new WriteJob(tall, new TrippingStream(stopWriting.Cancel), new() { Cancellation = stopWriting.Token });
        Assert.ThrowsAny<OperationCanceledException>(() => FileFormats.WriterFor(extension)(writing));

        using var reading = new ReadJob(new() { Cancellation = stopReading.Token });
        var source = new ByteSource(new TrippingStream(stopReading.Cancel, Encode(tall, extension)));
        Assert.ThrowsAny<OperationCanceledException>(() => FileFormats.Read(source, reading));
    }

    [Fact]
    public void ALibraryCallIsLeftBehindOnAStop()
    {
        using var stop = new CancellationTokenSource();
        var release = new TaskCompletionSource<int>();
        Assert.ThrowsAny<OperationCanceledException>(() => ForeignCode.Run(Stuck, stop.Token));
        release.SetResult(0);

        int Stuck()
        {
            stop.Cancel();
            return release.Task.Result;
        }
    }

    [Fact]
    public void AMissingFolderIsReportedByTheTargetsName()
    {
        string path = Path.Join(Folder, "missing", "a.png");
        Assert.Contains(path, Assert.Throws<DirectoryNotFoundException>(() => ImageFile.Write(image, path, new())).Message);
        Directory.CreateDirectory(path);
        Assert.Throws<IOException>(() => ImageFile.Write(image, path, new() { Overwrite = true }));
    }

    [Fact]
    public void OfWritersRacingForOneNameOneWins()
    {
        string path = NewPath(".tif");
        Exception[] outcomes = [.. Enumerable.Range(0, 8).AsParallel().Select(_ => Record.Exception(() => ImageFile.Write(image, path, new())))];
        Assert.Single(outcomes, outcome => outcome is null);
        Assert.Equal(7, outcomes.Count(outcome => outcome is ImageFileException { Error: ImageFileError.FileExists }));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [FactWith(Need.Unix)]
    [UnsupportedOSPlatform("windows")]
    public void ALinkAndThePermissionsOfItsTargetSurvive()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(old, Private);
        string link = File.CreateSymbolicLink(NewPath(".png"), Path.GetFileName(old)).FullName;
        AssertRefused(ImageFileError.FileExists, "exists", () => ImageFile.Write(image, link, new()));
        ImageFile.Write(image, link, new() { Overwrite = true });
        Assert.NotNull(new FileInfo(link).LinkTarget);
        Assert.Equal(Private, File.GetUnixFileMode(old));
        Pictures.AssertSame(image, Read(old));
        Pictures.AssertSame(image, Read(link));
    }

    [FactWith(Need.Unix)]
    public void ALoopOfLinksIsAnError()
    {
        string link = NewPath(".png");
        File.CreateSymbolicLink(link, link);
        Assert.ThrowsAny<IOException>(() => ImageFile.Write(image, link, new() { Overwrite = true }));
        Assert.ThrowsAny<IOException>(() => Read(link));
    }

    [FactWith(Need.Permissions)]
    [UnsupportedOSPlatform("windows")]
    public void AReadOnlyFolderKeepsItsFile()
    {
        UnixFileMode mode = File.GetUnixFileMode(Folder);
        File.SetUnixFileMode(Folder, mode & ~UnixFileMode.UserWrite);
        Exception failure = Record.Exception(() => ImageFile.Write(image, old, new() { Overwrite = true }));
        File.SetUnixFileMode(Folder, mode);
        Assert.Contains(old, Assert.IsType<UnauthorizedAccessException>(failure).Message);
        AssertUntouched();
    }

    private void AssertUntouched() => Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(Folder))));

    // Acts on each read or write past the headers.
    private sealed class TrippingStream : MemoryStream
    {
        private readonly Action trip;

        public TrippingStream(Action trip, byte[] content = null)
        {
            this.trip = trip;
            base.Write(content ?? [], 0, content?.Length ?? 0);
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            Check();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, count);
            Check();
            return read;
        }

        private void Check()
        {
            if (Position > 20_000)
            {
                trip();
            }
        }
    }
}
