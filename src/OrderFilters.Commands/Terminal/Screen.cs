using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Terminal;

/// <summary>A picture in a row of pictures, with the number of character columns kept for it.</summary>
internal sealed record Panel(Dots Dots, int Columns);

/// <summary>A way to draw in a terminal.</summary>
internal abstract class Screen
{
    /// <summary>The blank columns between two panels.</summary>
    public const int Gap = 2;

    /// <summary>Gets how many pixels a character covers.</summary>
    public abstract FrameSize Cell { get; }

    /// <summary>Gets the longest side, in pixels, of any picture.</summary>
    public abstract int LongestSide { get; }

    /// <summary>Gets how many pixels make one dot, from top to bottom.</summary>
    public virtual int PixelsInDot => 1;

    /// <summary>Gives the lines that draw some panels side by side.</summary>
    public abstract string[] Draw(Panel[] panels);
}
