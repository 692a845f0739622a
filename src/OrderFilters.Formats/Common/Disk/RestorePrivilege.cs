using System.Runtime.Versioning;
using System.Security.Principal;
using Microsoft.Win32.SafeHandles;

namespace OrderFilters.Formats.Common.Disk;

/// <summary>The right to give a file to another owner. Administrators on Windows hold it, but must switch it on to use it.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class RestorePrivilege
{
    private const string Library = "advapi32.dll";
    private const uint Enabled = 2;

    // The switch belongs to the whole process.
    private static readonly Lock Gate = new();

    /// <summary>Does some work with the right switched on if the user holds it, and then leaves it as it was.</summary>
    public static bool While(Func<bool> work)
    {
        using var user = WindowsIdentity.GetCurrent(TokenAccessLevels.Query | TokenAccessLevels.Duplicate | TokenAccessLevels.AdjustPrivileges);
        lock (Gate)
        {
            Setting wanted = new() { Count = 1, State = Enabled };
            Setting before = default;
            int length;
            bool switched = LookupPrivilegeValueW(null, "SeRestorePrivilege", &wanted.Privilege)
                && AdjustTokenPrivileges(user.AccessToken, disableAll: false, &wanted, sizeof(Setting), &before, &length);
            try
            {
                return work();
            }
            finally
            {
                if (switched && before.Count > 0)
                {
                    AdjustTokenPrivileges(user.AccessToken, disableAll: false, &before, 0, null, null);
                }
            }
        }
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool LookupPrivilegeValueW(string? machine, string name, long* privilege);

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool AdjustTokenPrivileges(
        SafeAccessTokenHandle token, [MarshalAs(UnmanagedType.Bool)] bool disableAll, Setting* wanted, int size, Setting* before, int* length);

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Setting
    {
        public uint Count;
        public long Privilege;
        public uint State;
    }
}
