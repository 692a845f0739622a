using System.Collections.ObjectModel;
using System.Management.Automation.Language;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>Turns PowerShell's paths, with their current location, drives and wildcards, into full paths of the file system.</summary>
internal static class Paths
{
    private static readonly StringComparison Comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Resolves a path that need not exist, taking wildcard characters as they are.</summary>
    public static string Literal(SessionState session, string path)
    {
        if (Path.IsPathFullyQualified(path) && File.Exists(path))
        {
            return Path.GetFullPath(path);
        }

        try
        {
            string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem"
                ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(resolved))
                : throw new CommandException(ErrorId.NotAFile, $"The path belongs to the {provider.Name} provider, not to the file system.", path);
        }
        catch (Exception exception) when (IsBadPath(exception))
        {
            throw new CommandException(ErrorId.FileNotFound, $"The path leads nowhere. {exception.Message}", path);
        }
    }

    /// <summary>Resolves the path that a parameter names, or throws the error of a bad parameter.</summary>
    public static string OfParameter(SessionState session, string path, string name)
    {
        try
        {
            return Literal(session, path);
        }
        catch (CommandException exception)
        {
            throw new ArgumentException($"{name} is '{path}', but must be a path in the file system. {exception.Message}");
        }
    }

    /// <summary>Resolves the file that a parameter names for writing. The advice is for someone who seems to have meant a folder.</summary>
    public static string OfOutputFile(SessionState session, string path, string name, string adviceForFolder = "")
    {
        string file = OfParameter(session, path, name);
        if (Directory.Exists(file))
        {
            throw new ArgumentException($"{name} is the folder '{file}', but must name a file.{adviceForFolder}");
        }

        if (!Codecs.CanWrite(file))
        {
            string advice = EndsLikeFolder(path) || !Path.HasExtension(file) ? adviceForFolder : "";
            throw new CommandException(ErrorId.UnknownExtension, $"{name} must end in the extension of a format: .png, .tif, .jpg, .bmp, .gif, .webp, .pnm or .pdf.{advice}", file);
        }

        return file;
    }

    /// <summary>Tells whether a path was typed with a slash at its end. PowerShell takes either kind on every platform.</summary>
    public static bool EndsLikeFolder(string path) => path.EndsWith('/') || path.EndsWith('\\');

    /// <summary>Writes a path as it would be typed in a command.</summary>
    public static string AsArgument(string path) =>
        path.All(letter => char.IsLetterOrDigit(letter) || "./\\_:".Contains(letter)) ? path : $"'{CodeGeneration.EscapeSingleQuotedStringContent(path)}'";

    /// <summary>Lists the files that a pattern matches. A name like scan[1].png that matches nothing stands for itself.</summary>
    public static string[] Matching(SessionState session, string pattern)
    {
        string literal = Literal(session, pattern);
        if (pattern.AsSpan().IndexOfAny("*?[`") < 0)
        {
            return [literal];
        }

        string[] files = [.. Expand(session, pattern).Where(File.Exists)];
        return files.Length == 0 && (File.Exists(literal) || pattern.AsSpan().IndexOfAny('*', '?') < 0) ? [literal] : files;
    }

    /// <summary>Tells whether a path is spelled as one below a folder. <see cref="RealFiles"/> tells where it really lies.</summary>
    public static bool IsBelow(string path, string folder) =>
        path.Length > folder.Length && path.StartsWith(Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar, Comparison);

    /// <summary>Lists the files and folders that a pattern matches.</summary>
    public static Collection<string> Expand(SessionState session, string pattern)
    {
        try
        {
            return session.Path.GetResolvedProviderPathFromPSPath(pattern, out _);
        }
        catch (Exception exception) when (IsBadPath(exception) || exception is WildcardPatternException)
        {
            return [];
        }
    }

    private static bool IsBadPath(Exception exception) =>
        exception is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException or InvalidOperationException or IOException;
}
