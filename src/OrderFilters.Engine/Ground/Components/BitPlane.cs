using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Components;

/// <summary>One bit for each pixel. Column x is bit x % 64 of word x / 64, and the bits past a row's end are clear.</summary>
internal sealed unsafe class BitPlane : IDisposable
{
    private const int PixelsInBand = 1 << 18;

    private readonly Scratch memory = new();
    private readonly ulong* words;

    /// <summary>Makes a plane with arbitrary content. Whoever fills a row ends with <see cref="ClearPastEnd"/>.</summary>
    public BitPlane(int width, int height)
    {
        Width = width;
        Height = height;

        // Always a clear bit after the last column, so that every run ends within its row.
        WordsInRow = width / 64 + 1;
        words = memory.Take<ulong>((long)WordsInRow * height);
    }

    public int Width { get; }

    public int Height { get; }

    public int WordsInRow { get; }

    /// <summary>Gets the rows in pieces that are worth handing to a thread.</summary>
    public Tiling Bands => new(Width, Height, Width, Math.Max(16, Integers.DivideUp(PixelsInBand, Width)));

    [MethodImpl(Inline)]
    public ulong* Row(int y) => words + (long)y * WordsInRow;

    [MethodImpl(Inline)]
    public void ClearPastEnd(int y) => Row(y)[WordsInRow - 1] &= (1UL << (Width % 64)) - 1;

    [MethodImpl(Hot)]
    public void Invert()
    {
        for (int y = 0; y < Height; y++)
        {
            ulong* row = Row(y);
            for (int word = 0; word < WordsInRow; word++)
            {
                row[word] = ~row[word];
            }

            ClearPastEnd(y);
        }
    }

    public void Dispose() => memory.Dispose();
}
