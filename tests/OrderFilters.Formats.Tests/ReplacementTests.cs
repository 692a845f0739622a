using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;
using Microsoft.Win32.SafeHandles;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Disk;

namespace OrderFilters.Formats.Tests;

/// <summary>A write replaces the file that the system would open, and the new file has all that the old one had beside its content.</summary>
public partial class ReplacementTests : FolderTests
{
    private const string AccessList = "system.posix_acl_access";
    private const UnixFileMode OwnerAndGroup = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead;

    // user::rw- user:1234:r-- group::--- mask::r-- other::---, as getfattr shows it after setfacl.
    private static readonly byte[] ListForOneReader = Convert.FromHexString("0200000001000600ffffffff02000400d204000004000000ffffffff10000400ffffffff20000000ffffffff");

    private readonly FilterImage image = Pictures.Make(8, 8, 3);
    private readonly string old;

    public ReplacementTests() => File.WriteAllText(old = NewPath(".png"), "old");

    [TheoryWith(Need.Unix)]
    [InlineData(true)]
    [InlineData(false)]
    public void ALinkInALinkedFolderLeadsWhereTheSystemSays(bool exists)
    {
        string links = Directory.CreateDirectory(Path.Join(Folder, "disk", "project", "links")).FullName;
        string meant = Path.Join(Directory.CreateDirectory(Path.Join(Folder, "disk", "project", "originals")).FullName, "a.png");
        string unrelated = Path.Join(Directory.CreateDirectory(Path.Join(Folder, "originals")).FullName, "a.png");
        File.WriteAllText(unrelated, "");
        if (exists)
        {
            File.WriteAllText(meant, "old");
        }

        Directory.CreateSymbolicLink(Path.Join(Folder, "view"), "disk/project/links");
        File.CreateSymbolicLink(Path.Join(links, "a.png"), "../originals/a.png");
        string path = Path.Join(Folder, "view", "a.png");
        Replace(path);
        Assert.Empty(File.ReadAllText(unrelated));
        Pictures.AssertSame(image, Read(meant));
        Pictures.AssertSame(image, Read(path));
    }

    [FactWith(Need.Unix)]
    public void ALinkThroughAMissingFolderLeadsNowhere()
    {
        string link = File.CreateSymbolicLink(NewPath(".png"), $"missing/../{Path.GetFileName(old)}").FullName;
        Assert.Throws<DirectoryNotFoundException>(() => Replace(link));
        Assert.Equal("old", File.ReadAllText(old));
    }

    [FactWith(Need.Unix)]
    public void ADeviceIsNeverReplaced()
    {
        string pipe = NewPath(".png");
        Assert.Equal(0, MakePipe(pipe, 0b110_000_000));
        Assert.Contains("device", Assert.Throws<IOException>(() => Replace(pipe)).Message);
    }

    [Fact]
    public void AReadOnlyFileIsReplacedAndStaysReadOnly()
    {
        new FileInfo(old).IsReadOnly = true;
        Replace(old);
        bool wasKept = new FileInfo(old).Attributes.HasFlag(FileAttributes.ReadOnly) || (!OperatingSystem.IsWindows() && !File.GetUnixFileMode(old).HasFlag(UnixFileMode.UserWrite));
        new FileInfo(old).IsReadOnly = false;
        Assert.True(wasKept);
        Assert.Empty(Warnings);
        Pictures.AssertSame(image, Read(Assert.Single(Directory.GetFiles(Folder))));
    }

    [FactWith(Need.LinuxRoot)]
    [SupportedOSPlatform("linux")]
    public void RootLeavesAFileToItsOwnerAndGroup()
    {
        using (SafeFileHandle file = File.OpenHandle(old))
        {
            Assert.True(UnixCalls.TryChangeOwner(file, 1234, 5678));
            File.SetUnixFileMode(file, OwnerAndGroup);
        }

        Replace(old);
        UnixStatus status = UnixCalls.StatusOf(old).Value;
        Assert.Equal((1234u, 5678u, OwnerAndGroup), (status.Owner, status.Group, File.GetUnixFileMode(old)));
        Assert.Empty(Warnings);
    }

    [FactWith(Need.LinuxRoot)]
    [SupportedOSPlatform("linux")]
    public void AUserWhoCannotKeepTheOwnerIsWarnedInTime()
    {
        File.SetUnixFileMode(Folder, (UnixFileMode)0b111_111_111);

        // Once as root, because the assemblies may lie where the other user cannot load them.
        Replace(old);
        string contentAtWarning = null;
        File.WriteAllText(old, "old");
        int root = SetThreadsFileUser(1234);
        try
        {
            using var file = new PendingFile(old, overwrite: true, message => contentAtWarning = $"{File.ReadAllText(old)}: {message}");
            file.Open().Write("new"u8);
            file.Commit();
        }
        finally
        {
            _ = SetThreadsFileUser(root);
        }

        Assert.Matches(@"^old: .* owner \(0\)", contentAtWarning);
        Assert.Equal("new", File.ReadAllText(old));
    }

    [FactWith(Need.Linux)]
    [SupportedOSPlatform("linux")]
    public void ExtendedAttributesAndTheAccessListSurvive()
    {
        Dictionary<string, byte[]> attributes = new() { ["user.xdg.tags"] = [.. "tax,2024"u8], ["user.é"] = [], [AccessList] = ListForOneReader };
        foreach ((string name, byte[] value) in attributes)
        {
            Assert.Equal(0, SetAttribute(old, name, value, value.Length, 0));
        }

        Replace(old);
        Assert.All(attributes, attribute => Assert.Equal(attribute.Value, ExtendedAttributes.Get(old, attribute.Key)));
        Assert.Equal(OwnerAndGroup, File.GetUnixFileMode(old));
        Assert.Empty(Warnings);
    }

    [FactWith(Need.Linux)]
    [SupportedOSPlatform("linux")]
    public void OnlyANewFileTakesTheAccessListOfItsFolder()
    {
        Assert.Equal(0, SetAttribute(Folder, "system.posix_acl_default", ListForOneReader, ListForOneReader.Length, 0));
        Replace(old);
        Assert.Null(ExtendedAttributes.Get(old, AccessList));
        Assert.Equal(ListForOneReader, ExtendedAttributes.Get(Write(image, ".png"), AccessList));
    }

    [FactWith(Need.Ntfs)]
    [SupportedOSPlatform("windows")]
    public void TheAccessListAndNamedStreamsSurviveOnWindows()
    {
        var file = new FileInfo(old);
        FileSecurity security = file.GetAccessControl();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: true);
        security.AddAccessRule(new FileSystemAccessRule(new SecurityIdentifier(WellKnownSidType.BuiltinGuestsSid, null), FileSystemRights.Read, AccessControlType.Allow));
        file.SetAccessControl(security);
        File.WriteAllText(old + ":note", "kept");
        file.CreationTimeUtc = DateTime.UnixEpoch;
        string before = Describe();

        Replace(old);
        Assert.Equal(before, Describe());
        Assert.Equal("kept", File.ReadAllText(old + ":note"));
        Assert.Equal(DateTime.UnixEpoch, File.GetCreationTimeUtc(old));

        string Describe() => file.GetAccessControl().GetSecurityDescriptorSddlForm(AccessControlSections.Access | AccessControlSections.Owner | AccessControlSections.Group);
    }

    [FactWith(Need.Windows)]
    public void AReaderThatLetsGoIsWaitedFor()
    {
        FileStream reader = File.OpenRead(old);
        int attempts = 0;
        BusyFiles.WaitFor(old, DeleteAfterTwoRefusals, CancellationToken.None);
        Assert.Equal(3, attempts);
        Assert.False(File.Exists(old));

        void DeleteAfterTwoRefusals()
        {
            if (++attempts == 3)
            {
                reader.Dispose();
            }

            File.Delete(old);
        }
    }

    [FactWith(Need.Windows)]
    public void AFileThatStaysOpenIsSaidToBeInUse()
    {
        using (File.OpenRead(old))
        {
            AssertRefused(ImageFileError.FileInUse, "in use", () => Replace(old));
        }

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(Folder))));
    }

    [LibraryImport("libc", EntryPoint = "mkfifo", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int MakePipe(string path, uint mode);

    [LibraryImport("libc", EntryPoint = "setxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetAttribute(string path, string name, [In] byte[] value, nint size, int flags);

    [LibraryImport("libc", EntryPoint = "setfsuid")]
    private static partial int SetThreadsFileUser(int user);

    private void Replace(string path) => ImageFile.Write(image, path, new() { Overwrite = true, Warn = Warnings.Add });
}
