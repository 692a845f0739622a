namespace OrderFilters.Formats.Tests.Fuzzing;

/// <summary>Replays the inputs on which the fuzzer found a fault. Each lies in its target's folder, and ends in the outcome that it must have.</summary>
public class FindTests
{
    private static readonly string Folder = Path.Join(Places.Project, "Fuzzing", "Finds");

    public static TheoryData<string, string> Finds
    {
        get
        {
            TheoryData<string, string> finds = [];
            foreach (FileInfo find in new DirectoryInfo(Folder).GetDirectories().SelectMany(target => target.GetFiles()))
            {
                finds.Add(find.Directory.Name, find.Name);
            }

            return finds;
        }
    }

    [Theory]
    [MemberData(nameof(Finds))]
    public void AFindGivesAPictureOrACleanError(string target, string name) =>
        Assert.Equal(Path.GetExtension(name)[1..], FuzzTargets.Run(target, File.ReadAllBytes(Path.Join(Folder, target, name))));

    [Fact]
    public void MendingTheEnvelopesLeavesASoundInputAsItIs()
    {
        byte[] png = File.ReadAllBytes(Places.Sample("animated.png"));
        byte[] spoilt = [.. png];
        spoilt[^1] ^= 1;
        Assert.Equal(png, Envelopes.WithChecksums(spoilt));
        Assert.Equal(png, Envelopes.Unpack(Envelopes.Pack(png)));
    }
}
