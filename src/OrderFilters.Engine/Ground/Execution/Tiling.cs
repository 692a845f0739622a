using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Execution;

/// <summary>A rectangle of output pixels.</summary>
internal readonly record struct Tile(int X, int Y, int Width, int Height);

/// <summary>A plane cut into equal tiles, but for those at its right and bottom edges.</summary>
internal readonly record struct Tiling(int Width, int Height, int TileWidth, int TileHeight)
{
    // Handing work to another thread costs about as much as filtering this many pixels.
    private const int FewestPixelsInBand = 1 << 16;
    private const int BandsPerThread = 8;

    public int Columns => Integers.DivideUp(Width, TileWidth);

    public int Count => checked(Columns * Integers.DivideUp(Height, TileHeight));

    public Tile this[int index]
    {
        get
        {
            int x = index % Columns * TileWidth, y = index / Columns * TileHeight;
            return new Tile(x, y, Math.Min(TileWidth, Width - x), Math.Min(TileHeight, Height - y));
        }
    }

    /// <summary>Gets the length of the fewest near-equal pieces of at most about <paramref name="longest"/>, in whole <paramref name="unit"/>s.</summary>
    public static int EvenPiece(int length, int longest, int unit = 1) => Integers.DivideUp(Integers.DivideUp(length, Integers.DivideUp(length, longest)), unit) * unit;

    /// <summary>Cuts strips of a given width into bands: enough to keep the threads busy, but tall beside the rows that each must read twice.</summary>
    public static Tiling Bands(Plane plane, int stripWidth, int overlap, int threads)
    {
        int strips = Integers.DivideUp(plane.Width, stripWidth);
        int rounds = Math.Clamp(plane.Height / (16 * Math.Max(1, overlap)) * Math.Min(strips, 1024) / threads, 1, BandsPerThread);
        int bands = Integers.DivideUp(rounds * threads, strips);
        int rows = Math.Max(Integers.DivideUp(plane.Height, bands), FewestPixelsInBand / (stripWidth + overlap));
        return new Tiling(plane.Width, plane.Height, stripWidth, Math.Min(rows, plane.Height));
    }
}
