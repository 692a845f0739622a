using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Checks;

/// <summary>Finds and reads each image's reference: one image, one file, or the file of the same name in a folder.</summary>
internal sealed class References(Action<string> warn, CancellationToken cancellation) : IDisposable
{
    private const int MostNamesInMessage = 10;

    private readonly FileRegister paired = new();
    private readonly HashSet<string> sourceFolders = [];
    private Reading? reading;

    /// <summary>Gets how each of two files is read at once: more threads than cores would only wait for each other.</summary>
    public static ReadSettings SideBySide { get; } = new() { Threads = Math.Max(1, Environment.ProcessorCount / 2) };

    public bool IsReadingAhead => reading is { IsDone: false };

    public FilterImage? Image { get; init; }

    public string? File { get; init; }

    public string? Folder { get; init; }

    public string? RelativeTo { get; init; }

    public static void RequireExisting(string file, string advice)
    {
        if (!Path.Exists(file))
        {
            throw new CommandException(ErrorId.ReferenceNotFound, $"The reference does not exist.{advice}", file);
        }
    }

    /// <summary>Gets the reference's file for an image's source, or null if the reference is in memory.</summary>
    public string? Pair(string? source)
    {
        if (Folder is null)
        {
            return File;
        }

        if (source is null)
        {
            throw new CommandException(ErrorId.UnnamedImage, "The image comes from no file, so it has no name to look for in the reference folder. Name the reference's file.");
        }

        NoteSource(source);
        return FileFor(source) ?? throw new CommandException(ErrorId.OutsideRelativeTo, $"The file is not inside '{RelativeTo}', the folder that -RelativeTo names.");
    }

    /// <summary>Remembers that an image of this name arrived, even if it cannot be read.</summary>
    public void NoteSource(string source)
    {
        if (Folder is not null && FileFor(source) is { } file)
        {
            paired.Add(file, source);
            sourceFolders.Add(RelativeTo ?? Path.GetDirectoryName(source) ?? source);
        }
    }

    /// <summary>Starts to read a source's reference on another thread, since most formats decode on one.</summary>
    public void StartReading(string source)
    {
        if (FileFor(source) is { } file && reading?.File != file && System.IO.File.Exists(file))
        {
            reading?.Dispose();
            reading = new Reading(file, inBackground: true, cancellation);
        }
    }

    /// <summary>Gets a reference, which the caller disposes.</summary>
    public FilterImage Load(string? file)
    {
        if (file is null)
        {
            return Image!.Share(Image.Metadata);
        }

        if (reading?.File != file)
        {
            RequireExisting(file, "");
            reading?.Dispose();
            reading = new Reading(file, inBackground: false, cancellation);
        }

        FilterImage reference = reading.Finish(warn);
        return reference.Share(reference.Metadata);
    }

    /// <summary>
    /// Lists the folder's images that no image was paired with. One whose source is still there, beside the images that arrived,
    /// was left out on purpose.
    /// </summary>
    public string[] Unmatched(bool evenIfSourceExists)
    {
        if (!Directory.Exists(Folder))
        {
            return [];
        }

        var walk = new EnumerationOptions { RecurseSubdirectories = RelativeTo is not null, MaxRecursionDepth = 64 };
        return
        [
            .. Directory.EnumerateFiles(Folder, "*", walk)
                .Where(file => Codecs.CanWrite(file) && !Evidence.HasItsName(file) && paired.Find(file) is null)
                .Select(file => Path.GetRelativePath(Folder, file))
                .Where(name => evenIfSourceExists || !sourceFolders.Any(folder => System.IO.File.Exists(Path.Join(folder, name))))
                .Order(StringComparer.Ordinal),
        ];
    }

    public string? DescribeUnmatched(bool evenIfSourceExists)
    {
        string[] names = Unmatched(evenIfSourceExists);
        string more = names.Length > MostNamesInMessage ? $" and {names.Length - MostNamesInMessage} more" : "";
        return names.Length == 0 ? null : $"No image arrived for {names.Length} reference(s) in '{Folder}': {string.Join(", ", names.Take(MostNamesInMessage))}{more}.";
    }

    public void Dispose()
    {
        Image?.Dispose();
        reading?.Dispose();
    }

    private string? FileFor(string source)
    {
        if (Folder is null)
        {
            return File;
        }

        // The path of an image from another machine may hold either separator, and must not lead out of the folder.
        string? route = RelativeTo is null ? source[(source.LastIndexOfAny(source.StartsWith('/') ? ['/'] : ['/', '\\']) + 1)..] : RealFiles.RouteFrom(RelativeTo, source);
        return route is null ? null : Path.Join(Folder, route);
    }

    /// <summary>One file that is being read, or was. Its warnings wait for the cmdlet's thread.</summary>
    private sealed class Reading : IDisposable
    {
        private readonly List<string> warnings = [];
        private readonly Task<FilterImage> task;

        public Reading(string file, bool inBackground, CancellationToken cancellation)
        {
            File = file;
            task = new Task<FilterImage>(() => Codecs.Read(file, inBackground ? SideBySide : ReadSettings.Default, warnings.Add, cancellation));
            if (inBackground)
            {
                task.Start(TaskScheduler.Default);
            }
            else
            {
                task.RunSynchronously(TaskScheduler.Default);
            }
        }

        public string File { get; }

        public bool IsDone => task.IsCompleted;

        public FilterImage Finish(Action<string> warn)
        {
            FilterImage image = task.GetAwaiter().GetResult();
            warnings.ForEach(warn);
            warnings.Clear();
            return image;
        }

        // It waits, so that no file is still open after the command. A failure that nobody asked for is of no interest.
        public void Dispose()
        {
            ((Task)task).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
            if (task.IsCompletedSuccessfully)
            {
                task.Result.Dispose();
            }
        }
    }
}
