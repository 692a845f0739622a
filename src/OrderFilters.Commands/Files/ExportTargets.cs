using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>Decides which file each image of one export goes to, and remembers those that are taken. It is for one thread.</summary>
internal sealed class ExportTargets
{
    private readonly FileRegister taken = new();

    /// <summary>Gets the one file to write; null to write into <see cref="Folder"/>.</summary>
    public string? File { get; init; }

    public string? Folder { get; init; }

    public string? RelativeTo { get; init; }

    public string? Suffix { get; init; }

    /// <summary>Gets the extension, with its dot; null keeps that of each source.</summary>
    public string? Extension { get; init; }

    /// <summary>Checks -Path.</summary>
    public static ExportTargets ToFile(SessionState session, string path, Action<string> warn)
    {
        string advice = $" To write into a folder, use: Export-FilterImage -Destination {Paths.AsArgument(path)}";
        string file = Paths.OfOutputFile(session, path, "Path", advice);
        if (Paths.EndsLikeFolder(path))
        {
            warn($"Path ends in a slash, but is taken as the file '{file}'.{advice}");
        }

        return new ExportTargets { File = file };
    }

    /// <summary>Checks -Destination, and the parameters that name the files in it.</summary>
    public static ExportTargets ToFolder(SessionState session, string destination, string? relativeTo, string? suffix, string? format, Action<string> warn)
    {
        string folder = Paths.OfParameter(session, destination, "Destination");
        string advice = $"To write one file, use: Export-FilterImage -Path {Paths.AsArgument(destination)}";
        if (System.IO.File.Exists(folder))
        {
            throw new ArgumentException($"Destination is the file '{folder}', but must name a folder. {advice}");
        }

        if (suffix.AsSpan().ContainsAny([.. Path.GetInvalidFileNameChars(), '\\']))
        {
            throw new ArgumentException($"Suffix is '{suffix}', but can hold only characters that a file name allows.");
        }

        if (Codecs.CanWrite(folder) && !Paths.EndsLikeFolder(destination) && !Directory.Exists(folder))
        {
            warn($"Destination is taken as a new folder named '{Path.GetFileName(folder)}'. If that is meant, end it in a slash. {advice}");
        }

        return new ExportTargets
        {
            Folder = folder,
            RelativeTo = relativeTo is null ? null : Paths.OfParameter(session, relativeTo, nameof(RelativeTo)),
            Suffix = suffix,
            Extension = ExtensionOf(format),
        };
    }

    /// <summary>Gets the extension, with its dot, for a value of -Format.</summary>
    public static string? ExtensionOf(string? format) => format?.ToLowerInvariant() switch
    {
        null => null,
        "tiff" => ".tif",
        "jpeg" => ".jpg",
        string name => "." + name,
    };

    /// <summary>Gets the file for one frame of a target: name-001.png for frame 0 of name.png.</summary>
    public static string OfFrame(string target, int frame) => Invariant($"{Path.ChangeExtension(target, null)}-{frame + 1:D3}{Path.GetExtension(target)}");

    /// <summary>Tells whether a source is really a result, come round again because the destination is inside the folder being listed.</summary>
    public bool IsOwnOutput(string source)
    {
        if (Folder is null)
        {
            return false;
        }

        // The listing may reach the destination by another mount or drive letter, which no link explains.
        string? route = RealFiles.RouteFrom(Folder, source);
        if (taken.Find(route is null ? source : Path.Join(Folder, route)) is { } entry && !RealFiles.AreSame(entry.Source, source))
        {
            return true;
        }

        // Below a destination inside the source tree lie the results of earlier runs too.
        return RelativeTo is not null && (
            (Paths.IsBelow(source, Folder) && Paths.IsBelow(Folder, RelativeTo))
            || (route is not null && RealFiles.IsInside(RealFiles.Resolve(Folder), RelativeTo)));
    }

    /// <summary>Gets the file for an image, which no later image can then have.</summary>
    public string Take(FilterImage image) => Take(NameFor(image), image.Path);

    /// <summary>Gets a numbered file for each frame of an image: all of them, or none.</summary>
    public string[] TakeFrames(FilterImage image)
    {
        string name = NameFor(image);
        List<string> files = [];
        try
        {
            while (files.Count < image.FrameCount)
            {
                files.Add(Take(OfFrame(name, files.Count), image.Path));
            }
        }
        catch (CommandException)
        {
            files.ForEach(Release);
            throw;
        }

        return [.. files];
    }

    /// <summary>Takes a file for the image from a source, and returns it.</summary>
    public string Take(string target, string? source) => taken.Add(target, source) is not { } earlier
        ? target
        : throw new CommandException(
            ErrorId.DuplicateTarget,
            $"{source ?? "An image"} was not written, because {earlier.Source ?? "an earlier image"} already went to this file. {AdviceForDuplicate(source, earlier.Source)}",
            target);

    /// <summary>Frees a file that could not be written.</summary>
    public void Release(string target) => taken.Remove(target);

    /// <summary>Gets the file in <see cref="Folder"/> for a source file, without reading the one or taking the other.</summary>
    public string NameFor(string source) => InFolder(source, Path.GetFileName(source));

    private string NameFor(FilterImage image) => File ?? InFolder(
        image.Path ?? throw new CommandException(ErrorId.UnnamedImage, "The image comes from no file, so it has no name to keep. Use -Path in place of -Destination."),
        image.Name);

    private string InFolder(string source, string? name)
    {
        string target = Path.Join(Folder, SubfolderOf(source), Path.GetFileNameWithoutExtension(name) + Suffix + (Extension ?? Path.GetExtension(name)));
        return Codecs.CanWrite(target)
            ? target
            : throw new CommandException(ErrorId.UnknownExtension, "The file's extension names no format that can be written. Choose one with -Format.");
    }

    private string? SubfolderOf(string source)
    {
        if (RelativeTo is null)
        {
            return null;
        }

        // The path of an image from another process may hold anything, and must not lead out of the destination.
        string? route = Paths.IsBelow(Path.GetFullPath(source), RelativeTo) ? Path.GetRelativePath(RelativeTo, source) : RealFiles.RouteFrom(RelativeTo, source);
        return route is not null
            ? Path.GetDirectoryName(route)
            : throw new CommandException(ErrorId.OutsideRelativeTo, $"The file is not inside '{RelativeTo}', the folder that -RelativeTo names.");
    }

    private string AdviceForDuplicate(string? source, string? earlier)
    {
        if (File is not null)
        {
            return "Use -Destination for more than one image.";
        }

        if (RealFiles.AreSame(source, earlier))
        {
            return "Both come from the same file. Give it once, or use separate calls with a -Suffix for each.";
        }

        return RelativeTo is null && Path.GetDirectoryName(source) != Path.GetDirectoryName(earlier)
            ? "Use -RelativeTo to keep sub-folders, or export them in separate calls."
            : "Rename one of them, or use separate calls with a -Suffix for each.";
    }
}
