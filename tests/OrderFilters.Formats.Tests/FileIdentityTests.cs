using OrderFilters.Formats.Common.Disk;

namespace OrderFilters.Formats.Tests;

public class FileIdentityTests : FolderTests
{
    // Whatever this disk's rules are, the answer before the files exist must be what writing them then shows.
    [Theory]
    [InlineData("a.png", "A.PNG")]
    [InlineData("caf\u00e9.png", "cafe\u0301.png")]
    [InlineData("caf\u00e9.png", "cafe.png")]
    [InlineData("new/a.png", "NEW/a.png")]
    [InlineData("new/a.png", "old/a.png")]
    [InlineData("a.png", "b.png")]
    public void NamesAreOneFileIfTheDiskTakesThemSo(string firstName, string secondName)
    {
        string first = Path.GetFullPath(firstName, Folder);
        string second = Path.GetFullPath(secondName, Folder);
        bool foreseen = FileIdentity.AreSame(first, second);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));

        Make(first, "first");
        bool withOne = FileIdentity.AreSame(first, second);
        Make(second, "second");
        bool wasOverwritten = File.ReadAllText(first) == "second";
        Assert.Equal((wasOverwritten, wasOverwritten, wasOverwritten), (foreseen, withOne, FileIdentity.AreSame(first, second)));
    }

    [FactWith(Need.Unix)]
    public void LinksAreSeenThroughBeforeAndAfterTheirFileExists()
    {
        string file = Path.Join(Folder, "real", "deep", "a.png");
        Directory.CreateSymbolicLink(Path.Join(Folder, "view"), "real");
        string link = File.CreateSymbolicLink(Path.Join(Folder, "link.png"), "view/deep/a.png").FullName;
        Assert.True(FileIdentity.AreSame(file, link));
        Make(file, "a");
        Assert.True(FileIdentity.AreSame(file, link));
        Assert.False(FileIdentity.AreSame(Path.Join(Folder, "a.png"), link));
    }

    [FactWith(Need.Unix)]
    public void APathLiesWhereItsFolderReallyIs()
    {
        string real = Path.Join(Folder, "real");
        string file = Path.Join(real, "deep", "a.png");
        Make(file, "a");
        string view = Directory.CreateSymbolicLink(Path.Join(Folder, "view"), "real").FullName;
        Directory.CreateSymbolicLink(Path.Join(real, "up"), "..");
        string link = File.CreateSymbolicLink(Path.Join(Folder, "link.png"), file).FullName;

        Assert.Equal("deep/a.png", FileIdentity.RouteFrom(view, file));
        Assert.Equal("deep/new/b.png", FileIdentity.RouteFrom(real, Path.Join(view, "deep", "new", "b.png")));
        Assert.Null(FileIdentity.RouteFrom(real, Path.Join(real, "up", "b.png")));
        Assert.Null(FileIdentity.RouteFrom(real, link));
    }

    [Fact]
    public void AFolderHoldsWhatIsBelowItAndNotItself()
    {
        string inner = Path.Join(Folder, "inner");
        Assert.Equal(Path.Join("inner", "a.png"), FileIdentity.RouteFrom(Folder, Path.Join(inner, "a.png")));
        Assert.Equal("a.png", FileIdentity.RouteFrom(inner, Path.Join(inner, "a.png")));
        Assert.Null(FileIdentity.RouteFrom(inner, Path.Join(inner + "most", "a.png")));
        Assert.Null(FileIdentity.RouteFrom(Folder, Folder));
    }

    private static void Make(string path, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, content);
    }
}
