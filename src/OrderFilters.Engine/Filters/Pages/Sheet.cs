using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Pages;

/// <summary>A page of bytes with an apron that repeats its outermost pixels, so that a pass may look at neighbours without edge cases.</summary>
internal sealed unsafe class Sheet : IDisposable
{
    public const int Apron = 16;

    // A row is written in whole vectors, which must not reach into the next one.
    private const int RightApron = Apron + Block.Alignment;

    /// <summary>Makes a sheet with arbitrary content.</summary>
    public Sheet(int width, int height)
        : this(Frame.AllocatePlanes(Apron + width + RightApron, height + 2 * Apron, 1, SampleType.Byte)[0])
    {
    }

    /// <summary>Takes over a plane that has the apron already.</summary>
    public Sheet(Plane whole)
    {
        Whole = whole;
        Width = whole.Width - Apron - RightApron;
        Height = whole.Height - 2 * Apron;
        Stride = (nint)whole.Stride;
    }

    /// <summary>Gets the page with its apron.</summary>
    public Plane Whole { get; }

    public int Width { get; }

    public int Height { get; }

    public nint Stride { get; }

    /// <summary>Gets the distance, across and down, between the pixels of a sample that is large enough for statistics.</summary>
    public int SampleStep => (int)Math.Sqrt((double)Width * Height / 50_000) | 1;

    public byte this[int x, int y] { [MethodImpl(Inline)] get => Row(y)[x]; }

    [MethodImpl(Inline)]
    public byte* Row(int y) => Whole.Row<byte>(y + Apron) + Apron;

    [MethodImpl(Inline)]
    public Span<byte> RowSpan(int y) => new(Row(y), Width);

    /// <summary>Fills the apron beside a finished row, and above or below it if it is the first or the last.</summary>
    [MethodImpl(Hot)]
    public void Surround(int y)
    {
        byte* row = Row(y);
        new Span<byte>(row - Apron, Apron).Fill(row[0]);
        new Span<byte>(row + Width, RightApron).Fill(row[Width - 1]);
        for (int step = 1; y == 0 && step <= Apron; step++)
        {
            Whole.RowSpan<byte>(Apron).CopyTo(Whole.RowSpan<byte>(Apron - step));
        }

        for (int step = 1; y == Height - 1 && step <= Apron; step++)
        {
            Whole.RowSpan<byte>(Apron + y).CopyTo(Whole.RowSpan<byte>(Apron + y + step));
        }
    }

    /// <summary>Gets the lowest and highest value within a distance of a pixel.</summary>
    [MethodImpl(Hot)]
    public (int Lowest, int Highest) Around(int x, int y, int reach)
    {
        int lowest = byte.MaxValue;
        int highest = 0;
        for (int row = y - reach; row <= y + reach; row++)
        {
            foreach (byte value in new Span<byte>(Row(row) + x - reach, 2 * reach + 1))
            {
                lowest = Math.Min(lowest, value);
                highest = Math.Max(highest, value);
            }
        }

        return (lowest, highest);
    }

    /// <summary>Adds an owner, who must dispose the result.</summary>
    public Sheet Share() => new(Whole.Share());

    public void Dispose() => Whole.Dispose();
}
