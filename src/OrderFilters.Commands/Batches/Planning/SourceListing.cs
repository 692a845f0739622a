using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches.Planning;

/// <summary>A file that a batch was given, or with a <paramref name="Fault"/> something that it could not list.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Root">The folder that it was found under, whose sub-folders are kept; null if it was named by itself.</param>
/// <param name="Fault">Why it could not be listed.</param>
internal sealed record SourceFile(string Path, string? Root, CommandException? Fault = null);

/// <summary>Lists files as Get-ChildItem does: by name, a folder's own before its sub-folders', without hidden ones, and not through links to folders.</summary>
internal sealed class SourceListing(string destination, CancellationToken cancellation)
{
    private static readonly EnumerationOptions Visible = new() { AttributesToSkip = FileAttributes.Hidden, IgnoreInaccessible = false };

    private readonly HashSet<string> listed = new(StringComparer.Ordinal);

    public bool Recurse { get; init; }

    public WildcardPattern[] Include { get; init; } = [];

    public WildcardPattern[] Exclude { get; init; } = [];

    /// <summary>Gets the files so far, each once.</summary>
    public List<SourceFile> Files { get; } = [];

    /// <summary>Adds a file, or the files of a folder.</summary>
    public void Add(string path)
    {
        if (Directory.Exists(path))
        {
            AddFolder(new DirectoryInfo(path), path);
        }
        else
        {
            AddFile(path, null);
        }
    }

    /// <summary>Adds what a pattern matched. A folder counts only when recursing, and then keeps its own name too.</summary>
    public void AddMatch(string path)
    {
        if (!Directory.Exists(path))
        {
            AddFile(path, null);
        }
        else if (Recurse && IsWanted(new DirectoryInfo(path)))
        {
            AddFolder(new DirectoryInfo(path), Path.GetDirectoryName(path) ?? path);
        }
    }

    public void AddFault(string path, CommandException fault) => Files.Add(new SourceFile(path, null, fault));

    private static bool Matches(WildcardPattern[] patterns, string name) => Array.Exists(patterns, pattern => pattern.IsMatch(name));

    private bool IsWanted(DirectoryInfo folder) => !Matches(Exclude, folder.Name) && !RealFiles.AreSame(folder.FullName, destination);

    private void AddFile(string path, string? root)
    {
        string name = Path.GetFileName(path);
        if ((Include.Length == 0 || Matches(Include, name)) && !Matches(Exclude, name) && !Codecs.IsBeingWritten(path) && listed.Add(path))
        {
            Files.Add(new SourceFile(path, root));
        }
    }

    private void AddFolder(DirectoryInfo folder, string root)
    {
        cancellation.ThrowIfCancellationRequested();
        FileSystemInfo[] entries;
        try
        {
            entries = [.. folder.EnumerateFileSystemInfos("*", Visible).OrderBy(entry => entry.Name, StringComparer.CurrentCultureIgnoreCase)];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            ErrorId id = exception is IOException ? ErrorId.ReadFailed : ErrorId.AccessDenied;
            AddFault(folder.FullName, new CommandException(id, $"The folder could not be listed. {exception.Message}"));
            return;
        }

        foreach (FileInfo file in entries.OfType<FileInfo>())
        {
            AddFile(file.FullName, root);
        }

        foreach (DirectoryInfo below in entries.OfType<DirectoryInfo>().Where(below => Recurse && below.LinkTarget is null && IsWanted(below)))
        {
            AddFolder(below, root);
        }
    }
}
