namespace OrderFilters;

/// <summary>What a window sees outside the image. The examples stand left of the row <c>a b c d</c>.</summary>
public enum BorderMode
{
    /// <summary>Nothing: the window shrinks.</summary>
    Ignore,

    /// <summary><c>a a a</c></summary>
    Replicate,

    /// <summary><c>c b a</c></summary>
    Reflect,

    /// <summary><c>d c b</c></summary>
    Mirror,

    /// <summary><c>b c d</c></summary>
    Wrap,

    /// <summary>A given value.</summary>
    Constant,
}
