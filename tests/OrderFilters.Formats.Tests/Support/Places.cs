using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OrderFilters.Formats.Tests;

/// <summary>Where the tests' files are.</summary>
internal static class Places
{
    public static string Project { get; } = Path.GetFullPath(Path.Join(ThisFile(), "..", ".."));

    /// <summary>Gets the folder of third-party files, which is kept beside the checkout and may be absent.</summary>
    public static string Shared { get; } = Path.GetFullPath(Path.Join(Project, "..", "..", "..", "shared"));

    public static string Corpus { get; } = Path.Join(Shared, "corpus");

    public static string Field { get; } = Path.Join(Shared, "field");

    public static string Sample(string name) => Path.Join(Project, "Samples", name);

    public static string[][] Table(params string[] path) => [.. File.ReadLines(Path.Join(path)).Select(line => line.Split('\t'))];

    private static string ThisFile([CallerFilePath] string path = "") => path;
}

/// <summary>A test that is skipped, with a notice, where it cannot run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Need need) => Skip = WhySkipped(need);

    internal static string WhySkipped(Need need) => need switch
    {
        Need.Corpus when !Directory.Exists(Places.Corpus) => $"There is no corpus of third-party images at {Places.Corpus}.",
        Need.Field when !Directory.Exists(Places.Field) => $"There are no files from real programs at {Places.Field}.",
        Need.Unix or Need.Permissions when OperatingSystem.IsWindows() => "This needs Unix links or permissions.",
        Need.Permissions when Environment.IsPrivilegedProcess => "Permissions do not stop root.",
        Need.Linux or Need.LinuxRoot when !OperatingSystem.IsLinux() => "This needs Linux's extended attributes or owners.",
        Need.LinuxRoot when !Environment.IsPrivilegedProcess => "Only root can give a file away.",
        Need.Windows or Need.Ntfs when !OperatingSystem.IsWindows() => "This needs the file locks, attributes or access lists of Windows.",
        Need.Ntfs when IsWine() => "Wine keeps no access lists or named streams.",
        _ => null,
    };

    private static bool IsWine() => NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll.dll"), "wine_get_version", out _);
}

/// <summary>A theory that is skipped, with a notice, where it cannot run.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Need need) => Skip = FactWithAttribute.WhySkipped(need);
}

public enum Need
{
    Corpus,
    Field,
    Unix,
    Permissions,
    Linux,
    LinuxRoot,
    Windows,
    Ntfs,
}
