namespace OrderFilters.Ground.Basics;

internal static class Integers
{
    /// <summary>Divides, and rounds any remainder up.</summary>
    public static int DivideUp(int value, int divisor) => (int)(((long)value + divisor - 1) / divisor);
}
