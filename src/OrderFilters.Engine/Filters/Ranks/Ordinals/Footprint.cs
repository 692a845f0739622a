using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>
/// The samples that the windows of a tile see. A place in it is one number, which holds the row, the frame and the
/// column. In a small footprint, the row and the column are a byte each. In any other, a spare bit above each of the
/// three lets one subtraction compare them all.
/// </summary>
internal readonly struct Footprint
{
    /// <summary>The stride of a small footprint. Its rows leave room for a vector after them.</summary>
    public const int SmallStride = 256;

    private readonly int frameShift;

    public Footprint(int width, int height, int frames, bool mayBeSmall)
    {
        Width = width;
        Height = height;
        Frames = frames;
        IsSmall = mayBeSmall && frames == 1 && width <= SmallStride - Eights.Count && height < SmallStride;
        if (IsSmall)
        {
            Stride = SmallStride;
            frameShift = RowShift = 8;
            return;
        }

        // There is room for one more column, which is Nowhere.
        Stride = Block.RowStride(width + 1, sizeof(byte));
        frameShift = BitsFor(width) + 1;
        RowShift = frameShift + BitsFor(frames - 1) + 1;
        Bits = RowShift + BitsFor(height - 1) + 1;
    }

    public int Width { get; }

    public int Height { get; }

    public int Frames { get; }

    public bool IsSmall { get; }

    public long Size => (long)Width * Height * Frames;

    /// <summary>Gets the bits that a place needs.</summary>
    public int Bits { get; }

    /// <summary>Gets the step from one frame to the next, in a map of bytes whose frames are interleaved row by row.</summary>
    public int Stride { get; }

    /// <summary>Gets the step from one row to the next in such a map.</summary>
    public int RowStep => Stride * Frames;

    public int SpareBits => (1 << (frameShift - 1)) | (1 << (RowShift - 1)) | (1 << (Bits - 1));

    /// <summary>Gets a place that lies in no window.</summary>
    public int Nowhere => Width;

    public int ColumnMask => (1 << frameShift) - 1;

    public int RowShift { get; }

    [MethodImpl(Inline)]
    public int Place(int x, int y, int frame) => (y << RowShift) | (frame << frameShift) | x;

    [MethodImpl(Inline)]
    public int ColumnOf(int place) => place & ColumnMask;

    [MethodImpl(Inline)]
    public int RowOf(int place) => place >> RowShift;

    [MethodImpl(Inline)]
    public Vector256<int> ColumnsOf(Vector256<int> places) => places & Vector256.Create(ColumnMask);

    [MethodImpl(Inline)]
    public Vector256<int> RowsOf(Vector256<int> places) => places >> RowShift;

    [MethodImpl(Inline)]
    public Vector256<int> FramesOf(Vector256<int> places) => (places & Vector256.Create((1 << RowShift) - 1)) >> frameShift;

    private static int BitsFor(int largest) => 32 - BitOperations.LeadingZeroCount((uint)largest);
}
