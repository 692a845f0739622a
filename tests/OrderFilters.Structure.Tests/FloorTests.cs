namespace OrderFilters.Tests;

/// <summary>The one-way rule: see docs/architecture.md.</summary>
public class FloorTests
{
    [Theory]
    [InlineData("Engine/Ground/Images", "Engine/Ground/Memory")]
    [InlineData("Engine/Filters/Extrema", "Engine/Ground/Execution")]
    [InlineData("Formats/Codecs/Png", "Formats/Common/Reading")]
    [InlineData("Commands/Cmdlets/Filters", "Commands/Bases")]
    public void UsesAreSeenInEveryProject(string from, string to) => Assert.Contains(Folders.Uses, use => use.From == from && use.To == to);

    [Theory]
    [InlineData("Engine/Ground", "Engine/Filters")]
    [InlineData("Engine/Ground", "Engine/Tools")]
    [InlineData("Formats/Common", "Formats/Codecs")]
    [InlineData("Commands/Bases", "Commands/Cmdlets")]
    [InlineData("Commands/Cmdlets", "Formats")]
    [InlineData("Commands/Bases", "Formats")]
    public void AFloorDoesNotKnowWhatItMustNot(string floor, string hidden) =>
        AssertNone(Folders.Uses.Where(use => IsIn(use.From, floor) && IsIn(use.To, hidden)));

    [Fact]
    public void NoTwoPartsLeanOnEachOther()
    {
        Use[] uses = [.. Folders.Uses.Select(use => use with { From = Part(use.From), To = Part(use.To) }).Where(use => use.From != use.To)];
        ILookup<string, string> needs = uses.ToLookup(use => use.From, use => use.To);
        AssertNone(uses.Where(use => Reachable(use.To, needs).Contains(use.From)));
    }

    [Fact]
    public void InternalTypesTakeTheirFoldersNamespace()
    {
        static string NamespaceOf(string folder) => $"OrderFilters.{folder.Replace('/', '.')}".Replace(".Engine", "");
        IEnumerable<Declaration> misplaced = Folders.Declarations.Where(type => !type.IsPublic && type.Namespace != NamespaceOf(type.Folder));
        Assert.Equal("", string.Join('\n', misplaced));
    }

    private static bool IsIn(string folder, string floor) => folder == floor || folder.StartsWith($"{floor}/", StringComparison.Ordinal);

    // A part is a folder of a floor, such as Engine/Filters/Ranks, with the folders below it.
    private static string Part(string folder) => string.Join('/', folder.Split('/').Take(IsIn(folder, "Commands") ? 2 : 3));

    private static HashSet<string> Reachable(string start, ILookup<string, string> needs)
    {
        HashSet<string> seen = [start];
        for (var waiting = new Queue<string>(seen); waiting.TryDequeue(out string part);)
        {
            foreach (string next in needs[part].Where(seen.Add))
            {
                waiting.Enqueue(next);
            }
        }

        return seen;
    }

    private static void AssertNone(IEnumerable<Use> uses)
    {
        string[] lines = [.. uses.GroupBy(use => $"{use.From} -> {use.To}").Select(group => $"{group.Key}: {string.Join("; ", group.Take(3).Select(use => use.Example))}").Order()];
        Assert.True(lines.Length == 0, string.Join('\n', lines));
    }
}
