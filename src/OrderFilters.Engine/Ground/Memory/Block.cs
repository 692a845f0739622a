using System.Runtime.InteropServices;
using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Memory;

/// <summary>A piece of native memory, aligned for the widest vector.</summary>
internal readonly unsafe struct Block
{
    /// <summary>The size of the widest vector, and of a cache line.</summary>
    public const int Alignment = 64;

    /// <summary>Kernels work in whole vectors, so they may touch this many bytes past what was asked for.</summary>
    public const int Slack = 512;

    private const int HugePage = 2 << 20;
    private const int UseHugePages = 14;

    // Linux's madvise, from whichever C library the process has.
    private static readonly delegate* unmanaged<void*, nuint, int, int> Advise =
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
            ? (delegate* unmanaged<void*, nuint, int, int>)address
            : null;

    private Block(byte* data, long size)
    {
        Data = data;
        Size = size;
    }

    public byte* Data { get; }

    public long Size { get; }

    public static Block Allocate(long size)
    {
        bool isHuge = size >= HugePage && Advise is not null;
        byte* data = (byte*)NativeMemory.AlignedAlloc(checked((nuint)size), isHuge ? (nuint)HugePage : Alignment);
        if (isHuge)
        {
            // The first touch of small pages takes many times longer than most filters. A refusal costs only that time.
            _ = Advise(data, (nuint)(size & -HugePage), UseHugePages);
        }

        return new Block(data, size);
    }

    /// <summary>Rounds a number of elements up so that they fill whole vectors of any width.</summary>
    public static int WholeVectors<T>(int count)
        where T : unmanaged => checked(count + (Alignment / sizeof(T) - 1)) & -(Alignment / sizeof(T));

    /// <summary>Gets the elements from one row of scratch to the next. An odd number of cache lines keeps a column of rows from crowding one cache set.</summary>
    public static int RowStride(int count, int elementBytes) => (Integers.DivideUp(count, Alignment / elementBytes) | 1) * (Alignment / elementBytes);

    public void Free() => NativeMemory.AlignedFree(Data);
}
