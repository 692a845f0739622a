using System.Runtime.InteropServices;

namespace OrderFilters.Fuzz;

/// <summary>
/// Stands in for the engine's native allocator. Each block ends at a page that may not be touched, so that a read or write past it kills the process.
/// Before it lie a pattern and another such page.
/// </summary>
public static unsafe partial class GuardedPages
{
    private const int NoAccess = 0;
    private const int ReadAndWrite = 3;
    private const int PrivateAndAnonymous = 0x22;
    private const int FrontBytes = 128;
    private const byte Pattern = 0x5A;

    private static readonly nuint Page = (nuint)Environment.SystemPageSize;
    private static readonly Dictionary<nint, (nint Start, nuint Length)> Mappings = [];

    public static void* AlignedAlloc(nuint size, nuint alignment)
    {
        // The alignment of huge pages is only for speed.
        size = RoundUp(size, Math.Min(alignment, Page));
        nuint usable = RoundUp(size + FrontBytes, Page);
        nuint length = usable + 2 * Page;
        byte* start = Map(null, length, NoAccess, PrivateAndAnonymous, -1, 0);
        if ((nint)start == -1 || Protect(start + Page, usable, ReadAndWrite) != 0)
        {
            throw new InsufficientMemoryException();
        }

        byte* block = start + Page + usable - size;
        NativeMemory.Fill(block - FrontBytes, FrontBytes, Pattern);
        lock (Mappings)
        {
            Mappings.Add((nint)block, ((nint)start, length));
        }

        return block;
    }

    public static void AlignedFree(void* block)
    {
        lock (Mappings)
        {
            Mappings.Remove((nint)block, out (nint Start, nuint Length) mapping);
            _ = Unmap(mapping.Start, mapping.Length);
        }
    }

    /// <summary>Throws if anything was written just before a block.</summary>
    public static void CheckFronts()
    {
        lock (Mappings)
        {
            foreach (nint block in Mappings.Keys)
            {
                var front = new Span<byte>((byte*)block - FrontBytes, FrontBytes);
                if (front.ContainsAnyExcept(Pattern))
                {
                    front.Fill(Pattern);
                    throw new InvalidOperationException("Something was written before the start of a block.");
                }
            }
        }
    }

    private static nuint RoundUp(nuint size, nuint step) => (size + step - 1) / step * step;

    [LibraryImport("libc", EntryPoint = "mmap")]
    private static partial byte* Map(void* address, nuint length, int protection, int flags, int file, nint offset);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(void* address, nuint length, int protection);

    [LibraryImport("libc", EntryPoint = "munmap")]
    private static partial int Unmap(nint address, nuint length);
}
