using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Scans;

/// <summary>
/// Combines every <c>size</c> consecutive rows in three operations a sample, whatever the size: Gil and Werman,
/// "Computing 2-Dimensional Min, Median and Max Filters", section 2. The rows are cut into blocks of that size,
/// and each window is a suffix of one block joined to a prefix of the next.
/// </summary>
/// <param name="first">The window's first offset.</param>
/// <param name="size">The window's length.</param>
/// <param name="length">The samples in a row.</param>
/// <param name="scratch">Where the prefix is kept.</param>
/// <param name="cancellation">Checked for each row.</param>
internal abstract unsafe class ColumnScan<T, TV, TOp>(int first, int size, int length, Scratch scratch, CancellationToken cancellation)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TOp : struct, ISemigroup<TV>
{
    /// <summary>Up to this size, combining the rows outright costs less than storing scans.</summary>
    protected const int LargestDirect = 4;

    private readonly T* prefix = scratch.Take<T>(Block.WholeVectors<T>(length));

    /// <summary>Gets a row of stored samples. The last <see cref="LargestDirect"/> must stay valid.</summary>
    protected abstract T* Input(int y);

    /// <summary>Gets room for the suffix of output row <paramref name="y"/>, which is needed until that row is emitted.</summary>
    protected abstract T* Suffix(int y);

    /// <summary>Takes output row <paramref name="y"/> from the line.</summary>
    protected abstract void Emit(int y);

    /// <summary>Emits the rows from <paramref name="top"/> up to <paramref name="bottom"/>, each through <paramref name="line"/>.</summary>
    [MethodImpl(Hot)]
    protected void Scan(int top, int bottom, T* line)
    {
        T** inputs = stackalloc T*[LargestDirect];
        for (int y = top; y < bottom; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            int inBlock = (y - top) % size;
            if (size <= LargestDirect)
            {
                for (int i = 0; i < size; i++)
                {
                    inputs[i] = Input(y + first + i);
                }

                Rows<T, TV, TOp>.Combine<FlagOn, FlagOff>(inputs, size, line, length);
            }
            else if (inBlock == 0)
            {
                ScanSuffixes(y, bottom, line);
            }
            else if (inBlock == 1)
            {
                Enter(y + first + size - 1, prefix);
                inputs[0] = Suffix(y);
                inputs[1] = prefix;
                Rows<T, TV, TOp>.Combine<FlagOff, FlagOff>(inputs, 2, line, length);
            }
            else
            {
                Rows<T, TV, TOp>.ExtendAndJoin(prefix, Input(y + first + size - 1), Suffix(y), line, length);
            }

            Emit(y);
        }
    }

    // The whole block's suffix is its first output. Suffixes for rows past the bottom are only steps on the way.
    [MethodImpl(Hot)]
    private void ScanSuffixes(int top, int bottom, T* line)
    {
        int y = top + size - 1;
        T* below = y < bottom ? Suffix(y) : line;
        Enter(y + first, below);
        while (--y >= top)
        {
            cancellation.ThrowIfCancellationRequested();
            T* suffix = y > top && y < bottom ? Suffix(y) : line;
            Rows<T, TV, TOp>.Extend(below, Input(y + first), suffix, length);
            below = suffix;
        }
    }

    [MethodImpl(Inline)]
    private void Enter(int y, T* target)
    {
        T* input = Input(y);
        Rows<T, TV, TOp>.Combine<FlagOn, FlagOff>(&input, 1, target, length);
    }
}
