using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Loader;

namespace OrderFilters.Tests;

/// <summary>A type in one source folder that needs a type in another. Folders are written as Engine/Ground/Memory.</summary>
internal sealed record Use(string From, string To, string Example);

/// <summary>A type that stands directly in its namespace, and where its source is.</summary>
internal sealed record Declaration(string Folder, string Namespace, string Name, bool IsPublic);

/// <summary>Which source folder uses which, as the compiled code has it.</summary>
internal static partial class Folders
{
    private static readonly string Source = Path.GetFullPath(Path.Join(ThisFile(), "..", "..", "..", "src"));

    public static Declaration[] Declarations { get; } = [.. Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories).SelectMany(DeclaredIn)];

    public static Use[] Uses { get; } = FindUses();

    private static IEnumerable<Declaration> DeclaredIn(string file)
    {
        string text = File.ReadAllText(file);
        string folder = Path.GetRelativePath(Source, Path.GetDirectoryName(file)).Replace('\\', '/')["OrderFilters.".Length..];
        string space = NamespaceLine().Match(text).Groups[1].Value;
        return TypeLine().Matches(text).Select(match => new Declaration(folder, space, match.Groups[2].Value, match.Groups[1].Value == "public"));
    }

    private static Use[] FindUses()
    {
        Dictionary<string, string> folders = Declarations.DistinctBy(type => (type.Namespace, type.Name)).ToDictionary(type => $"{type.Namespace}.{type.Name}", type => type.Folder);
        string FolderOf(ArchUnitNET.Domain.IType type) => folders.GetValueOrDefault(type.FullName.Split('+', '`', '<', '[', '*', '&')[0]);

        var loader = new ArchLoader();
        foreach (string project in new[] { "Engine", "Formats", "Commands" })
        {
            loader = loader.LoadFilteredDirectory(AppContext.BaseDirectory, $"OrderFilters.{project}.dll");
        }

        return
        [
            .. (from type in loader.Build().Types
                from dependency in type.Dependencies
                where !dependency.Target.IsGenericParameter
                select new Use(FolderOf(type), FolderOf(dependency.Target), $"{type.Name} uses {dependency.Target.Name}"))
                .Where(use => use.From is not null && use.To is not null && use.From != use.To)
                .Distinct(),
        ];
    }

    private static string ThisFile([CallerFilePath] string path = "") => path;

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"^(public|internal) (?:\w+ )*?(?:class|struct|interface|enum|record(?: struct)?|delegate \S+) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeLine();
}
