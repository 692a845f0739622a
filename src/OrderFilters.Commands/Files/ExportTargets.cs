using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>Decides which file each image of one export goes to, and remembers those that are taken.</summary>
internal sealed class ExportTargets
{
    // Each file that this export writes, with the source of its image.
    private readonly Dictionary<string, string?> taken = new(Paths.Comparer);

    /// <summary>Gets the one file to write; null to write into <see cref="Folder"/>.</summary>
    public string? File { get; init; }

    public string? Folder { get; init; }

    public string? RelativeTo { get; init; }

    public string? Suffix { get; init; }

    /// <summary>Gets the extension, with its dot; null keeps that of each source.</summary>
    public string? Extension { get; init; }

    /// <summary>Tells whether a source is really a result, come round again because the destination is inside the folder being listed.</summary>
    public bool IsOwnOutput(string source) => Folder is not null && Paths.IsBelow(source, Folder) && (
        (taken.TryGetValue(source, out string? origin) && !Paths.Comparer.Equals(origin, source))
        || (RelativeTo is not null && Paths.IsBelow(Folder, RelativeTo)));

    /// <summary>Gets the file for an image, which no later image can then have.</summary>
    public string Take(FilterImage image)
    {
        string target = File ?? InFolder(image);
        return taken.TryAdd(target, image.Path) ? target : throw new CommandException(
            ErrorId.DuplicateTarget,
            $"{image.Path ?? "An image"} was not written, because {taken[target] ?? "an earlier image"} already went to this file. "
            + (File is null ? "Use -RelativeTo to keep sub-folders, or export them in separate calls." : "Use -Destination for more than one image."),
            target);
    }

    /// <summary>Frees a file that could not be written.</summary>
    public void Release(string target) => taken.Remove(target);

    private string InFolder(FilterImage image)
    {
        if (image.Path is not { } source)
        {
            throw new CommandException(ErrorId.UnnamedImage, "The image comes from no file, so it has no name to keep. Use -Path in place of -Destination.");
        }

        // The path of an image from another process may hold anything, and must not lead out of the destination.
        if (RelativeTo is not null && !Paths.IsBelow(Path.GetFullPath(source), RelativeTo))
        {
            throw new CommandException(ErrorId.OutsideRelativeTo, $"The file is not inside '{RelativeTo}', the folder that -RelativeTo names.");
        }

        string? subfolder = RelativeTo is null ? null : Path.GetDirectoryName(Path.GetRelativePath(RelativeTo, source));
        string target = Path.Join(Folder, subfolder, Path.GetFileNameWithoutExtension(image.Name) + Suffix + (Extension ?? Path.GetExtension(image.Name)));
        return Codecs.CanWrite(target)
            ? target
            : throw new CommandException(ErrorId.UnknownExtension, "The file's extension names no format that can be written. Choose one with -Format.");
    }
}
